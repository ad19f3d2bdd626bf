import { phrasebook } from '../../words/phrases.ts';

/** Captions and travelogues. `#title#` is the map's, `#goal#` its centrepiece and `#place#` the place in hand. */
export const JOURNEY = phrasebook({
  caption: '#legend# #advice# / #setting# #legend# / #setting# #legend#',
  advice: `Bring #few# candles and a long piece of string. / Tell your #kin# where you are going. / Leave the #beast# outside.
    Allow #few# hours down and rather less back. / Visitors are asked to close the gates. / Bring your own #food#.
    The #trade# who drew this map would not go back to check it. / Go in #season#, when it is just as dark.
    {chasm} Do not look down from anything. / {water} Wear boots. / {molten} Do not wear your good boots.`,
  departure: `We tied the #beast# outside #title# and lit the lamps. / We went into #title# one #season# morning, with #food# for #few# days.
    My #kin# waited outside #title# with the #beast#, and called it the harder job. / #bird.a.capitalize# watched us go into #title#, and did not wait.
    We hired #trade.a# to guide us through #title#, who turned out to have hired us for the same reason.
    We drew lots for who should go first into #title#, and then drew them again. / The way into #title# was pointed out to us from a safe distance.
    We made our wills at the door of #title#, which did not take long. / I went into #title# after a hat, and the others came in after me.
    {snow} We stamped off the snow in the doorway of #title#. / {hot|scalding} We went into #title# chiefly for the shade.`,
  stop: `At #place# #visit#. / Next came #place#, where #visit#. / My notes on #place# say that #visit#. / When we came to #place#, #visit#. / Of #place# I recall only that #visit#.`,
  fetching: `{key} The key was at #place#, where anyone might have taken it, and we did. / {key} We found a key at #place#, and argued about who should lose it.
    {key} At #place# we took the key and left a note. / {key} It took us an hour to notice the key at #place#.
    {key} The key at #place# came away so easily that we put it back and took it again. / {key} I carried the key from #place# in my boot.
    {find} The lever at #place# took three of us and some language. / {enemy} We left #place# with a key, and at some speed.
    {find} The #trade# leaned on a lever at #place#, and far off something groaned. / {find} We pulled the lever at #place#, having voted not to.
    {enemy} We won a key at #place#, at the cost of a hat. / {enemy} The #enemy# at #place# parted with the key in the end.`,
  arrival: `The last gate opened on #goal#, and nobody said anything clever. / And so to #goal#, which is larger than it looks on the map.
    We reached #goal# on our last candle but one. / At #goal# we took off our hats, those who still had them.
    I had prepared some remarks for #goal#, and did not make them. / We knew that we were near #goal# by the hush, or thought so afterwards.
    Nothing that we had been told about #goal# was untrue, which was a shock. / The #trade# saw #goal# first, and sat down.
    Then the gate went up, and there was #goal#.`,
  ending: `It was still #season# when we came out, which surprised us. / The #beast# had eaten the directions home. / We came out one more than we went in.
    I have slept with a lamp lit ever since. / My #kin# says that we might have got the same from a book. / We shut the gates behind us, I am nearly sure.
    We had been gone four hours, or by the #beast#’s account a week. / I left my good pencil down there, and there it may stay.
    Daylight seemed rather overdone. / The #trade# has since taken a house on a hill. / Nobody believed us, and we were relieved.
    The #drink# afterwards was the best of my life. / I am told that the string is still there.`,
  mishap: `#incident# / #incident# / #incident# / Our string ran out, so we unpicked the #trade#. / We put out the lamps to see how dark it was, once.
    For a while there was one more set of footsteps than of feet. / We met our own footprints, and they looked tired.
    {bridge} The bridge was sound, in the sense that it made one. / {water} Something in the water kept pace with us, out of interest. / {bridge} We crossed the bridge one at a time, lightest first. / {chasm} I dropped a spoon down the chasm, and am still listening.
    {water} The water was colder than it was deep, and it was deep. / {molten} We toasted the #food# over the lava, and lost the fork.
    {hidden} One stretch of wall sounded hollow, but so by then did we. / Somebody had chalked arrows on the walls, in both directions.
    We ate the #food# in the dark, which improved it.`,
});
