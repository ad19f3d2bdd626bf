import type { RealmRegion } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

/** How each kind of region is named, and what it was like to pass. */
export const REGION_PHRASES: Record<RealmRegion['type'], Rules> = {
  sea: phrasebook({
    name: `The Sea of #word# / The #word# Sea / {!inland-sea} The Gulf of #word# / The #word# Deep / The #forlorn# Sea
      {archipelago} #word# Sound / {inland-sea} The Middle Sea / {coast} The #word# Main`,
    passing: `We had #region# beside us for a day, going on about something. / They say there is another side to #region#, but nobody has needed it.
      The fish of #region# are all called by one name, to save time.`,
  }),
  lake: phrasebook({
    name: `Lake #word# / #word# Water / #word# Mere / {highland} Loch #word#`,
    passing: `There is a bell at the bottom of #region#, as there is of every lake. / We went round #region#, on advice.
      {!freezing} We skimmed stones on #region# until one came back.`,
  }),
  river: phrasebook({
    name: `River #word# / River #word# / The #word# / The Long #word# / The #dawdler#`,
    passing: `{!freezing} We raced #region# for a morning, and it was not even trying. / Each bank of #region# thinks the other talks oddly.
      {freezing} You can hear #region# turning over under its ice.`,
  }),
  mountains: phrasebook({
    name: `The #word# Range / The #word# Peaks / The #word# Wall / #word#’s Teeth / #word#’s Spine / The #word# Horns
      {cold|temperate} The #word# Fells / {hot|scalding} Sierra #word# / The #forlorn# Peaks`,
    passing: `For #few# days #region# got no nearer, and then there was nothing else. / Nobody has climbed #region#, there being nothing up there that anyone wants.
      The sun is an hour late under #region#, and so is everyone else.`,
  }),
  forest: phrasebook({
    name: `{!cactus} #word# Forest / {!cactus !sultry} The #word# Weald / {!cactus} #word#wood / {!cactus !sultry} #word# Chase / {!cactus} The #uncanny# Wood
      {jungle|mangrove} The #word# Tangle / {cactus|acacia} The #word# Thorns / {palm} The #word# Groves / {cactus} The Prickles`,
    passing: `We were #few# days in #region#, two of them on purpose. / In #region# it is considered bad manners to count your party.
      The map of #region# is out of date wherever something has grown.`,
  }),
  marsh: phrasebook({
    name: `The #word# Fens / #word# Marsh / The #word# Levels / #word# Mire / The Great Sog`,
    passing: `We each left a boot in #region#, as is the custom. / Land in #region# is sold by the bucket. / The lights in #region# were most pressing, but we declined.`,
  }),
  desert: phrasebook({
    name: `The #word# Sands / The #word# Waste / #word#’s Anvil / The Great Thirst / The #word# Erg`,
    passing: `We have some of #region# with us still. / In #region# we saw three cities, and walked through all of them. / It rained in #region# once, and there is a song about it.`,
  }),
  province: phrasebook({
    name: `#word#mark / The #word# March / Upper #word# / Nether #word# / Old #word# / Outer #word# / {temperate} #word#shire
      {grassland|savannah} The #word# Plain / {highland|tundra} #word# Moor / {polar|tundra|volcanic|badlands} The #word# Barrens`,
    passing: `In #region# they keep their own calendar, and it was a holiday. / The people of #region# deny being part of anything.
      We crossed #region# without noticing, which gave offence.`,
  }),
};

