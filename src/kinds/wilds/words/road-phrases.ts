import { phrasebook } from '../../../words/phrases.ts';

/** The sentences of a travelogue. */
export const ROAD_PHRASES = phrasebook({
  departure: `We left #start# #early#, #purpose#. / We set out from #start# #early#, #purpose#.
    #few.capitalize# of us and #beast.a# left #start# #purpose#.
    We were sent out of #start# #purpose#. / We started from #start# #early#, #purpose#.`,
  early: `at dawn / before breakfast / on a Tuesday / two days late / against advice / at the third attempt
    on market day / after a long lunch / in borrowed boots / without waking anyone / to no applause
    {chilly} in all the clothes we owned / {sultry} before the heat was up / {mild} in a fine drizzle
    {spring} on the first day of spring / {summer} at midsummer / {autumn} late in the autumn / {winter} at midwinter`,

  wayside: `At #place#, #scene#. / At #place#, #scene#. / We stopped at #place#, where #scene#.
    The road brought us by #place#, where #scene#. / Then came #place#: #scene#.
    Of #place# we remember chiefly that #scene#. / We had been warned about #place#, and sure enough #scene#.
    We rested the #beast# at #place#; #scene#. / When we passed #place#, #scene#.
    The diary for #place# says only that #scene#.`,
  detour: `We turned aside for #place#, where #scene#. / A side road took us to #place#, where #scene#.
    A wrong turning gave us #place#: #scene#. / We lost half a day to #place#, where #scene#.
    It was a mile out of our way to #place#, where #scene#. / Nobody will admit to suggesting #place#, where #scene#.
    Off the road, at #place#, #scene#. / We voted to see #place#, and there #scene#.
    Over at #place#, #scene#. / We made time for #place#; #scene#.`,
  arrival: `We reached #place# #late#. / We came to #place# #late#. / The road gave out at #place#, and so did we.
    And so to #place#, #late#. / We limped up to #place# #late#. / The #beast# was first to #place#, by some hours.
    We had stopped believing in #place# about an hour before we arrived. / The last mile to #place# was the longest three we had done.
    The road ended at #place#, where #scene#. / At last there was #place#: #scene#.
    When we got to #place#, #scene#. / Our journey ended at #place#, where #scene#.`,
  late: `at dusk / on the ninth day / with the last of the light / on the last of the #food# / a week overdue
    by moonlight / in what was left of our boots / barely on speaking terms / sooner than we deserved`,

  waterBridge: `{water} We paid a penny at the bridge to a man who, it turned out, was only fishing.
    {water} Something under the bridge asked us a riddle, and had forgotten the answer.
    {water} We leaned on the bridge and watched the water do the travelling.
    The #beast# considered the bridge for an hour, and then crossed it as if we had been the delay.
    A notice on the bridge gave the greatest safe load, and had been corrected downwards twice.
    {ice} We used the bridge out of politeness, the ice being much the sounder.
    {ice river} Under the bridge a duck was walking about, looking for the river.
    {lava} We took the bridge at a run, with our soles smoking.
    {lava} Halfway over the bridge the #food# began to cook.`,
  chasmBridge: `We crossed the bridge one at a time, in order of how much we would be missed.
    On the bridge we were told not to look down, which had not occurred to us until then.
    The #beast# went over the bridge blindfolded, and we envied it.
    Halfway across the bridge we met a goat, and it was we who went back.
    The builder of the bridge has a monument at one end, and none of us asked why.
    We all sang on the bridge, rather high.`,
  ford: `{water} The ford was knee-deep, as promised, though they had not said whose knee.
    {water} We carried our boots over the ford and dropped them on the far side, in a puddle.
    {water} The #beast# stopped in the middle of the ford to think about its life.
    {water} At the ford we learned which of the bags was the one with the salt.
    {water chilly} The ford took a minute to cross, and our feet came back to us about noon.
    {ice} We crossed the frozen ford in a variety of positions.
    {ice} The ford was solid ice, and the #beast# went over it sitting down.
    {lava} We crossed where the lava had a crust on it, and did not linger.`,

  incident: `The milestones disagreed, and we believed the kindest. / A dog joined us for six miles, on business of its own.
    We met a pedlar going the other way, who looked at us with pity. / The #food# ran low, and conversation with it.
    For a whole afternoon nothing happened, and we have often talked of it since.
    #bird.a.capitalize# followed us for a day, in a professional sort of way.
    We asked the way of a child, who asked what it was worth. / Somebody began a song, and was spoken to.
    The #beast# ate part of the map, and we went round that part. / We passed one boot, standing upright, and a mile later the other.
    We were robbed by a beginner, and gave him some advice. / There was a disagreement about north.
    That night we finished the #drink#, to save carrying it. / A signpost had been turned round so often that it was right.
    We overtook a funeral, and later it overtook us. / One of us had a stone in a shoe, and then we all had to hear about it.
    A man mending the road said that it would be very nice when it was finished. / We took turns to be the one who had said so.
    We shared a fire with a tax collector, who was lonely. / Somebody’s knee foretold rain, and would not be drawn further.
    A messenger galloped past, and an hour later galloped back, more slowly. / We held a meeting about the cooking.
    The #beast# got into the #food#, and showed no remorse. / We came on a gate with no fence, and shut it behind us.
    An old woman with a load of sticks overtook us, twice. / The tent went up at the first attempt, and came down at about two.
    We were told that it was just round the corner, by someone who had never been. / We played I Spy until it had all been spied.
    There were a great many stars that night, and a root under every hip. / A hermit came out to tell us how little he missed people.
    {snow} We followed some tracks in the snow with growing confidence, until we recognised them.
    {snow} It snowed in the night, and we had to guess which lump was the #beast#.
    {freezing} Our words froze as we spoke, and we had the whole quarrel again over the fire.
    {freezing} We cut the #drink# into slices. / {chilly} The wind went through us, to save going round.
    {chilly} We slept in a heap, taking turns to be the outside.
    {sultry} At noon we took turns in the shadow of the #beast#. / {sultry} The road wobbled in the heat, and so did we.
    {scalding} The eggs we had packed raw were ready by eleven. / {sultry} The flies came with us, changing shifts at dusk.
    {mild} It came on to rain, in a settled, family sort of way. / {mild} We had four kinds of weather before lunch, and dressed for the other one.
    {mild spring} Everything that could bud, bleat or nest was doing so. / {mild summer} We lay down for a minute among the bees, and that was Wednesday.
    {autumn !sultry} Geese went over, making better time. / {mild autumn} The mornings smelled of smoke and cold apples.
    {winter !sultry} The day got up late and went to bed after lunch.
    {mud} The mud took a boot from each of us, like a toll. / {swamp} Small lights offered to show us a quicker way.
    {swamp !chilly} The frogs stopped all at once, and we wished that they would go on.
    {sand} There was sand in the bread, the bedding and the jokes. / {ash} Ash settled on us until we looked like our own monuments.
    {volcanic} The ground was warm to sleep on, and now and then turned over.
    {heath} The heather looked like a mattress and was not. / {moss} The moss took our footsteps and gave nothing back.
    {grass !chilly} The wind went through the grass ahead of us like someone looking for a key.
    {dirt} Our dust arrived everywhere a little before we did. / {rainforest} It rained at four, as it had at three.
    {desert} We were shown a fine city on the horizon, and told to take no notice.
    {tundra|polar|grassland|savannah} There was so much sky that we took to looking at our feet.
    {highland} Every summit turned out to be the foot of the next. / {badlands} The country looked as if it had been dug over for something and not put back.
    {herd} A herd stopped chewing to watch us pass, and we felt that we had been the day’s event.
    {spire} We gave names to the rock spires, mostly of people we knew. / {reeds} The reeds passed some remark about us along the bank.
    {waterfall} Somewhere a waterfall was going on and on about it. / {field} A scarecrow in the fields had a better coat than any of us, for a time.
    {volcano} The volcano coughed in the night, and we all lay listening like parents.
    {island} It is hard to get lost on an island, and it took us until the second day.`,
});
