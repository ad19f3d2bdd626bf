import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

/**
 * A place's entry in the key, and the rest of what is read aloud there. Its objective and its content
 * are among the facts, and `opener` holds where something that a gate needs is to be had.
 */
export const PLACE_PHRASES = phrasebook({
  note: `{start} #setOut# / {goal} #deed# / {opener} #fetch# / {!start !goal !opener} #extra#`,
  fetch: `{!enemy !spoken} #keeper.capitalize# has the #gate# #token#
    {!enemy !spoken} Beg the #gate# #token# of #keeper#
    {!enemy !spoken} Borrow the #gate# #token# here
    {!enemy !spoken} The #gate# #token# is kept here
    {spoken} Ask #keeper# the #gate# password
    {spoken} Learn the #gate# password here
    {spoken} Overhear the #gate# password
    {enemy} Win back the #gate# #token# here
    {enemy} Fight for the #gate# #token#`,
  extra: `{vermin} #pests.capitalize# have got in / {vermin} A penny a head for #pests#
    {foes} #gang.capitalize# wait here / {foes} Held by #gang# / {champion} #bully.capitalize# bars the way
    {foes} #gang.capitalize# take a toll / {champion} #bully.capitalize# wants a word
    {hazard} Watch where you tread / {hazard} A trap for the curious / {hazard} The floor is not to be trusted
    {hazard} #keeper.capitalize# sets snares / {hazard} Condemned, and rightly / {hazard} Three went in; two limped out
    {treasure} Somebody’s savings, ill hidden / {treasure} Dig where the dog digs / {treasure} Lost property, unclaimed
    {supplies} #keeper.capitalize# sells on credit / {healing} #keeper.capitalize# can set bones
    {lore} Ask about the year of the fire / {lore} #keeper.capitalize# saw it all
    {treasure} Something is hidden here / {treasure} #keeper.capitalize# has a hoard
    {supplies} Fill your pack here / {healing} Rest here and be mended
    {lore} #keeper.capitalize# knows a story / {quiet|lore|supplies|healing} #aside# / {quiet|lore} #aside#`,
  pests:
    'rats / {!snow !winter !freezing} wasps / {temperate|cold} geese / {hot|scalding} scorpions / {rainforest|savannah} monkeys / stray dogs / {cold|freezing} ravens',
  gang: 'bailiffs / cutpurses / hired bravos / deserters / {coast} smugglers / {harbour} pressmen / rival guildsmen',
  bully: 'a duellist / a hired giant / a black knight / the champion / a prizefighter',

  business: '{start} #charge# / {goal} #ending# / {opener} #offer#',
  offer: `{!enemy !spoken} #keeper.capitalize# has the #token# for #barrier#, and can be talked round.
    {!enemy !spoken} The #token# for #barrier# hangs at the belt of #keeper#.
    {!enemy !spoken} For a small favour, #keeper# will lend the #token# for #barrier#.
    {spoken} #keeper.capitalize# lets slip the password for #barrier#.
    {spoken} The password for #barrier# is chalked here, lest it be forgotten.
    {enemy} The #token# for #barrier# lies just beyond.
    {enemy} Win here, and the #token# for #barrier# is yours.`,
  holds: `{quiet} Nobody troubles you. / {quiet} For now, all is calm. / {quiet} A cat looks you over.
    {lore} An old notice tells more than it means to. / {lore} Someone is eager to tell you the history.
    {lore} Names and dates are cut by the way in.
    {supplies} Rope, oil and #food# can be had. / {supplies} There are stores to spare.
    {supplies} A carter is selling off his load, cheaply and in a hurry. / {quiet} Somebody is sweeping, a long way off.
    {healing} A midwife looks at your wounds, and has seen worse today. / {lore} Two old men disagree about the fire, and both were there.
    {treasure} One flagstone rings hollow. / {treasure} Coin glints where none should be.
    {treasure} A strongbox has been badly hidden.
    {healing} A bonesetter is at work, and has a moment. / {healing} There is a bench, a bandage and #drink#.
    {hazard} Something overhead is about to give way. / {hazard} A wire is stretched at ankle height.
    {hazard} The boards over a pit have been sawn.
    {vermin} The place is alive with #pests#. / {vermin} Then the #pests# notice you.
    {foes} #few.capitalize# #gang# get to their feet. / {foes} Some #gang# were here first.
    {champion} #bully.capitalize# stands in your way, smiling. / {champion} #bully.capitalize# has been told to expect you.`,
});

