import { phrasebook } from '../../../words/phrases.ts';
import type { Lexicon } from '../../../underground/words/lexicon.ts';
import { ROOM_LORE } from './rooms.ts';

export const DUNGEON_LEXICON: Lexicon = {
  uses: ROOM_LORE,
  rules: phrasebook({
    name: `{crypt} The Crypt of #word# / {crypt} #word#’s Rest / {crypt} The #word# Tombs / {crypt} #word# Catacombs / {crypt} The Sleep of #word#
      {temple} The Temple of #word# / {temple} The Fane of #word# / {temple} #word# Minster / {temple} The House of #word# / {temple} #word# Sanctuary
      {prison} #word# Gaol / {prison} The #word# Oubliette / {prison} The Cells of #word# / {prison} #word#’s Mercy / {prison} #word# Bridewell
      {mine} The Mines of #word# / {mine} #word# Deep / {mine} #word#’s Delving / {mine} The #word# Workings / {mine} #word#’s Luck
      {flooded-vault} Drowned #word# / {flooded-vault} The Vaults of #word# / {flooded-vault} #word#’s Deposit / {flooded-vault} The #word# Cisterns
      {flooded-vault} Sunken #word#`,
    sort: `{crypt} a crypt of stone rooms lined with burial niches / {temple} an underground temple with carpets and mosaic floors
      {prison} an underground prison with rows of barred cells / {mine} a mine of rough galleries joined by rails
      {flooded-vault} a vault whose stone rooms stand half under water`,
    setting: `{crypt} #few.capitalize# dynasties lie here, still not speaking. / {crypt} A quiet neighbourhood, with long leases. / {crypt} The residents are not at home to callers.
      {temple} The god moved out, but the staff stayed on. / {temple} Dug downward by a sect that distrusted heights. / {temple} Open daily for worship, less often for leaving.
      {prison} Nobody has ever escaped, according to the governor. / {prison} Built by its first prisoners, who kept the plans. / {prison} #many.capitalize# years without a complaint received.
      {mine} They dug for tin, and were unlucky enough to find gold. / {mine} Closed for lunch #many# years ago. / {mine} The last shift has yet to clock off.
      {flooded-vault} The safest bank in the country, until the tide came in. / {flooded-vault} All assets are now liquid. / {flooded-vault} Proof against fire and thieves. Nobody asked about water.`,
    air: `{crypt} The air tastes of wax and old flowers. / {crypt} Your footsteps come back a little late. / {crypt} Dust lies on everything like good manners.
      {temple} There is a smell of incense, not very old. / {temple} Somewhere a chant stops as you listen. / {temple} The floor has been polished by knees.
      {prison} Tally marks cover the wall, in fives and then in despair. / {prison} Far off, a tin cup rattles along bars. / {prison} It smells of wet iron and cabbage.
      {mine} Grit trickles from the roof. / {mine} Something taps three times, deep in the rock. / {mine} The timbers creak like a ship.
      {flooded-vault} Ripples of light wander over the roof. / {flooded-vault} There is a tide mark well above your head. / {flooded-vault} Everything drips.`,
    incident: `{crypt} We read the epitaphs aloud until one was corrected. / {crypt} My candle burned green for a while, and we did not discuss it.
      {temple} We left a button in the offering dish, and later went back with a coin. / {temple} The #trade# was converted twice before lunch.
      {prison} A door shut behind us, out of habit. / {prison} I found my own name scratched on a wall, misspelled.
      {mine} We followed the rails, on the principle that they had been somewhere. / {mine} The #trade# filled both pockets with what proved to be coal.
      {flooded-vault} A ledger floated past, still balanced. / {flooded-vault} Something brushed my ankle and apologised.`,
    motto: `{crypt} we were in a hurry too / {crypt} kindly do not wake the family / {crypt} there is always room for one more
      {temple} the god is in but cannot be disturbed / {temple} leave your shoes and your opinions here / {temple} all prayers are kept on file
      {prison} the first hundred years are the worst / {prison} everyone here is innocent / {prison} a key is only a patient spoon
      {mine} what goes down must be carried up / {mine} if it knocks do not answer / {mine} one more yard and then we stop
      {flooded-vault} your money is perfectly safe / {flooded-vault} the water was here first / {flooded-vault} deposits may go down as well as under`,
    vermin: '{crypt} spider / {temple|mine} bats / {prison|flooded-vault} rats',
    verminSign: `{crypt} A spider as big as a dog has been wrapping things up. / {crypt} Something with eight legs is keeping very still.
      {temple|mine} Bats hang overhead like wet washing, until they hear you. / {temple|mine} The roof squeaks, and comes down on leather wings.
      {prison|flooded-vault} Rats pour out of a crack, and do not run away. / {prison|flooded-vault} Several large rats regard you as a delivery.`,
    foes: '{crypt|flooded-vault} skeletons / {temple} cultists / {prison} gaolers / {mine} goblins',
    champion: '{mine} troll / {!mine} horned knight',
  }),
};
