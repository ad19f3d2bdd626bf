import { expect, it } from 'vitest';
import { MODIFIERS } from '../../jobs/captions/syntax.ts';

const list = (text) => text.trim().split(/,\s+/);

it('a goes by sound', () => {
  const right = list(`
    an honest man, an honor, an Honourable end, an hourglass, an heiress, a house, a unicorn,
    a unanimous vote, a useful map, a usurper, a utopia, a uranium mine, a ukulele, a European, a ewer,
    a one-eyed cat, a once-great city, an onerous task, an umbrella, an unimportant one, an uninvited guest,
    an unidentified ship, an usher, an urn, an utter ruin, an élan, an "old" map, an 8th day, an 11th hour,
    an 18,000-year sleep, a 110-foot wall, a 7, an x-ray, a U-turn, an NPC, a UFO, a DM, a MAP, an ORC, a yak`);
  expect(right.map((phrase) => MODIFIERS.a(phrase.replace(/^an? /, '')))).toEqual(right);
});

it.each([
  [
    's',
    `wolf wolves, werewolf werewolves, Elf Elves, dwarf dwarves, knife knives, leaf leaves, roof roofs,
    chief chiefs, cliff cliffs, path paths, marsh marshes, church churches, arch arches, monarch monarchs,
    city cities, valley valleys, woman women, fisherman fishermen, human humans, shaman shamans,
    mouse mice, foot feet, child children, sheep sheep, swordfish swordfish, oasis oases, hero heroes,
    piano pianos, WOLF WOLVES, NPC NPCs, grey_wolf grey_wolves, bag_of_gold bags_of_gold,
    man-at-arms men-at-arms, fox! foxes!, café cafés, constructor constructors, 🐺 🐺`,
  ],
  ['firstS', 'wolf_at_bay wolves_at_bay, sea-wolf_king sea-wolves_king'],
  [
    'ed',
    `stop stopped, plan planned, quiz quizzed, play played, carry carried, bake baked, rain rained,
    visit visited, open opened, offer offered, fix fixed, row rowed, prefer preferred, patrol patrolled,
    panic panicked, unwrap unwrapped, run ran, Go Went, fly flew, overcome overcame, understand understood,
    rebuild rebuilt, read read, reach reached, relay relayed, plug_in plugged_in, reply_to replied_to,
    quietly_open_the_door quietly_opened_the_door, deep-fry deep-fried, STOP STOPPED`,
  ],
  [
    'ing',
    `stop stopping, run running, make making, see seeing, be being, die dying, dye dyeing, canoe canoeing,
    argue arguing, carry carrying, begin beginning, wander wandering, picnic picnicking, ski skiing,
    outrun outrunning, sing singing, singe singeing, look_at looking_at`,
  ],
])('%s inflects', (modifier, text) => {
  const pairs = list(text).map((pair) => pair.split(' ').map((word) => word.replaceAll('_', ' ')));
  expect(pairs.map(([word]) => [word, MODIFIERS[modifier](word)])).toEqual(pairs);
});

it.each([
  ['capitalize', '\n“élan, vital”', '\n“Élan, vital”'],
  ['capitalize', '3rd #maps', '3rd #maps'],
  [
    'capitalizeAll',
    'one\ntwo\tthree (four) “it’s” well-off',
    'One\nTwo\tThree (Four) “It’s” Well-off',
  ],
])('%s of %j', (modifier, text, expected) => {
  expect(MODIFIERS[modifier](text)).toBe(expected);
});
