import { lore, type Lexicon, type Lore } from '../../../underground/words/lexicon.ts';
import { merged, phrasebook } from '../../../words/phrases.ts';
import type { FirstUse, RoomUse } from '../map.ts';
import { DUNGEON_LEXICON } from './lexicon.ts';

const LANDING = lore(
  'the foot of the stairs',
  'The Landing / The Last Step / #word#’s Stairfoot / The #uncanny# Landing',
  'The stairs end here. The air is colder, and has not been breathed lately. / Grit trickles down the steps behind you for some time after you have stopped.',
  'we waited for our knees',
);

const ROOMS: Record<Exclude<RoomUse, FirstUse | 'stairs'>, Lore> = {
  landing: {
    ...LANDING,
    rules: {
      ...LANDING.rules,
      ...phrasebook({
        startNote: `{supplies} Stairfoot; stock up here / {healing} Stairfoot; the water heals / {quiet} Count the party again / {quiet} Start here, out of breath`,
        departure: `We went down into #title# backwards, holding the rope. / The #trade# counted the steps down to #title#, and wished that nobody had.
          We left a candle at the top of the stairs to #title#, to have something to miss.`,
      }),
    },
  },
  arcade: lore(
    'a long gallery',
    'The Long Walk / #word#’s Passage / The #uncanny# Gallery / The Slype / #someone#’s Walk',
    'The gallery runs on past the edge of your light, with nowhere to step aside. / A hollow is worn down the middle of this long floor, by feet that all went one way.',
    'we went in single file, and each wanted to be the middle',
  ),
  cloister: lore(
    'a square court with a walk round it',
    'The Cloister / #word#’s Court / The #uncanny# Court / The Court of #virtue# / The Quadrangle',
    'A paved walk goes round all four sides of a court, and every door can be seen from every other. / The walk round this court is worn deeper on the left. Somebody paced here for years.',
    'we went round twice before we noticed',
  ),
  cell: lore(
    'a small room with a bed',
    '#word#’s Cell / The #someone#’s Cot / The Spare Room / The #forlorn# Cell',
    'One narrow bed fills most of the room. The wall beside it has been picked at. / There is a bed here, made for somebody short who expected to come back.',
    'we took turns to lie down',
  ),
  armoury: lore(
    'a room of weapon racks',
    'The Armoury / #word#’s Ironmongery / The Last Resort / The Spear Room',
    'Racks of weapons line the walls, oiled, with the best ones missing. / Every rack is numbered, and every blade in it has been used once.',
    'the #trade# chose a sword, and could not lift it',
  ),
  scriptorium: lore(
    'a room of writing tables',
    'The Scriptorium / The Fair Copy / #word#’s Desks / The Errata / The Ink Room',
    'Tables stand in rows, and on each the same page has been copied as far as the same word. / Ink has dried in the wells of these tables, in all but one.',
    'I corrected a spelling, and heard a sigh',
  ),
  furnace: lore(
    'a furnace room with a great copper',
    'The Stokehole / #word#’s Copper / The Boiler Room / The Warm Corner',
    'A great copper sits over its fire, and flues run off from it into the walls. / The copper is ticking as it cools. Nobody is here to have lit it.',
    'we dried our socks',
  ),
  shrine: lore(
    'a shrine with a statue',
    'Little #word# / The #someone#’s Shrine / The Lesser Saint / The #forlorn# Shrine',
    'One statue has the room to itself. Its toe has been kissed away. / A statue holds out its hand, and people have been leaving teeth in it.',
    'we left a button, on account',
  ),
  pools: lore(
    'a hall with great pools in its floor',
    'The Great Bath / #word#’s Plunge / The #uncanny# Pools / The Warm End',
    'Steam lies on wide pools, with a dry way between. / The pools are brim full, and rocking, as if somebody large had just got out.',
    'the #trade# went in, by accident at first',
  ),
  camp: lore(
    'a room with a camp fire',
    'The New Tenants / #someone#’s Pitch / The Lodgers / #word#’s Doss / The Sublet',
    'A camp fire has been built on the fine floor, and fed with the furniture. / Somebody is living here. Their fire is banked, and their washing hangs from a carving.',
    'we were asked to wipe our feet / we were offered a corner, at a price',
  ),
  thicket: lore(
    'a room that has grown wild',
    'The Indoor Wood / #word#’s Weeds / The Green Room / The #uncanny# Roots',
    'A young tree has lifted the paving, and leans toward a crack in the roof. / It smells of rain in here. A tree stands in the room as if it had been shown in.',
    'we picked something, and it picked back',
  ),
  rubble: lore(
    'a room choked with fallen stone',
    'The Downfall / #word#’s Mistake / The Late Ceiling / The #forlorn# Heap',
    'Much of the roof is now on the floor, and the rest is thinking it over. / Fallen blocks lie about, some with the carving still on them.',
    'we talked in whispers, and did not sneeze',
  ),
};

