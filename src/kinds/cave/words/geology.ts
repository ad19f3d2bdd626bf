import { lore, type Lexicon } from '../../../underground/words/lexicon.ts';
import { merged, phrasebook } from '../../../words/phrases.ts';
import { CHAMBER_LORE } from './chambers.ts';
import { CAVE_LEXICON } from './lexicon.ts';

const MORE = phrasebook({
  name: `{sea} #word#’s Hole / {sea} The #word# Zawn / {sea} Smugglers’ #word# / {sea} The Tides of #word# / {sea} #word#’s Boathouse
    {roots} Under #word# Wood / {roots} The #word# Warren / {roots} #word#’s Sett / {roots} The Roots of #word# / {roots} #word# Earth`,
  setting: `{sea} Open twice daily, by arrangement with the moon. / {sea} The sea has been asked to leave, and keeps coming back for its things. / {sea} Nothing in here has paid duty.
    {roots} The forest is the smaller half. / {roots} Dug by something patient, and held up by trees. / {roots} All the gossip of the wood passes through here.`,
  air: `{sea} A boom comes up the passage, and then a wet wind. / {sea} There are limpets on the roof. / {sea} It smells of weed and tar.
    {roots} Hair-fine roots brush your face, and follow it. / {roots} Crumbs of earth patter down. Something heavy is walking overhead. / {roots} It smells of turnips.`,
  incident: `{sea} The #trade# had worked out the tides, for the wrong year. / {sea} A seal looked us over, and went to tell the others.
    {roots} We came upon a carrot from underneath, and pulled it down. / {roots} I leaned on a root, and it moved over.`,
  motto: `{sea} what the sea lends it wants back / {sea} be out by six / {sea} ask no questions of a barrel
    {roots} we are all holding hands down here / {roots} the tall ones owe it all to us / {roots} grow toward the dark`,
  vermin: '{sea} rats / {roots} spider',
  verminSign: `{sea} Wet rats line the ledges, like passengers. / {roots} One knot of roots has eight ends, and they are all moving.`,
});

const SORT = phrasebook({
  sort: `{limestone} a limestone cave whose passages follow the joints of the rock / {ice} a cave of smooth meanders in blue ice
    {lava} a braid of long, smooth lava tubes / {crystal} a cave of flat-sided chambers lined with glowing crystals
    {fungal} a cave of ragged chambers overgrown with giant mushrooms / {sea} a sea cave with the tide in its outer chambers
    {roots} a warren of narrow, winding burrows among great roots`,
});

const THICKETS = phrasebook({
  name: '{sea} The Shingle / {sea} #word#’s Marbles / {sea} The Ballast / {roots} The Bell Ropes / {roots} #word#’s Beard / {roots} The Underwood',
  scene: `{sea} Boulders lie heaped where the last great storm put them, all worn as smooth as eggs. / {sea} You climb among wet boulders that click and settle.
    {roots} Roots as thick as columns come down through the roof and go on through the floor. / {roots} You push between great roots, which are faintly warm.`,
});

/** The first version's words, and those of the rocks and drops that came after. */
export const GEOLOGY_LEXICON: Lexicon = {
  uses: {
    ...CHAMBER_LORE,
    thicket: { ...CHAMBER_LORE.thicket, rules: merged(CHAMBER_LORE.thicket.rules, THICKETS) },
    ledge: lore(
      'a ledge beside a drop',
      'The #uncanny# Ledge / #word#’s Shelf / The Mantelpiece / #someone#’s Nerve',
      'Most of the floor is missing. What is left runs along the edge of the dark. / The path keeps to a ledge here, and pebbles that leave it make no report.',
      'we admired the wall, closely',
    ),
    shaft: lore(
      'a chamber with a shaft in its floor',
      '#word#’s Pot / The #uncanny# Shaft / The Letterbox / #someone#’s Slip',
      'A shaft opens beside the path, with a rope mark worn in its lip. / Cold air pours up out of a hole in the floor, smelling of somewhere else.',
      'we dropped a stone, and left before it landed',
    ),
  },
  rules: { ...merged(CAVE_LEXICON.rules, MORE), ...SORT },
  goalRoom: 'The innermost chamber',
};
