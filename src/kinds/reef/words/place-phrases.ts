import type { Content } from '../../../missions/contents.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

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
  startLine: `The wind is in the #wind#, and #treasure# will not fetch itself. / You are bound for #goal#, and the wind is in the #wind#.
    Everyone here knows that #treasure# lies at #goal#, and nobody has gone.
    The #ship# is ready, or says she is. / The tide serves in an hour, and #goal# is a long way round.`,
  tokenNote: `#token.capitalize#, for the #guard# / Get #token# for the #guard# / For the #guard#: #token#`,
  tokenLine: `Here you can get #token#, which you will need at the #guard#. / You will not get by the #guard# without #token#, and this is where to ask.
    Do not leave without #token#: the #guard# is still to come. / What you came for is #token#, to see you past the #guard#.`,
  goalNote: `Past the #guard#: #treasure# / Here lies #treasure# / At last, #treasure# / Land here for #treasure#`,
  goalLine: `Here, in an iron-bound chest, is #treasure#. / The chest is here, and in it #treasure#. / You have found #treasure#, and have only to get it home.`,
});

const content = (block: string): Rules => phrasebook({ content: block });

/** What waits at a place: its entry in the key, then a colon and what is read aloud of it. */
export const CONTENT_PHRASES: Record<Content, Rules> = {
  quiet: content(`Good holding, and no surprises: The anchor holds, and nobody wants anything.
    A quiet night at anchor: For once, nothing is the matter.
    {!gale} Nothing stirs; sleep well: It is so still that you can hear the ropes dry.
    Safe in any wind: Whatever is blowing outside, it has not heard of this place.
    Fair fishing, and no news: The fish are biting, and nothing else is.`),
  lore: content(`A dead captain’s log: A captain’s log lies here, and its last page blames the cook.
    Sailing directions, in verse: Sailing directions are cut on a plank, and bent to fit the rhyme.
    News in a bottle: A bottle bumps the boat. The note inside is addressed to you.
    Who hid the treasure, and why: A confession is nailed up here, by the one who hid #treasure#.
    An older chart than this: You turn up an older chart, with one more island on it.`),
  supplies:
    content(`Fresh water and firewood: There is sweet water here, and driftwood for the galley.
    Rope, tar and #food#: Someone has left rope, tar, #food# and a list of what they are owed.
    A cache of spars and biscuit: Under a tarpaulin are spars and biscuit, hard to tell apart.
    Powder, mostly dry: There are six kegs of powder, and five are dry.
    Spare canvas, hardly used: You can have a suit of sails whose owner will not be needing them.`),
  treasure: content(`Silver in the shallows: Coins wink in the shallows, a boathook down.
    A purser’s private savings: A loose stone hides a purser’s life savings.
    Ambergris, by the smell: The grey lump by your foot is ambergris, and worth the ship.
    A cask of odd doubloons: A cask marked “Herring” takes four of you to lift, and clinks.
    Somebody’s second-best jewels: A gull’s nest here is lined with garnets.
    A ship’s bell, solid silver: You stub a toe on a ship’s bell, and it is silver right through.`),
  healing: content(`A surgeon, sober until noon: A marooned surgeon will patch anyone for news.
    A cure for scurvy: A bitter cress grows here that puts teeth back.
    Rest, and mend the crew: A night here mends whatever the sea has done to you.
    A spring that closes wounds: A spring wells up at low water, and cuts close in it.
    Hot broth and dry blankets: Somebody keeps broth hot here for the nearly drowned.`),
  hazard:
    content(`Foul ground; buoy your anchor: The bottom here collects anchors, and has just got yours.
    A tide race at the landing: The tide turns here without notice, and takes boats with it.
    Sudden squalls: A small black cloud has noticed you.
    {tropical} Fire coral; wear boots: The pretty coral at the landing burns like a stove.
    {volcanic} The water boils at times: Now and then the anchorage comes to the boil.
    {ice} Thin ice at the landing: The ice at the landing will bear all but one of you.
    {kelp} Weed that holds an oar: The weed has taken hold of your rudder.`),
  vermin: content(`Shipworm, and hungry: Small things are eating the boat; you can hear them.
    Rats that swim out to meet you: Rats are already swimming out to the cable.
    Thieving gulls: The gulls here work in gangs, and have seen your #food#.
    Eels in the shallows: The shallows are full of eels with a grievance.
    {tropical|volcanic} Sand fleas beyond number: What you took for sand is jumping.
    {kelp|ice} Skuas; keep your hat on: Skuas come at you low, and aim for the parting.`),
  foes: content(`Wreckers keep watch here: Armed wreckers step out, sorry to see you afloat.
    Pirates, at their laundry: You have surprised some pirates in their shirts, and they resent it.
    Smugglers who dislike company: Smugglers have got between you and the boat.
    A press gang lies in wait: Six large men would like to tell you about the navy.
    Mutineers, short of a ship: A dozen mutineers are here, and they like the look of your ship.
    The drowned come up at dusk: Drowned sailors wade ashore, and want their berths back.`),
  champion:
    content(`A drowned captain holds it: A drowned captain bars the way, streaming, sword drawn.
    The pirate queen is at home: The pirate queen is here before you, and has had time to load.
    A sea hag takes her toll: A sea hag rises from the shallows and rolls up her sleeves.
    A duellist nobody will row home: A marooned duellist has had years to practise, and no one to try it on.
    A figurehead that walks: A ship’s figurehead, nine feet of oak, turns her head and picks up an anchor.
    The last of the excisemen: An exciseman, long dead and never relieved, asks what you have to declare.`),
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
