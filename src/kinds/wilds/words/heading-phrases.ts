import { phrasebook } from '../../../words/phrases.ts';

/** Titles, captions and mottoes. `#place#` is the centrepiece, and `#land#` the country's name. */
export const HEADING_PHRASES = phrasebook({
  journey: `{destination} The Road to #place# / {destination} #few.capitalize# Days to #place# / {destination} The Long Way to #place#
    {destination} An Errand to #place# / {destination} As Far as #place# / {destination} To #place# and Back
    {!destination} By Way of #place# / {!destination} A Detour to #place# / {!destination} Turn Off at #place#
    #season.capitalize# at #place# / Within Sight of #place# / Ask at #place# / News from #place#
    {snow} Snow on #place# / #bird.s.capitalize# over #place# / #place.capitalize# by Nightfall`,

  caption: `#legend# #advice# / #legend# #advice# / #setting#. #legend# / #setting#. #legend# / #legend# #summons#`,
  summons: `You leave #start# #purpose#. / You set out from #start# #purpose#.`,
  setting: `#season.capitalize# in the #country# of #land# / #season.capitalize# in #land#, where #custom# / {island} #season.capitalize# on the island of #land#
    {sea !island} The #land# coast, in #season# / #land#, #reputation# / #land#, #reputation# / #land#, #reputation#
    The #country# of #land#, where #custom# / #land#, where #custom#`,
  country: `{grassland} grasslands / {grassland} open country / {forest|taiga trees} woods / {forest|taiga} back country
    {rainforest trees} rainforest / {rainforest} wet country / {taiga|tundra} far north / {tundra} barrens / {polar} frozen wastes
    {savannah} plains / {savannah} dry plains / {desert} desert / {desert|badlands} dry country / {badlands} badlands
    {swamp} fens / {swamp} marshes / {volcanic} burnt lands / {volcanic} cinder country / {highland} uplands / {highland} high country`,
  reputation: `twice conquered and both times given back / left out of the last two atlases / chief export, directions
    population disputed / best seen from #beast.a# / known for its #food# and its long memory / a week from anywhere
    {chilly} nine months of cold and three of draughts / {sultry} closed between noon and four
    {island} entirely surrounded, and used to it / {swamp} land only by courtesy / {volcanic} still cooling
    {highland} mostly uphill / {desert} annual rainfall, Tuesday / {sunken} parts of which are missing`,
  custom: `a mile is a matter of opinion / it is rude to arrive on time / every #beast# has a vote / news comes by #bird#
    debts are paid in #drink# / the #trade# is also the judge / nobody whistles after dark / strangers are counted twice
    {chilly} nobody has seen anyone’s ears / {sultry} shade is left in wills / {swamp|rainforest} nothing has ever quite dried
    {sea} everyone has a cousin at sea / {volcanic} nobody has ever been short of a light / {trees} the trees have right of way`,
  advice: `Allow #few# days from #start#, or #many# with #beast.a#. / Bring your own #food#. / Ask at #start#, and then ask someone else.
    They do not talk about it in #start#. / In #start# they will tell you otherwise. / The #trade# in #start# does tours.
    It is all anyone talks about in #start#. / Start from #start#, and tell someone where you are going.
    Go the extra mile for #sideSight#. / Leave time for #sideSight#. / If you reach #goal#, you have gone too far.
    The road goes on to #goal#, for those who must. / Do not be talked into stopping at #roadSight#.
    {bridged} The bridge is said to be fine. / {forded water} Expect wet feet at the ford. / {chasmBridged} Do not look down from the bridge.
    {lava} Keep off #river#, which is lava. / {lava} Wear thick soles. / {ice} #river.capitalize# is frozen, in most places.
    {water} If you are in #river#, you have left the road. / {water} Do not drink from #lake#.
    {trees} Be out of #wood# by dark. / {cactus} Look before you sit. / Keep well back from #chasm#. / Take no short cuts over #mountains#.
    #dunes.capitalize# may have moved since this was drawn. / {serpent} The sea serpent is not thought to be connected.
    {ship} The ship offshore is not stopping. / {volcano} The volcano is described locally as resting.
    {snow} The road is under the snow somewhere. / {chilly} Bring a second pair of everything. / {sultry} Travel early, and bring a hat.
    {swamp} Follow the road, and never the lights. / {mud} Tie your boots on well. / {waterfall} You will hear the waterfall before you see it.
    {island} It is an island, so you cannot be lost for long. / {herd} Give way to the herds.`,

  inscription: '#motto# / #motto# / #proverb#',
  proverb: `the road is longer than the map admits / whoever reads this has stopped walking / go by the road and come back by the story
    all distances are given in good faith / the last mile is made of all the others / here the mapmaker ran out of ink and nerve
    no road is long to one who stayed at home / turn left at the thing that used to be there
    a short cut is the longest way to learn / we drew what we saw and guessed the rest
    dry socks are the beginning of wisdom / you are not lost but only early for elsewhere
    if found please return to the beaten track / the edge of the map is not the end of the mud
    {chilly} the cold keeps everything but its promises / {sultry} carry water and let the gold lie
    {sea} the sea was here first and will want it back / {river} the river knows the way but will not wait
    {trees} the trees were told and have not forgotten / {peak} the mountain will not mind if you go round`,
});
