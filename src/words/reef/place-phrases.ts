import type { Content } from '../../missions/contents.ts';
import type { Rules } from '../grammar.ts';
import { phrasebook } from '../phrases.ts';

/** What the whole chart shares: `#treasure#` and `#ship#` are drawn once. */
export const VOYAGE_PHRASES = phrasebook({
  treasure: `the pay chest / a queen’s dowry / the salt tax / nine years’ loot / the admiral’s plate / a king’s ransom
    the bishop’s gold / the lost payroll / the prize money / a pirate’s pension / {tropical} a peck of pearls
    {ice} the whalers’ gold / {kelp} the herring money / {volcanic} the fire opals`,
  ship: `#virtue# / #tipsy# #seaEmblem# / #tipsy# #seaEmblem# / #someone#’s Hope`,
  seaEmblem: `Herring / Mermaid / Limpet / Lobster / Gannet / Oyster / Admiral / Haddock / Cockle / Porpoise / Purser
    {tropical} Turtle / {tropical} Parrot / {ice} Walrus / {kelp|ice} Puffin`,
  reef: `{tropical} coral / {volcanic} black rock / {kelp} kelp / {ice} pack ice`,
});

/** The key's entries and the last lines read aloud, for the places that the quest turns on. */
export const QUEST_PHRASES = phrasebook({
  startNote: `Weigh anchor; wind #wind# / Sail from here; wind #wind# / The #ship# sails / Set out for #treasure#`,
  startLine: `The wind is #wind#, and #treasure# will not fetch itself. / You are bound for #goal#, and the wind is #wind#.
    Everyone here knows that #treasure# lies at #goal#, and nobody has gone.`,
  tokenNote: `#token.capitalize#, for the #guard# / Get #token# for the #guard# / For the #guard#: #token#`,
  tokenLine: `Here you can get #token#, which you will need at the #guard#. / You will not pass the #guard# without #token#, and this is the place for it.
    Do not leave without #token#: the #guard# is still to come.`,
  goalNote: `Past the #guard#: #treasure# / Here lies #treasure# / At last, #treasure# / Dig here for #treasure#`,
  goalLine: `Here, in an iron-bound chest, is #treasure#. / The chest is here, and in it #treasure#. / You have found #treasure#, and have only to get it home.`,
});

const content = (note: string, line: string): Rules => phrasebook({ note, line });

/** What waits at a place: its entry in the key, and a sentence to read aloud. */
export const CONTENT_PHRASES: Record<Content, Rules> = {
  quiet: content(
    `Good holding, and no surprises / A quiet night at anchor / Nothing stirs; sleep well / Safe in any wind`,
    `For once, nothing is the matter. / The anchor holds, and nobody wants anything. / It is so still that you can hear the ropes dry.`,
  ),
  lore: content(
    `A dead captain’s log / Sailing directions, in verse / News in a bottle / Who hid the treasure, and why / An older chart than this`,
    `A bottle here holds a page of an old log, and it names names. / Scratched on a plank is the story of the last crew to try.
      You turn up an older chart, with one more island on it.`,
  ),
  supplies: content(
    `Fresh water and firewood / Rope, tar and #food# / A cache of spars and biscuit / Fill the casks here / Spare canvas, hardly used`,
    `There is sweet water here, and a cask of #food#. / Someone has left rope, tar and a list of what they are owed. / You can fill the casks and replace a spar.`,
  ),
  treasure: content(
    `Silver in the shallows / A purser’s private savings / Ambergris, by the smell / A cask of odd doubloons / Somebody’s second-best jewels`,
    `Coins wink in the shallows, a boathook down. / A loose stone hides a purser’s life savings. / The grey lump by your foot is ambergris, and worth the ship.`,
  ),
  healing: content(
    `A surgeon, sober until noon / A cure for scurvy / Rest, and mend the crew / A spring that closes wounds / Hot broth and dry blankets`,
    `A marooned surgeon will patch anyone for news. / A green herb grows here that puts teeth back. / A night here mends whatever the sea has done to you.`,
  ),
  hazard: content(
    `Foul ground: buoy your anchor / A tide race at the landing / Sudden squalls / {tropical} Fire coral; wear boots / {volcanic} The water boils at times
      {ice} Thin ice at the landing / {kelp} Weed that holds an oar`,
    `The tide turns here without notice, and takes boats with it. / {tropical} The pretty coral at the landing burns like a stove.
      {volcanic} Now and then the anchorage comes to the boil. / {ice} The ice at the landing will bear all but one of you. / {kelp} The weed has taken hold of your rudder.`,
  ),
  vermin: content(
    `Shipworm, and hungry / Rats that swim out to meet you / Thieving gulls / {tropical|volcanic} Sand fleas beyond number / {kelp|ice} Skuas: keep your hat on`,
    `Rats are already swimming out to the cable. / The gulls here work in gangs, and have seen your #food#. / Small things are eating the boat; you can hear them.`,
  ),
  foes: content(
    `Wreckers keep watch here / Pirates, careening / Smugglers who dislike company / A press gang lies in wait / Mutineers, short of a ship`,
    `Armed wreckers step out, sorry to see you afloat. / A dozen mutineers are here, and they like the look of your ship. / Smugglers have got between you and the boat.`,
  ),
  champion: content(
    `A drowned captain holds it / The pirate queen is at home / A sea hag takes her toll / A duellist nobody will row home`,
    `A drowned captain bars the way, streaming, sword drawn. / The pirate queen is here before you, and has had time to load.
      A sea hag rises from the shallows and rolls up her sleeves.`,
  ),
};

export const REGION_PHRASES = {
  sea: phrasebook({
    name: `The #word# Deep / The #word# Main / The Sea of #word# / #word# Offing / The #forlorn# Deep / {ice} The #word# Drift / {gale} The Roaring #word#`,
  }),
  lake: phrasebook({
    name: `{tropical|volcanic} #word# Lagoon / {tropical} The #word# Shallows / #word# Pool / #someone#’s Bath / {kelp} #word# Flow
      {kelp|ice} #word# Water / {ice} The #word# Lead / {volcanic} The Cauldron / {calm} The Millpond`,
  }),
};