/** What a gate may want, besides a password. */
export const TOKENS = ['key', 'seal'];

const errand = (
  setOut: string,
  deed: string,
  charge: string,
  ending: string,
  purpose: string,
): Rules => phrasebook({ setOut, deed, charge, ending, purpose });

/** Why anyone should want to get past the last gate. */
export const ERRANDS: readonly Rules[] = [
  errand(
    'Start here, with a summons',
    'Serve the summons, and run',
    'A lawyer pays you to serve a summons at #goal#.',
    'It remains only to put the summons in the hand of #keeper#.',
    'serve a summons',
  ),
  errand(
    'Start: the charter is missing',
    'The stolen charter is here',
    'The town’s charter is gone, and was last seen near #goal#.',
    'The town’s charter is here, under the leg of a table.',
    'recover the town’s charter',
  ),
  errand(
    'Start here, with a love letter',
    'Deliver the letter in person',
    'A blushing #trade# gives you a letter for someone at #goal#.',
    'The letter is awaited by #keeper#, who has waited #few# years.',
    'deliver a love letter',
  ),
  errand(
    'Start: your #kin# is arrested',
    'Get your #kin# let out',
    'Word comes that your #kin# is held at #goal#, over a remark.',
    'Your #kin# is here, unrepentant, and has not finished the remark.',
    'get a relation out of custody',
  ),
  errand(
    'Start here, with an unpaid bill',
    'Present the bill, with interest',
    'The #trade# offers you a tenth of what is owed at #goal#.',
    'The bill is #many# years old, and #keeper# is at home at last.',
    'collect a very old debt',
  ),
  errand(
    'Start: you overhear a plot',
    'Knock over the poisoned cup',
    'Through the wall you hear of poison, meant for tonight at #goal#.',
    'The cup is already in the hand of #keeper#.',
    'stop a poisoning',
  ),
  errand(
    'Start here; a will is to be read',
    'Hear the will read by sunset',
    'You are named in a will, if you can be at #goal# by sunset.',
    'The will is being unfolded, and the other heirs look up.',
    'hear a will read',
  ),
  errand(
    'Start: your #beast# is seized',
    'Reclaim your #beast#',
    'Your #beast# has been impounded, and taken to #goal#.',
    'Your #beast# is here, better fed, and pretends not to know you.',
    'reclaim an impounded #beast#',
  ),
  errand(
    'Start here, with an objection',
    'Stop the wedding',
    'There is a wedding today at #goal#, and you know a just cause.',
    'You are in time: they have just reached the part about objections.',
    'object to a wedding',
  ),
  errand(
    'Start here, with the medicine',
    'Bring the medicine by dusk',
    'A doctor with a broken leg begs you to take a phial to #goal#.',
    'The patient is #keeper#, who is well enough to be difficult.',
    'deliver a phial of medicine',
  ),
  errand(
    'Start: the vote is tonight',
    'Cast the deciding vote',
    'By an old by-law, lodgers may vote tonight at #goal#.',
    'The count stands level, and every face turns to you.',
    'cast a deciding vote',
  ),
  errand(
    'Start here, with stolen goods',
    'Put the relic back unseen',
    'A thief with a conscience asks you to return a relic to #goal#.',
    'The empty casket is here, and #keeper# has not yet looked in it.',
    'put back a stolen relic',
  ),
  errand(
    'Start: the taxes do not add up',
    'Find the second ledger',
    'A frightened clerk says that the true accounts are at #goal#.',
    'The second ledger is here, bound as a book of sermons.',
    'audit the accounts',
  ),
  errand(
    'Start here, with a foundling',
    'Present the rightful heir',
    'A basket is left at your door, with a ring from #goal# in it, and a baby.',
    'One look at the baby’s ears, and #keeper# has to sit down.',
    'return a lost heir',
  ),
];