const MORE = phrasebook({
  name: `{monastery} #word# Priory / {monastery} The Abbey of #word# / {monastery} #word#’s Retreat / {monastery} The Rule of #word# / {monastery} #word# Charterhouse
    {bathhouse} The Baths of #word# / {bathhouse} #word# Wells / {bathhouse} #word#’s Cure / {bathhouse} The #word# Thermae / {bathhouse} Steaming #word#
    {library} The #word# Archive / {library} #word#’s Bequest / {library} The Books of #word# / {library} #word# College / {library} #word#’s Index
    {fortress} #word# Redoubt / {fortress} The Hold of #word# / {fortress} #word#’s Last Stand / {fortress} Fort #word# / {fortress} The #word# Bastion
    {observatory} The Eye of #word# / {observatory} #word#’s Reckoning / {observatory} The #word# Meridian / {observatory} #word#’s Vigil / {observatory} The Stars of #word#
    {palace} The Court of #word# / {palace} #word#’s Folly / {palace} The #word# Palace / {palace} Golden #word# / {palace} #word#’s Exile`,
  setting: `{monastery} The brothers took a vow of silence, and have kept it rather well. / {monastery} Founded by a hermit, who was followed.
    {bathhouse} The waters cure everything but the stairs. / {bathhouse} An empire was governed from here, in towels.
    {library} It holds every book but the catalogue. / {library} The fines have been running for #many# years.
    {fortress} It has never been taken, or wanted. / {fortress} The garrison has not been told about the peace.
    {observatory} Built underground, where the stars are seen by shafts and by arithmetic. / {observatory} They worked out the date of the end of the world, and took that day off.
    {palace} A queen who could not bear weather moved her court down here. / {palace} The ball is said to be still going on, in one of the smaller rooms.
    {collapse} The architect’s guarantee ran out on a Tuesday. / {flood} The lower rooms are let to fish. / {diggers} Robbers have been, and made their own doors.
    {squatters} It has new tenants, who have not read the lease. / {overgrowth} The wood above has started to come down. / {sealed} It was locked from the inside, #many# years ago.`,
  air: `{monastery} A bell rope sways, with no bell on it. / {monastery} It smells of beeswax and turnips. / {bathhouse} The floor is warm underfoot. / {bathhouse} Pipes knock in the wall.
    {library} Somewhere a page turns. / {library} The dust tastes of glue. / {fortress} Orders are chalked by the door, and then cancelled. / {fortress} It smells of oil and boots.
    {observatory} Figures are pencilled up the wall, as high as an arm can reach. / {observatory} A thread of starlight falls from a hole in the roof.
    {palace} Gilt comes off on your sleeve. / {palace} You catch a few bars of a dance. / {collapse} A crack crosses the roof, with a paper strip glued over it, torn.
    {diggers} Muddy boots have been through here, and back, heavier. / {squatters} You smell somebody’s dinner. / {overgrowth} White roots hang through the joints of the roof.`,
  incident: `{monastery} We were shushed by a wall. / {bathhouse} The #trade# came out of the steam a different colour. / {library} I found a book about us, and did not look at the end.
    {fortress} We were challenged, and the password was “please”. / {observatory} The #trade# looked up a shaft, and saw next week. / {palace} We were announced, by nobody, incorrectly.
    {collapse} Something fell behind us, where we had just been standing. / {diggers} We found a robber’s spade, and further on the robber. / {squatters} A child sold us our own rope. / {overgrowth} A root took my hat.`,
  motto: `{monastery} less said the better / {monastery} rise early and want nothing / {bathhouse} all are equal without a hat / {bathhouse} no running and no treason
    {library} put it back where you found it / {library} it is all written down somewhere / {fortress} we were told to wait here / {fortress} knock and be sorry
    {observatory} the sky is running late / {observatory} we told you so in advance / {palace} the queen is not at home / {palace} walk backward from here`,
  vermin: '{monastery|observatory} bats / {bathhouse|fortress} rats / {library|palace} spider',
  verminSign: `{monastery|observatory} Bats hang in rows overhead, like a congregation. / {bathhouse|fortress} Sleek rats sit along the wall, waiting their turn.
    {library|palace} A spider as big as a footstool has been binding things.`,
  foes: '{monastery|library|observatory} cultists / {bathhouse} goblins / {fortress|palace} skeletons',
});

const SORT = phrasebook({
  sort: '#building##decay#',
  building: `{crypt} a crypt lined with burial niches / {temple} an underground temple / {prison} an underground prison with barred cells
    {mine} a mine of rough galleries joined by rails / {flooded-vault} a stone vault / {monastery} a monastery cut in the rock / {bathhouse} an underground bathhouse
    {library} an underground library / {fortress} a fortress cut in the rock / {observatory} an underground observatory / {palace} an underground palace`,
  decay: `{sealed} , much as its builders left it / {collapse} , where the roof has fallen in / {flood} , partly under water
    {diggers} , pierced by robbers’ tunnels / {squatters} , in which squatters have camped / {overgrowth} , into which roots have broken`,
});

/** The first version's words, and those of the buildings, fates and rooms that came after. */
export const BUILDING_LEXICON: Lexicon = {
  uses: { ...DUNGEON_LEXICON.uses, ...ROOMS },
  rules: { ...merged(DUNGEON_LEXICON.rules, MORE), ...SORT },
  goalRoom: 'The innermost room',
};