/** Titles, captions, mottoes and the road. `#land#` is the realm's own name. */
export const LAND_PHRASES = phrasebook({
  title: `The #polity# of #land# / The #polity# of #land# / The #polity# of #land# / The #outlined# of #land# / The #outlined# of #land#
    #land# and Its Marches / The Whole of #land# / #land# from End to End / Greater #land# / The Ancient #polity# of #land# / A True Map of #land# / The #provinces.capitalize# Lands of #land# / All #land#, Newly Surveyed / The #forlorn# #polity# of #land#`,
  polity: `Kingdom / Realm / Duchy / Crown / Dominion / Principality / Commonwealth / Queendom / {sultry} Satrapy / {chilly} Jarldom
    {temperate} Margravate / {dragon|wizard-tower} Protectorate / {temple} Holy See`,
  outlined: `{island} Isle / {island} Great Island / {archipelago} Isles / {archipelago} Sundered Isles / {coast} Coasts / {coast} Seaboard
    {inland-sea} Shores / {inland-sea} Ring / {valley} Vale / {valley} Long Valley`,

  caption: `#land#: #boast#. #advice# / #season.capitalize# in #land#, where #custom#. #advice# / #land#: #boast#. You leave #start# #purpose#.
    In #land#, #custom#. You are bound for #goal#, #purpose#. / #history# #advice# / #history# You set out from #start# #purpose#.`,
  boast: `#provinces# provinces and one good road / #provinces# provinces, barely on speaking terms / founded by mistake and kept up out of pride
    never conquered, or not so that it noticed / larger than its neighbours think / chief exports, #food# and younger sons
    {archipelago} more edge than middle / {island} all the coast a country could want / {inland-sea} a country with a hole in it
    {valley} long, narrow and downhill / {alpine} twice the size if ironed / {volcano} warm underfoot / {marsh} dry in places / {sands} a beach that got out of hand`,
  custom: `the law changes at every milestone / the crown goes to whoever it fits / taxes are paid in #drink# and collected slowly
    each province keeps its own time / the anthem has #many# verses and no tune / maps are taxed by the mountain / the royal #beast# outranks the bishops
    {chilly} summer is a matter of record / {sultry} all business is done before dawn / {ferry} the ferryman is the real government
    {pass} the gatekeepers marry only each other / {bridge} the bridge has its own ambassador
    the calendar is set by auction / a handshake is binding and a wink is treason / the post is slower than rumour but less accurate
    every third #trade# is a baron / the coins show whoever is expected next / it is illegal to be lost without a licence`,
  history: `#land# has had #many# kings, #few# of them at once. / #land# was won at cards, and the loser is thought to have cheated.
    The borders of #land# were drawn by someone who had to walk them. / #land# has been at war for #many# years, and would like to know with whom.
    {mountains} #land# would be one country if it were not for #mountains#. / {river} Half of #land# is on the wrong side of #river#; opinions differ as to which.
    #sea.capitalize# has been claimed by #land#, and has not replied. / Much of #land# is #forest#, and the rest is worried about it.
    #land# was promised to #few# different people, and is keeping quiet. / The first king of #land# meant to go further, but the #beast# sat down.
    Nobody has ruled all of #land# since the roads got bad. / #land# has a navy, on paper, and keeps the paper dry.
    The laws of #land# fill #many# volumes, of which one can be found. / #marsh.capitalize# has swallowed #few# armies, and #land# counts it as a regiment.
    #land# measures its wealth in #food#, and is doing nicely. / Every map of #land# is a state secret, including this one.`,
  advice: `Allow #few# weeks from #start# to #goal#. / {pass} The pass is shut, and the garrison likes it that way. / {bridge} Have your papers ready at the bridge.
    {ferry} The ferry leaves when it is ready. / Take no short cuts over #mountains#. / Keep to the road in #marsh#. / Carry water across #desert#.
    Whatever you hear from #cave#, keep walking. / Nobody has the key to #dungeon#, or needs one. / {serpent} The serpent is shown actual size.
    {volcano} The volcano is not expected to do anything. / Change your money at #start#. / Be out of #forest# by dusk.`,
  motto: `one crown one road and several opinions / the realm ends where the ink ran dry / we were here first or soon after
    what the mountains part the tax unites / every province is the middle of the world / held by right and by being hard to get to
    the king is far and the mud is near / may our borders be where we left them / slow to anger and to everything else
    {!valley} the sea is our wall and it leaks / {valley} all things come down the river in time / {chilly} we endure and we mention it
    {sultry} the sun is our oldest creditor / long may it be roughly this shape`,

  departure: `We left #place# in #season#, #purpose#. / It was #season# when we set out from #place#, #purpose#. / We started from #place#, #purpose#, and one #beast# between us.`,
  visit: `At #place#, #scene#. / We turned aside for #place#, where #scene#. / A long day brought us to #place#; #scene#. / Of #place# I recall only that #scene#. / Next came #place#, where #scene#. / Against advice we called at #place#; #scene#.`,
  arrival: `So we came to #place#, where #scene#. / At last we reached #place#, and #scene#. / The road gave out at #place#; #scene#.`,
  pass: `The fort in the pass held our #token# up to the light for an hour. / At the pass they took the #token#, and the last of the #food#.
    We showed the #token# at the pass, and the garrison asked what year it was.`,
  bridge: `The bridge-keeper bit our #token#, and let us over. / We crossed the great bridge on the strength of the #token#, one at a time.
    At the guarded bridge nobody had ever seen the #token# before, and they had to look it up.`,
  ferry: `The ferryman took the #token# and handed us the oars. / We gave up the #token# at the ferry, and shortly afterwards our breakfast.
    The #beast# went on the ferry as luggage, the #token# being good for people only.`,
});
