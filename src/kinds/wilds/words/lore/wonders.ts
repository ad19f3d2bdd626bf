import { lore } from './lore.ts';

export const WONDERS = {
  geyser: lore({
    sight: 'a geyser',
    name: `#word#’s Kettle / The #word# Geyser / #word# Spout / #word#’s Temper / The Breath of #word#
      Old Punctual / The Great Sneeze / #someone#’s Kettle / Old Unreliable / The Grumbler`,
    title: `Waiting for the #word# Geyser / #word#’s Kettle Is On / The Great Geyser of #word#
      Stand Back from #word# Geyser / Washday at #word# Geyser / The #word# Geyser Is Late
      Steam over #word# Spout`,
    legend: `All the clocks in the district are set by #place#, so nobody can prove that it is late.
      Whatever is dropped into #place# comes back within the hour, clean and much smaller.
      #place.capitalize# goes off whenever somebody tells a lie, about every nine minutes.
      They say a cook is shut in under #place#, and that she has every right to be angry.
      #place.capitalize# has never once performed for an important visitor.`,
    motto: `hold it in for an hour and then tell everyone / the earth has a kettle on for somebody
      wait a little longer and a little further off`,
    scene: `we waited two hours, bent to lace a boot and missed it / we put in a pudding and caught it, done, on the way down
      we had our first hot bath in a month, without being asked / the ground cleared its throat and we all stood back
      a stranger’s shirt came down on us, beautifully clean
      an old man said “Any minute now”, and had clearly been saying it for years / everything smelled of eggs, and by evening so did we / we held out the teapot and hoped`,
    reward: `A hot bath, at long last / It throws up opals now and then / The steam cures any cough
      Dinner cooked in nine seconds / Mud that takes off ten years
      Eggs boiled while you wait / A crust of silver round the rim / Hot water for life, in one flask`,
    hook: `It is late, and the ground bulges / It coughed up a helmet today / Do not stand on the warm bit
      It has started to whistle a tune / Laundry done, at your own risk
      Something down there knocks first / It only goes off for liars / A hat has been up there all day`,
    errands: `A stain that nothing will shift / Drop it in, and stand well back
      with a tablecloth that had defeated three laundresses
      The stain is gone, and we have a very clean handkerchief.

      The only clock has stopped / Fetch the right time
      to fetch the right time, the only clock having stopped
      We have the time to the second, and are now wondering how to carry it home.

      A boy has corked something / Pull the bung, and run
      on hearing what a small boy had done with a bung
      The bung came out at a touch, and has not yet come down.`,
  }),
  crystals: lore({
    sight: 'a cluster of giant crystals',
    name: `The #word# Crystals / #word#’s Glass / The Shards of #word# / #word#’s Teeth / The #word# Prisms
      The #uncanny# Shards / The Glass Choir / The Chandelier / #someone#’s Diamonds`,
    title: `The Singing Crystals of #word# / Daybreak at the #word# Crystals / The Crystal Garden of #word#
      Seen in the Crystals of #word# / A Shard of #word# Crystal / How the #word# Crystals Grow
      The #uncanny# Crystals of #word#`,
    legend: `The crystals at #place# grow an inch a year, and faster if praised.
      Light takes so long to get through #place# that you can still see last summer.
      The crystals at #place# hold one note, and every dog for #many# miles knows it.
      A chip from #place# would buy a house, if it did not always find its way back by morning.
      Each face of #place# shows you as you might have turned out, and visits are limited to ten minutes.`,
    motto: `we are only salt that took its time / the light goes in and thinks it over
      be clear and be patient and have an edge`,
    scene: `we saw ourselves forty times over, all needing a wash / somebody coughed and it rang for an hour
      our back teeth sang until we were a mile off / we watched a party go by in the glass who had passed there years ago
      the #beast# fell in love with its reflection and had to be led away
      the light came apart and we walked through the pieces / a jeweller was sitting with his back to them, breathing slowly / we heard our own conversation again, an hour later and better put`,
    reward: `A shard that stores daylight / Splinters worth a year’s wages / See where you left it, whatever
      A prism that splits truth from lie / One note that shatters locks
      A sliver that cuts anything / A rainbow, to take away / Hold one and hear the truth`,
    hook: `There is someone inside one / Your reflection is running late / They have changed key
      No singing, by order / They grew a yard last night
      One of them is hatching / They ring when a king dies / A jeweller sits here, weeping`,
    errands: `The choir has lost its note / Strike one, and hum it home
      to fetch the note that the choir had lost
      We took turns humming the note all the way back, and it arrived only slightly flat.

      A seer has cracked her ball / Choose a clear piece, uncracked
      to find a replacement for a fortune-teller, who had not seen it coming
      We picked out a new crystal for her, looked in, and saw ourselves dropping it.

      A stolen shard cries all night / Fit it back among the rest
      with a stolen shard that cried at night
      The shard went home, and the whole cluster rang a chord that we felt in our boots.`,
  }),
  cave: lore({
    sight: 'a cave mouth in a cliff',
    name: `#word# Cave / #word# Grotto / The Mouth of #word# / #word# Cavern / #word#’s Larder
      The #uncanny# Cave / #someone#’s Cave / The Long Yawn / The Back Door / Mind-Your-Head`,
    title: `The Cave of #word# / Into #word# Cavern / The Breath of #word# Cave / No End to #word# Cave
      A Ball of String for #word# Cave / Who Lives in #word# Cave / The Echo of #word# Cavern`,
    legend: `#place.capitalize# breathes in all morning and out all afternoon.
      A goose that went into #place# came out #many# miles away, with a changed outlook.
      A piper walked into #place# to see how far it went, and on quiet nights he is still finding out.
      The paintings in #place# are thirty thousand years old, except for the one of you.
      The hermit of #place# has moved further in #few# times, on account of visitors.`,
    motto: `it is only dark until you are used to it / tie the string to something you can trust
      the way in is a good deal easier to find`,
    scene: `we called hello and the echo asked who wanted to know / a great many strings led in, all tied to the same rock
      the bats went out at dusk like a long sentence / we went in as far as the candle thought wise
      someone long ago had drawn round a hand, and it fitted
      a sign said “No bear”, in large, clumsy letters / the hermit had gone to stay with friends / a drip had been working on one spike since before kings, and we did not interrupt`,
    reward: `Robbers’ loot; robbers are out / Cheeses, forgotten and superb / A dry bed and stacked kindling
      The hermit’s one good idea / Pearls, grown from the drip
      Mushrooms that glow for a week / A bear’s savings, in honey / A short cut, for the thin`,
    hook: `The echo adds remarks of its own / A string leads in, still taut / Tracks go in; larger come out
      Warm air, and a smell of toast / Faint bagpipes, far below
      The bats have left in a body / Somebody has put out a doormat / The paintings are still wet`,
    errands: `The prize goat has gone missing / Follow the bleating in
      on the track of a prize goat
      We came out with the goat and a second, paler goat that nobody can account for.

      The echo has stopped answering / Go in and see if it is all right
      to look in on an echo that had stopped answering
      The echo was quite well, and had only been waiting for someone to say something worth repeating.

      A cheese has come of age / Fetch it out; it may resist
      to collect a cheese laid down by a great-grandmother
      The cheese came quietly in the end.`,
  }),
  portal: lore({
    sight: 'a magical portal',
    name: `The #word# Gate / #word#’s Door / The #word# Portal / The Arch of #word# / #word#’s Way Out
      The #uncanny# Door / The Door to Elsewhere / The Other Way / The Draught / The Wrong Door`,
    title: `The Door to #word# / Who Left the #word# Portal Open / Through the Portal of #word#
      The Far Side of #word#’s Door / A Draught from the #word# Portal / One Way to the #word# Gate
      The #uncanny# Portal of #word#`,
    legend: `Everyone who goes through #place# comes back the same day, very slightly left-handed.
      #place.capitalize# was opened for a moment, #many# years ago, to let out a wasp.
      On the other side of #place# is a country just like this one, where you kept up the violin.
      Nothing has ever come out of #place# but a draught and, once, an apology.
      #place.capitalize# leads somewhere different each day, and the cat has tried them all.`,
    motto: `elsewhere is only here to other people / please shut this world behind you
      you may come back but not to the same place`,
    scene: `we threw in a stone and somebody threw back a better one / it smelled of rain on a street we had all once lived in
      we met ourselves coming out, and were advised against it / the #beast# put its head through and has been smug ever since
      we counted the party afterwards and were one up
      we put in a stick and drew it back in blossom / a customs officer had been posted, and was unsure which way to face / we could hear, faintly, someone calling us in for tea`,
    reward: `A short cut to almost anywhere / Lost things wash up here / Coins from kings who never were
      An hour in the life you missed / Fruit from another summer
      Yesterday, on a day return / Your other self leaves presents / A key to the other side`,
    hook: `It is open a little wider today / Someone like you just went in / A hand passes out a note
      Wipe your feet both ways / The draught smells of cinnamon
      There is a queue on the far side / It has been propped with a boot / The cat went in; two came out`,
    errands: `A stranger is in the wrong world / See the stranger home
      with a polite stranger who had two shadows and wanted to go home
      The stranger stepped through and waved, and left us one of the shadows for our trouble.

      There is a draught from nowhere / Shut the door, from this side
      to trace a draught that had been bothering everyone for years
      We shut the door on the draught, and are almost certain that this is the side we started on.

      A letter for no known country / Post it through, and wait
      with a letter addressed to a country that does not exist
      The reply came at once, dated last week, and thanked us for the socks.`,
  }),
  'floating-isle': lore({
    sight: 'an island of rock floating in the air',
    name: `#word# Aloft / Upper #word# / The Isle of #word# / #word#’s Perch / High #word#
      The #uncanny# Isle / The Loose Acre / The Unmoored Isle / Neverdown / The Oversight`,
    title: `The Floating Isle of #word# / #word# Will Not Come Down / The Day #word# Floated Off
      Under the Isle of #word# / A Ladder to the Isle of #word# / #word#, Adrift in the Air
      The Shadow of Floating #word#`,
    legend: `#place.capitalize# went up #many# years ago, during a dispute about ground rent.
      #place.capitalize# stays up because nobody has had the heart to explain.
      The owner of the land under #place# is suing for the daylight.
      #place.capitalize# sinks a little on sad days, and the neighbours take turns to cheer it up.
      Things fall from #place# now and then: mostly pebbles, once a slipper.`,
    motto: `what goes up may simply prefer it there / the ground is a habit like any other
      we have risen above all that sort of thing`,
    scene: `we walked underneath rather quickly, with our shoulders up / a pebble slipped from a pocket and fell upwards
      we all weighed a little less, and the #beast# skipped / somebody overhead shook out a tablecloth
      we sheltered from a shower under forty thousand tons of rock, and did not enjoy it
      a man was waiting underneath with a deed and a long pole / we looked for the wires, as everybody does / a worm fell on us, looking astonished`,
    reward: `A pebble that halves your load / Nobody has ever looted the top / Eggs of a bird that never lands
      A flask of spare lightness / The best view in the world
      Feathers from above the weather / Soil that grows things downwards / A rope, and a head for heights`,
    hook: `It is lower than last year / Someone up there is waving / Hats are advised underneath
      It has begun to drift north / Dropped things fall upwards
      Its tether has been cut / Bells, from up there, on Sundays / Its shadow has stayed behind`,
    errands: `A rock is stuck on the ceiling / Let it go, right underneath
      with a rock on a string, which tugged
      We untied our rock, and it went up like a lark and fitted exactly.

      The ground rent is overdue / Serve notice, by kite
      with a kite and a demand for ground rent
      The answer came down round a stone, and asked us which ground we had in mind.

      A note fell: Send more string / Tie it on when the hook comes down
      in answer to a fallen note that said “More string”
      A hook took the string up, and an hour later came a second note, saying “Not that kind”.`,
  }),
  'fallen-star': lore({
    sight: 'a fallen star glowing in its crater',
    name: `#word#’s Star / The Star of #word# / #word# Crater / #word# Starfall / #word#’s Wish
      The #forlorn# Star / The Visitor / The Great Dent / Heaven’s Ember / #someone#’s Wish`,
    title: `The Star That Fell on #word# / The Fallen Star of #word# / #word#’s Star Is Still Warm
      One Star Fewer over #word# / Who Wished on #word#’s Star / Starfall at #word# / By the Light of #word# Crater`,
    legend: `Somebody wished on #place# a good deal too hard.
      Since #place# came down, one constellation has had a limp.
      You can read by #place# at midnight, though the book will end differently.
      #place.capitalize# fell #many# years ago and is still too hot to argue over.
      On clear nights #place# glows brighter, and something overhead blinks back.`,
    motto: `i have come a long way and would like to rest / be careful how hard you wish for things
      it looked much softer from up there`,
    scene: `we warmed our hands on something older than the sun / we each made a wish, and it seemed tactless
      our shadows pointed the wrong way all night / it ticked as it cooled, like an oven after a feast
      the #beast# drank from a puddle and glowed faintly until Thursday
      an astronomer was crossing it off a list / somebody had put a blanket over it, and then a second blanket / we baked potatoes, which tasted of a long way away`,
    reward: `Sky iron, enough for one blade / One wish left in it, perhaps / A chip to read by for ever
      Glass beads all round the rim / Warmth that lasts you all year
      Stardust, by the ladle / A compass needle that points up / Sleep here and dream of far off`,
    hook: `It has a crack, and it is tapping / The others are looking for it / It brightens when you speak
      Three kings have asked the way / Moths the size of plates
      It is cooling, and it is afraid / Someone has tucked it in / It rises an inch each night`,
    errands: `A child wished, and is sorry / Apologise to the star
      with a child who had wished too hard and wanted to say sorry
      The child said sorry, the star glowed a little warmer, and we think that no offence was taken.

      The smith wants iron from the sky / Chip off a pound, with tongs
      with tongs and a bucket, to fetch a pound of sky
      We have our pound of sky in the bucket, and have not needed a candle since.

      There is a gap in the night sky / Check the number on the back
      to identify a missing star for the almanac
      The missing star was the one we had been steering by, which explains a good deal.`,
  }),
};
