import { phrasebook } from '../../words/phrases.ts';

/**
 * What is said of a place's objective and its content. The facts are the objective, the content,
 * `needed` if a gate waits on it, `shared` if that gate waits on another too, and `secret`.
 * `#door#` is the number of the place behind the gate, and `#beyond#` its name.
 */
export const ERRANDS = phrasebook({
  metal: 'brass / gilt / heavy / bent / golden / toothy / ornate / greasy / worn / long',

  note: `{start} #startNote# / {goal} #aim# / {needed} #opener#
    {secret} Secret: #found# / {chest} #chestNote# / {find !needed} #clueNote#
    {!start !goal !needed !secret !chest !find} #contentNote#`,
  startNote: `{supplies} Way in; stock up here / {healing} Way in; the water heals / {supplies} Start here. Help yourself
    {healing} Start here, and drink deep / {quiet} The way in, and with luck out / {quiet} Start here; wipe your feet
    {quiet} Last sight of daylight / {quiet} Count the party here`,
  opener: `{key !shared} #metal.capitalize# key opens the gate to #door# / {key !shared} The key to #door# is kept here
    {key !shared} Take the #metal# key for #door# / {key shared} One of the keys to #door# / {key shared} #metal.capitalize# key helps to open #door#
    {find !shared} A lever lifts the gate to #door# / {find !shared} Pull the lever to open #door# / {find shared} A lever helps to open #door#
    {enemy} Beat the #enemy# for a key to #door# / {enemy} Fight for a key to #door#`,
  enemy: '{vermin} #vermin# / {foes} #foes# / {champion} #champion#',
  chestNote: `{hazard} A chest, and a trap before it / {hazard} Trapped chest. Send the #trade# / {treasure} A chest, and gold to spare
    {treasure} More gold than chest / {supplies} A chest among the stores / {supplies} A chest of sensible things`,
  clueNote: `A carved stone tells of #last# / A stone warns you off #last# / Carved advice about #last#
    {hazard} A clue to #last#, and a trap / {vermin} A clue to #last#; mind the #vermin# / {healing} A clue to #last#; healing water`,
  found: `{treasure} somebody’s savings / {treasure} gold, undeclared / {supplies} a private larder / {healing} healing water
    {lore} the true accounts / {lore} a banned book / {quiet} a place to rest / {hazard} a trap / {vermin|foes|champion} the #enemy#`,
  contentNote: `{quiet} Safe to rest here / {quiet} Nothing here, for once / {quiet} A good place for lunch
    {lore} A book worth the reading / {lore} An open book explains a lot / {lore} Read the book; skip the preface
    {supplies} Rope, oil and old #food# / {supplies} Stores, mostly still good / {supplies} Crates: take what you need
    {treasure} Gold, apparently nobody’s / {treasure} A heap of coin / {treasure} Treasure, and no receipt
    {healing} The water here heals / {healing} Drink, and be mended / {healing} Healing water; tastes awful
    {hazard} A spiked pit. Tread lightly / {hazard} Mind the floor / {hazard} A trap, recently oiled
    {vermin} Beware of the #vermin# / {vermin} Home of the #vermin# / {vermin} Do not feed the #vermin# / {vermin} Let to the #vermin#, unfurnished
    {vermin} Tiptoe past the #vermin# / {vermin} The #vermin# came first / {foes} Two #foes# on watch / {foes} #foes.capitalize#, bored and armed
    {foes} #foes.capitalize# want a password / {champion} The #champion# waits here / {champion} The #champion#. Be rested`,

  task: `{key} A key lies on a plinth, labelled “#beyond#”. / {key} On a plinth is a key, with a tag: “#beyond#”.
    {key} Someone has left the key to #beyond# on a plinth. / {key} A key as long as your arm stands on a plinth; it is for #beyond#.
    {key} The key to #beyond# is displayed on a plinth, almost rudely.
    {find needed} A lever stands here; its chain runs off toward #beyond#. / {find needed} There is a lever, marked “#beyond#” and “Do not”.
    {find !needed} A carved stone shows #goal#, and small figures running. / {find !needed} A carved stone gives directions to #goal#, and advises against it.
    {chest} An iron-bound chest sits here, looking heavy. / {chest} There is a chest, with scratches round the lock.
    {enemy needed} The key to #beyond# must be won here.`,
  holding: `{quiet} Nothing stirs. / {quiet} This would be a safe place to sleep, if you could. / {supplies} Someone has stacked crates here against a bad day, and then had it.
    {treasure} There is more gold here than you have pockets. / {healing} The water here tastes of pennies, and closes wounds.
    {hazard} The tracks in the dust all go round one spot, except one set. / {foes} Two #foes# ask for the password, hopefully, as if they had lost it.
    {champion} #champion.a.capitalize# looks you over, and seems disappointed in the number.
    {quiet} For the moment, nothing wants to eat you. / {quiet} It is quiet enough to hear your lamp burn.
    {lore} A book lies open on a stand, with one passage underlined. / {lore} On a lectern is a journal. The last entry stops in the middle of a word.
    {lore} A book on a stand has been left open at the index.
    {supplies} There are crates of rope, oil and elderly #food#. / {supplies} Some crates are marked “#drink.capitalize#”, and one still is.
    {treasure} Gold lies in a heap, as though swept there. / {treasure} A pile of coins catches the light, and your eye.
    {healing} Clear water wells up here, and your blisters stop hurting. / {healing} Bright water bubbles in a basin, smelling of mint and iron.
    {hazard} One patch of floor is much cleaner than the rest. / {hazard} A draught comes up through the floor, which sounds hollow.
    {vermin} #verminSign# / {foes} Two #foes# look up, and reach for their spears. / {foes} Two #foes# break off an argument to deal with you.
    {champion} #champion.a.capitalize# stands waiting, and has been for some time. / {champion} #champion.a.capitalize# turns round, and goes on turning for quite a while.`,
});
