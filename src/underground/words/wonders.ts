import type { Wonder } from '../map.ts';
import { phrasebook } from '../../words/phrases.ts';
import type { Lore } from './lexicon.ts';

function wonder(sight: string, name: string, scene: string, legend: string, aim: string): Lore {
  return { sight, rules: phrasebook({ name, scene, legend, aim }) };
}

export const WONDERS: Record<Wonder, Lore> = {
  effigy: wonder(
    'a huge tomb with a crowned stone king lying on it',
    '#word# the Long / The #forlorn# King / Good King #word# / The Last #word#',
    'A stone king four times your height lies on his tomb, hands folded on his sword. / A crowned effigy fills the room. The candles round it are new.',
    '#goal.capitalize# asked to be woken if anything happened. So far nothing has been thought to count. / #goal.capitalize# was buried with all his debts, which accounts for the size of the tomb.',
    'Wake the king, politely / Borrow the king’s sword',
  ),
  skull: wonder(
    'a giant horned skull with glowing eyes',
    'Old #word#’s Head / The #uncanny# Skull / The Long Grin / What Is Left of #word#',
    'A horned skull the size of a cottage rests its jaw on the floor. There is a light on inside. / Steps lead up between the teeth of an enormous skull, whose eyes follow you.',
    '#goal.capitalize# answers one question a year, and is #many# years behind. / Nobody has found the rest of the giant who left #goal# here, or looked very hard.',
    'Ask the skull one question / Pull the skull’s bad tooth',
  ),
  idol: wonder(
    'a golden four-armed idol seated before a sunburst',
    'The Golden #word# / Our Lady of #virtue# / The #uncanny# God / Four-Handed #word#',
    'A golden idol sits cross-legged before a sunburst. Two of its four hands hold fire. / The idol has four arms and one jewel, and looks as if it has counted you.',
    '#goal.capitalize# grants every prayer, in the order received. / #many.capitalize# thieves have come for the jewel of #goal#, who has kept a list.',
    'Return the idol’s change / Prise out the idol’s jewel',
  ),
  orrery: wonder(
    'a great brass orrery',
    'The Brass Heavens / #word#’s Orrery / The #uncanny# Spheres / The Spare Sky',
    'Brass rings as tall as a house turn about a burning sun. You count one planet too many. / An orrery ticks overhead, its little worlds swinging by at the height of your hat.',
    '#goal.capitalize# is never wrong; the sky has twice had to be corrected. / Somebody must wind #goal# every #many# years, or there will be no Thursday.',
    'Wind up the heavens / Put the planets back in order',
  ),
  cage: wonder(
    'a giant chained cage with eyes glowing inside',
    'Prisoner Number One / The #forlorn# Guest / Old Lag #word# / The Lifer',
    'A cage as big as a barn is chained to the floor. The dark inside opens its eyes. / Four chains hold down a great domed cage. Whatever is in it wishes you good evening.',
    'Nobody remembers what the prisoner known as #goal# did, but it has never asked for an appeal. / #goal.capitalize# is due for release on Tuesday.',
    'Deliver the pardon, or lose it / Check the padlock. Twice',
  ),
  wheel: wonder(
    'a great winding wheel over a shaft',
    'The Great Whim / #word#’s Deep Shaft / Old #virtue# / The Long Drop',
    'A winding wheel towers over a black shaft. The rope is taut, and trembling. / Timbers as thick as oxen carry a wheel above the shaft. A tub of gold hangs just out of reach.',
    'They have been winding up the rope at #goal# for #many# years, and it is getting lighter. / #goal.capitalize# was closed when somebody at the bottom knocked back.',
    'Wind up the last tub / See what is on the rope',
  ),
  kraken: wonder(
    'a kraken rising from a round pool',
    'The Sitting Tenant / Old Mother #word# / The #forlorn# Kraken / The Chief Cashier',
    'A kraken fills the great basin to the brim. One arm is holding a chest well clear of the wet. / Arms as thick as masts rise from the pool, and two yellow eyes take your measure.',
    '#goal.capitalize# came in through the drains when it was small. / All withdrawals must be signed for by #goal#, eight times.',
    'Make a withdrawal / Get the chest from the kraken',
  ),
  geode: wonder(
    'a giant split geode full of crystals',
    'The Thunder Egg / #word#’s Heart / The #uncanny# Geode / The Hollow Moon',
    'A boulder the size of a chapel has split open, and is all crystal within. / Your one lamp becomes ten thousand in the mouth of a giant geode.',
    '#goal.capitalize# was opened from the inside. / Whatever is said into #goal# comes back a year later, improved.',
    'Take the stone at its heart / Learn what hatched here',
  ),
  shrine: wonder(
    'a domed shrine sinking into a pool',
    'The Sunken Shrine / Saint #word#’s Bath / The Leaning Chapel / #virtue# Below',
    'A domed shrine leans in a pool, up to its knees. Its lamp is still alight. / Marble columns stand crooked in clear water, under a dome that once had a view.',
    '#goal.capitalize# stood on a hilltop until one wet night in #season#. / Services at #goal# continue as usual, though the congregation is now mostly fish.',
    'Fill the shrine’s lamp / Fetch the saint’s dry socks',
  ),
  toadstool: wonder(
    'a giant toadstool with a door and lit windows',
    '#word# Cottage / The #uncanny# Cap / Toadstool Hall / The Mycelial Seat',
    'A toadstool as tall as a steeple has a door, three windows and a smoking chimney. / Lanterns hang from the gills of a vast toadstool. Somebody has put out the milk.',
    '#goal.capitalize# gains a room after every rain. / The owner of #goal# has never been upstairs; it keeps getting further away.',
    'Stay for tea. Refuse the soup / Beg a pinch of spores',
  ),
  organ: wonder(
    'a towering organ of fluted dripstone',
    'The Stone Organ / #word#’s Organ / The Slow Waterfall / The #uncanny# Choir',
    'Fluted stone rises in ranks like organ pipes, and each drip sounds a note. / Tier upon tier of dripstone climbs out of your light, humming faintly.',
    '#goal.capitalize# has been playing one tune for #many# thousand years, and is nearing the chorus. / #goal.capitalize# grows an inch a century, and will not be hurried.',
    'Hear the next note / Play the lowest pipe',
  ),
  ship: wonder(
    'a sailing ship locked in ice',
    'The Frozen #virtue# / The Good Ship #word# / #word#’s Short Cut / The Late Arrival',
    'A ship stands locked in the ice, sail stiff as a plank. There is a light in the cabin. / A whole ship is frozen here, a long way from any sea. Icicles hang from her yard.',
    'The captain of #goal# still maintains that the chart was wrong. / #goal.capitalize# is #many# years overdue, and her cargo of ice has kept perfectly.',
    'Bring home the ship’s log / Tell the captain the bad news',
  ),
  dragon: wonder(
    'a dragon asleep on a heap of gold',
    '#word# the Thrifty / The #forlorn# Worm / Rich Old #word# / The Light Sleeper',
    'A dragon lies curled on a hill of gold. It is snoring, but not convincingly. / Coins slide and clink with each breath of the dragon that sleeps on them.',
    '#goal.capitalize# knows its hoard to the last spoon, and is one spoon short. / #goal.capitalize# has not spent a penny in #many# years.',
    'Put the spoon back unnoticed / Take one cup. Only one',
  ),
  portal: wonder(
    'a ring of stones holding a swirling portal',
    'The Other Way Out / #word#’s Door / The #uncanny# Ring / Elsewhere',
    'A ring of great stones holds a slow whirl of light. It smells of somebody else’s weather. / Steps lead up to a standing pool of light. All the footprints lead away from it.',
    'Things thrown into #goal# come back the day before. / Somebody left #goal# open, and the draught is felt in three counties.',
    'Shut it behind you / Step through, holding hands',
  ),
  colossus: wonder(
    'a colossal stone king with a sword',
    'The Stone King / #word# the Patient / The #forlorn# Giant / The Landlord',
    'A crowned stone giant grips his sword, and looks at you as at a late tenant. / A colossus glares out from under its crown. It cannot have come in by any way that you did.',
    '#goal.capitalize# faced the other way when your #kin# was born. / #goal.capitalize# was carved where he is, from the inside, they say.',
    'Whisper the name in his ear / Measure him again',
  ),
  forge: wonder(
    'a towering furnace pouring molten metal',
    '#word#’s Furnace / The Undying Hearth / Old Bellows / The #uncanny# Forge',
    'A furnace roars up into the dark, and metal runs from its mouth. Nobody is working the bellows. / The heat of a great forge dries your eyes. The anvil is still ringing.',
    'The fire at #goal# was lit to finish one small order, which is nearly ready. / Anything broken can be mended at #goal#, promises excepted.',
    'Reforge the broken blade / Collect an order, long overdue',
  ),
  crystals: wonder(
    'a towering cluster of glowing crystals',
    'The Mother Lode / #word#’s Crown / The #uncanny# Spires / The Cold Bonfire',
    'Crystals taller than trees lean out of the floor, lit from within. / A thicket of giant crystals hums one note, which you feel in your teeth.',
    'The crystals of #goal# remember every face, but are bad with names. / A chip from #goal# will light a house for life, and cannot be put out at bedtime.',
    'Chip off a light for home / Find your face in the crystal',
  ),
  obelisk: wonder(
    'an obelisk covered in glowing runes',
    '#word#’s Needle / The Small Print / The #uncanny# Stone / The Last Word',
    'An obelisk rises to the roof, its runes glowing in turn as if it were reading itself. / Runes crawl up a gold-tipped obelisk. The lowest line is new.',
    'The runes on #goal# have been translated at last, and are mostly conditions. / #goal.capitalize# lists everyone who will ever visit. It is a short list.',
    'Take a rubbing of the runes / Strike out your own name',
  ),
  geyser: wonder(
    'a geyser spouting over terraced pools',
    'The Kettle / Punctual #word# / The #uncanny# Spout / Old Hiccup',
    'The floor clears its throat, and a geyser hits the roof. / Steaming terraces surround a geyser, which goes off just as you lean over it.',
    '#goal.capitalize# goes off on the hour, and the hour is set by it. / Whatever is lost in any well comes up at #goal#, boiled.',
    'Catch what the geyser throws up / Fill a flask between spouts',
  ),
  'giant-sword': wonder(
    'a giant sword driven into the floor',
    '#word#’s Pin / The #forlorn# Blade / The Last Argument / The Giant’s Point',
    'A sword as tall as a tower is driven into the floor. Now and then it quivers. / Runes glow along a giant’s sword, sunk deep in the rock. It seems to be holding something down.',
    'Whoever draws #goal# will be king, and will then meet what it was stuck in. / #goal.capitalize# was left as a marker. The owner said that he would not be long.',
    'On no account pull it out / Read the blade, and go quietly',
  ),
  'giant-bones': wonder(
    'the ribs and horned skull of a giant beast',
    'The Late #word# / The #forlorn# Beast / The Rib Vault / The Previous Owner',
    'Ribs arch over you like the roof of a barn, and a horned skull lies beside them. / The bones of some vast beast lie here. It is larger than any of the ways in.',
    '#goal.capitalize# came in out of the rain when it was small, and stayed for meals. / Scholars have put #goal# together #few# times, and got #few# different animals.',
    'Bring back a tooth, by cart / Count the ribs for a wager',
  ),
  'fallen-star': wonder(
    'a fallen star burning in its crater',
    'The Fallen Star / #word#’s Wish / The #forlorn# Comet / The Lodger',
    'A star lies in a crater, burning coldly. There is no hole in the roof. / Pale fire streams up from a fallen star, which seems embarrassed.',
    '#goal.capitalize# is still on the charts, and sailors still steer by it, downward. / #goal.capitalize# has been wished on so often that it has gone into hiding.',
    'Make one careful wish / Talk the star into going home',
  ),
};
