import type { Sight } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

export interface SightLore {
  /** What it is, for a reader who cannot see it. */
  sight: string;
  /** `name`; `scene`, read aloud on arrival; and `visit`, a clause for the ship's log. */
  rules: Rules;
}

const lore = (sight: string, name: string, scene: string, visit: string): SightLore => ({
  sight,
  rules: phrasebook({ name, scene, visit }),
});

export const SIGHT_LORE: Record<Sight, SightLore> = {
  harbour: lore(
    'a harbour',
    `Port #word# / #word# Landing / #word# Quay / #word# Haven / Port #virtue# / #word# Hard`,
    `You lie off a huddle of roofs and one long jetty, on which the whole town has gathered to give advice.
      You smell the harbour before you see it: tar, fish, and somebody’s dinner. A boy on the jetty offers to mind your ship.
      You ride at anchor off a few houses that lean together like gossips. The jetty is mended with bits of other people’s ships.
      You stand on the jetty with the last of the stores. The harbourmaster asks your next of kin, purely for the form.
      You hear the tower strike an hour that it is not. On the jetty, they are taking bets on you, quite openly.
      You find the harbour at its nets. Everyone has a cousin who went where you are going, and speaks of them fondly.`,
    `we paid harbour dues to three different men / we shipped water, #food# and a cat / the #trade# came down to the jetty to measure us, just in case
      we signed on two hands and mislaid three / the chandler asked to be paid in advance / a widow looked the crew over and picked one for later
      we had the ship blessed, at the cheaper rate / the harbourmaster wept, but he always does / we bought this chart from a man with a wet hat`,
  ),
  hoard: lore(
    'a dug-up hoard',
    `#word#’s Hoard / #word#’s Savings / #someone#’s Nest Egg / The #word# Dividend / Captain #word#’s Bank`,
    `You wade ashore under a black flag. Somebody has been digging here, and left in too much of a hurry to take the spade.
      You find the flag, the spade and the heap of coin exactly where the chart puts them, which makes you uneasy.
      You had expected to dig. It is all just lying there under the flag, and the gulls have been using it.`,
    `we dug where the last people had stopped / we found the spade still warm / the mate counted it twice and got two answers, both large
      we filled our boots, and then could not walk / the cook tried on the crown and has been difficult since`,
  ),
  'skull-rock': lore(
    'a rock shaped like a skull',
    `#word#’s Skull / The #word# Grin / Old Toothy / #someone#’s Head / The Last Laugh / Numbskull Rock`,
    `You row toward a rock with two eyes and a good many teeth. There is a light in one socket, and the way in is by the mouth.
      You tell each other that it only looks like a skull from this side. You go round, and come back quieter.
      You land under a stone jaw. The wind goes in at one eye and comes out as something like your name.`,
    `we went in by the mouth and tried not to think about it / the bosun was sure it had winked / we left our boots by the teeth
      the echo finished our sentences, wrongly / the carpenter said it was a good head for its age`,
  ),
  idols: lore(
    'a row of stone heads',
    `The #word# Elders / The Long Faces / The #uncanny# Uncles / #word#’s Jury / The Committee`,
    `You land beneath three stone heads, each taller than a mast. They are watching the horizon, and you find that you are too.
      You climb toward a row of vast stone faces. They look as though you had interrupted something.`,
    `we took our hats off to the stone heads, to be safe / the cook found a strong likeness to his #kin# / we waited for one of the heads to speak first`,
  ),
  'sea-arch': lore(
    'a sea arch',
    `#word#’s Door / The #word# Needle / The Eye of #word# / #someone#’s Gate / The Stirrup / The Keyhole`,
    `You hear the arch before you reach it: the swell booms underneath, and ten thousand birds complain.
      You rest on your oars under a bridge of rock that nobody built. Names are scratched on it, higher than any tide.`,
    `we rowed through the arch for luck, and back for the oar / the birds gave us their opinion, and we washed the deck / we shouted under the arch and were corrected`,
  ),
  'giant-clam': lore(
    'a giant clam',
    `#word#’s Purse / The #word# Pearl / Old Tightlips / #someone#’s Pearl / The Great Gape`,
    `You drift up to a clam the size of a chapel. It is open, the pearl is shining, and a snapped oar lies across the lip.
      You see the pearl from a cable off. Only when you are close do you notice how slowly the shell is breathing.`,
    `we admired the pearl with our hands behind our backs / the clam took an oar and gave nothing for it / the cook asked how large a pot we had`,
  ),
  'drowned-temple': lore(
    'a drowned temple',
    `Drowned #word# / Sunken #word# / The #word# Pillars / Low #word# / What Was #word#`,
    `You pole between columns with weed for garlands. Far down, fish are going in and out of the best rooms.
      You make fast to a pillar. The steps go on down under the keel, and a bell somewhere below keeps time with the swell.`,
    `we tied up to a god, with apologies / we heard a bell ring under the keel / we rowed up the aisle and out by a window`,
  ),
  'siren-rock': lore(
    'a mermaid on a rock',
    `#word#’s Seat / The #word# Siren / Songstress Rock / The Encore / The Lady of #word#`,
    `You hear singing, and the helmsman has already turned toward it. A mermaid on a rock looks you over, and goes back to her mirror.
      You come upon a mermaid doing her hair. She asks, without turning round, whether you have come far and can swim.`,
    `we stopped our ears with #food# / the mermaid sang, and was flat, and nobody dared say / the mate proposed, and was told to ask again at low water`,
  ),
  'beset-ship': lore(
    'a ship caught in the ice',
    `The Icebound #virtue# / #word#’s Last Berth / The Frozen #virtue# / #word#’s Winter`,
    `You cross the floe to a ship held upright in the ice. Her rigging is furred with frost, and there is a lamp burning aft.
      You hail a ship that has not moved in #many# years. Icicles hang from her yards, and the table is laid.`,
    `we found her log kept up to last Tuesday / we borrowed her coal and left a note / we hailed her, and the answer thawed out at supper`,
  ),
  inn: lore(
    'an inn',
    `The #tipsy# #seaEmblem# / The #seaEmblem# and #utensil# / The #tipsy# #seaEmblem# / #word#’s Rest`,
    `You pull for an inn with no road to it. The landlord has been watching through a glass, and has already poured.
      You beach the boat below an inn. Everything in it, down to the spoons, has a different ship’s name on.`,
    `we meant to stay an hour and missed two tides / the #drink# had been salvaged, and tasted of it / we were shown our own anchor, for sale`,
  ),
  castaways: lore(
    'a castaways’ camp',
    `#word#’s Maroon / Castaways’ Camp / Camp #virtue# / #word#’s Wait / #someone#’s Exile`,
    `You land by a fire and an upturned boat. The castaways have been here #few# years, and ask you to wipe your feet.
      You follow the smoke to a camp. Somebody has notched the days on a post, run out of post, and begun on an oar.`,
    `the castaways declined rescue but took the #food# / we were asked who was king now, and did not know / we took letters from the castaways, all complaints`,
  ),
  lighthouse: lore(
    'a lighthouse',
    `#word# Light / The #word# Lamp / #someone#’s Candle / The #forlorn# Light / Old #word#`,
    `You anchor under a striped tower. The keeper is already halfway down the stairs, and already talking.
      You climb from the rocks to the lighthouse door. A notice gives the number of steps, and someone has added “at least”.`,
    `the keeper talked for five hours without drawing breath / we brought the keeper oil and last year’s news / we were made to admire the lamp`,
  ),
  wreck: lore(
    'a wreck',
    `The Wreck of the #virtue# / The #word# Wreck / The Late #virtue# / #word#’s Mistake / #word#’s Short Cut`,
    `You come alongside a broken ship, high and dry, with one rag of sail still trying. Her chart is the same edition as yours.
      You walk in through the side of a wrecked ship. The lantern at her stern has been trimmed this morning.`,
    `we compared her chart with ours and wished we had not / we took her bell, which rang all night / we found her captain’s excuse, half written`,
  ),
  'ruined-keep': lore(
    'a ruined keep',
    `#word#’s Folly / Old Fort #word# / The #word# Stump / The #forlorn# Keep / The Customs House`,
    `You land under a broken keep, built to tax ships that promptly went another way.
      You scramble up to a roofless tower. It was never taken, the sea having got there first.`,
    `we left the toll on the doorstep out of habit / we stormed the ruin without loss / a gull demanded our papers`,
  ),
  'stone-circle': lore(
    'a stone circle',
    `The #word# Stones / The Drowned Crew / The #uncanny# Ring / The Fishwives / #word#’s Compass`,
    `You walk up to a ring of stones, crusted with salt. They are wet to the same height, though the tide never comes here.
      You stand among stones that someone rowed out here one at a time. Your compass points at each in turn.`,
    `we counted the stones and came out one over / the compass sulked for a day / we walked round the stones three times for a wind`,
  ),
  'step-temple': lore(
    'a stepped temple',
    `The Steps of #word# / The #word# Temple / #word#’s Stair / The Tide Temple`,
    `You see the temple rise in steps above the beach. There is a mooring ring at the very top, well worn.
      You start up a great stone stair. Each step is carved with a different fish, and the last few you do not recognise.`,
    `we climbed the temple and saw how far we had not come / we offered a biscuit at the top, and it was returned / the steps were steeper coming down`,
  ),
  colossus: lore(
    'a stone colossus',
    `King #word# / The #forlorn# King / #word# the Great / The Old Admiral`,
    `You land beside a king of stone. He is said to have ordered the tide back, and to be still waiting.
      You anchor under the eye of a crowned giant of stone. Pilots steer by his nose.`,
    `we took a bearing on the king’s nose / we ate lunch in the shade of his late majesty / the boy climbed into an ear and heard the sea`,
  ),
  'giant-bones': lore(
    'giant bones',
    `The #word# Ribs / #word#’s Catch / The Bones of #word# / The Leftovers / #someone#’s Supper`,
    `You walk up the beach between ribs as tall as masts. Something has been gnawing them, from above.
      You pace out a skeleton, and lose count. The locals say it was the bait.`,
    `we measured the bones and agreed to say less / the ship’s dog had to be carried away / we hung our washing on the ribs`,
  ),
  observatory: lore(
    'an observatory',
    `#word#’s Glass / The #word# Dome / Longitude House / #word#’s Spyglass`,
    `You knock at a domed tower. The astronomer can tell you exactly where you are, as of last March.
      You find a great telescope on a very small island. It is pointed, you notice, at your ship.`,
    `we were told our longitude, and disputed it / we set the ship’s clock and it has not forgiven us / the astronomer asked if it was day`,
  ),
  abbey: lore(
    'an abbey',
    `#word# Abbey / Saint #word#’s / #word# Priory / Our Lady of #word#`,
    `You land below an abbey. The brothers pray daily that there be no wrecks, but that if there must be, they be here.
      You hear a bell across the water, and find an abbey behind it. The monks have webbed their sandals.`,
    `the abbot blessed the ship and bid for the timber / we were given soup and a sermon, both thin / the monks sang us out of the anchorage`,
  ),
  pagoda: lore(
    'a pagoda',
    `The #word# Pagoda / The Shrine of #word# / The House of Winds / #word#’s Bells`,
    `You step ashore under a tower of roofs. There is a bell for every wind, and one that has never rung.
      You leave your boots below a pagoda. Fair winds are sold here, by the knot.`,
    `we bought a fair wind, which was for another day / we drank tea until the tide turned / every bell rang as we left, which they said was usual`,
  ),
  geyser: lore(
    'a geyser',
    `The #word# Spout / #word#’s Kettle / The False Whale / The Blowhole`,
    `You hear the lookout cry “There she blows”, and find it is the island. The spray comes down hot.
      You pick your way over warm, hollow ground toward a column of steam. It smells like the ship’s eggs.`,
    `we washed every shirt in the ship / the harpooner had to be restrained / we boiled the beef without lighting a fire`,
  ),
  crystals: lore(
    'giant crystals',
    `The #word# Shards / #word#’s Glass / The False Light / The Salt Cellar`,
    `You steer for what you took to be a lighthouse. It is a thicket of crystals, and it hums when the wind gets up.
      You land among crystals taller than the mainmast. Each shows your ship, in different weather.`,
    `we saw ourselves in the crystals and resolved to shave / the crystals hummed the note of the ship’s bell / we chipped off a piece to read by`,
  ),
  forge: lore(
    'a forge',
    `#word#’s Forge / The Anchorsmith’s / The #word# Anvil / #word# Smithy`,
    `You follow the sound of hammering to a forge. The smith makes anchors, and looks at yours with pity.
      You feel the forge on your face from the boat. Its fire came with the island.`,
    `we had the anchor straightened and our fortunes told / the smith sold us nails, still warm / we were deaf until Thursday`,
  ),
  'stilt-hut': lore(
    'a hut on stilts',
    `#word#’s Perch / The #word# Stilts / #someone#’s Roost / High-and-Dry`,
    `You hail a hut on long legs. A basket comes down on a string, for your compliments.
      You tie up under somebody’s floor. A fishing line comes down through it, and a voice asks you to move.`,
    `we traded #food# for a rumour / an old woman told us the weather, and then told the weather / we were invited up, one at a time`,
  ),
  'wizard-tower': lore(
    'a wizard’s tower',
    `#word#’s Tower / The Weather Works / The #uncanny# Tower / #word#’s Spindle`,
    `You land below a crooked tower. The wizard makes the weather for these parts, and does not take complaints.
      You notice that the waves go round this island the wrong way. In the tower, a curtain twitches.`,
    `the wizard turned the mate into a better mate / we were sold a bag of wind and told not to look / it rained in the cabin for a day afterwards`,
  ),
};
