import type { ChamberUse, Hazard } from '../map.ts';
import { lore, type Lore } from '../../../underground/words/lexicon.ts';

export const CHAMBER_LORE: Record<Exclude<ChamberUse, 'sanctum' | Hazard>, Lore> = {
  mouth: lore(
    'the mouth of the cave',
    'The Yawn / #word#’s Doorstep / The Twilight / Last Light / The Gape / #someone#’s Shelter / The Draught',
    'The cave breathes on you. Behind, the daylight has already shrunk. / Soot on the roof shows how many have come this far, and had supper, and gone home.',
    'we trimmed the lamps',
  ),
  bare: lore(
    'a bare chamber',
    'The #forlorn# Ledge / #word#’s Squeeze / The #uncanny# Bend / #someone#’s Elbow / The Pinch',
    'There is just room here to stand and regret things. / The roof comes down to meet you, then thinks again.',
    'we went in single file',
  ),
  thicket: lore(
    'a chamber crowded with formations',
    `{limestone} The Stone Forest / {limestone} The Congregation / {limestone} #word#’s Candles / {ice} The Glass Teeth / {ice} #word#’s Needles / {ice} The Cold Shoulder
    {lava} The Black Stairs / {lava} #word#’s Causeway / {lava} The Cinder Choir / {crystal} The Chandlery / {crystal} #word#’s Prisms / {crystal} The Pincushion
    {fungal} The Parasols / {fungal} #word#’s Hat Shop / {fungal} The Fairy Ring / The #uncanny# Grove`,
    `{limestone} Stalagmites stand about like guests who have not been introduced. / {limestone} You thread a forest of wet stone, each trunk under its own drip.
    {ice} Spikes of ice rise all round, sharp enough to shave with. / {ice} Blades of clear ice crowd the floor, and chime as you pass.
    {lava} Six-sided columns rise in steps, too neat to be anybody’s work. / {lava} Black pillars stand packed like pencils, ticking as they cool.
    {crystal} Crystals as tall as you are grow from the floor, each with a light in it. / {crystal} You edge between crystals that brighten as you near them.
    {fungal} Mushrooms meet over your head, and drip. / {fungal} Great caps lean together, and straighten when you look.`,
    'we lost each other for a while / I broke off a souvenir, and felt watched / we went round the same column three times',
  ),
  camp: lore(
    'an abandoned camp',
    '#word#’s Last Camp / The #someone#’s Bivouac / Camp #virtue# / The Expedition',
    'A tent stands here, neatly pegged into solid rock. A note says “Back in five minutes”. / Somebody has pitched a tent, in case of rain.',
    'we borrowed some sugar / the last party had left the washing-up',
  ),
  nest: lore(
    'a nest of huge eggs',
    'The Nursery / The #uncanny# Clutch / #word#’s Brood / The Omelette',
    'Three eggs, each as big as a barrel, lie in a nest of whole branches. They are warm. / There is a nest here. One of the eggs is tapping.',
    'we agreed not to wait for the mother / the #trade# had to be talked out of breakfast',
  ),
  boneyard: lore(
    'a chamber of old bones',
    'The Leavings / #word#’s Dinner / The Knackery / The #forlorn# Ribs',
    'A great ribcage lies here, picked very clean. / Bones crunch underfoot. The largest have been bitten through.',
    'we tried not to work out what had eaten it / I found a boot, occupied',
  ),
  totems: lore(
    'a chamber of carved totems',
    'The Old Faces / The #uncanny# Elders / #word#’s Jury / The Parish Council',
    'A carved post glares at you with every one of its faces. / Somebody has set up a totem here, and keeps its paint fresh.',
    'we left some #food#, in case / one of the faces was my #kin#’s',
  ),
  terraces: lore(
    'a chamber of terraced pools',
    'The Saucers / #word#’s Basins / The #someone#’s Bath / The Slow Stairs',
    'Stone basins brim one into the next, without a sound. / Water stands in scalloped terraces, so clear that you find it with your foot.',
    'we soaked our feet / the #trade# stepped in what looked like nothing',
  ),
  diggings: lore(
    'old diggings with an ore cart',
    '#word#’s Claim / The #someone#’s Folly / The Old Diggings / Nearly There',
    'A loaded cart stands where the miners left it, a long way from any rails. / Somebody dug here for years, and left a full cart behind in a hurry.',
    'we dug for ten minutes and were cured of it / the cart would not fit through any of the exits',
  ),
  rockfall: lore(
    'a fall of boulders',
    'The Old Ceiling / #word#’s Sneeze / The Skittles / The #forlorn# Boulders',
    'Much of the roof is now on the floor. The rest is thinking it over. / Boulders lie where they fell. From under one sticks the corner of a map.',
    'we spoke in whispers / nobody slammed anything',
  ),
  garden: lore(
    'a patch of giant mushrooms',
    'The Allotment / #word#’s Mushrooms / The #uncanny# Patch / The Night Garden',
    'Tall mushrooms glow here, in what look very like rows. / Mushrooms as high as your chin give enough light to read by.',
    'we picked nothing, and said so loudly / somebody had been weeding',
  ),
  skylight: lore(
    'a lone tree under a hole in the roof',
    'The Skylight / #word#’s Window / The #forlorn# Tree / The Optimist / Noon',
    'A beam falls from a hole far overhead, and one small tree stands in it. / A tree grows here, in the only patch of daylight for a mile, leaning slightly upward.',
    'we saw a coin’s worth of sky / we sat under the tree, out of habit',
  ),
  ruin: lore(
    'a statue among ruined pillars',
    'Old #word# / The #forlorn# Saint / The First Tenants / The Lost Forum',
    'A hooded statue stands here, all that is left of somebody’s high street. / There was a building here once. Its statue has not been told.',
    'we asked the statue the way / we found a doorstep with no door',
  ),
};
