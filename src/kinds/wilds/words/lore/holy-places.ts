import { lore } from './lore.ts';

export const HOLY_PLACES = {
  abbey: lore({
    sight: 'an abbey',
    name: `#word# Abbey / #word# Priory / Saint #word#’s / #word# Minster / The Abbey of #word#
      #virtue# Abbey / The Abbey of Whispers / Little Mercy Priory / Lentlong Abbey`,
    title: `The Bells of #word# Abbey / Late for Vespers at #word# Abbey / The Silence of #word# Abbey
      Saint #word#’s Other Abbey / A Pilgrimage to #word# Abbey / The Abbess of #word#
      Bread and Board at #word# Abbey`,
    legend: `The monks of #place# took a vow of silence #many# years ago, in the middle of an argument.
      #place.capitalize# holds the skull of its founder, and a smaller one from when he was a boy.
      The sisters of #place# pray for the whole world in alphabetical order, and have reached F.
      #place.capitalize# is known for its austerity and its forty kinds of cheese.
      One hymn has been going on at #place#, in shifts, since before the road was made.`,
    motto: `work and pray and shut the door behind you / all shall be well but not before supper
      say little and let the bell say the rest`,
    scene: `a silent brother made it perfectly clear what he thought of our boots
      we were woken at two, four and five to be told that it was night / they blessed the #beast#, who needed it
      the soup was thin and the library magnificent / we were shown the founder’s finger, one of fourteen
      we confessed what we could remember and were asked to be brief
      the gatekeeper forgave us before we had done anything / a monk had spent nine years on one capital letter / grace was longer than dinner, and more filling`,
    reward: `Sanctuary, and second helpings / The brothers’ strongest cordial / A book that is chained for cause
      One sin forgiven in advance / A salve that mends anything
      Honey from very devout bees / They will copy any document / A pilgrim’s badge: no more tolls`,
    hook: `The bell rang thirteen last night / One monk too many at supper / The relic has been swapped
      A novice wants a letter smuggled / Soup for all who can stay silent
      The abbot has been replaced / Chanting, from the empty crypt / The cellarer is taking bets`,
    errands: `A saint’s tooth has turned up / Restore it to the rest of her
      with a saint’s tooth in a snuffbox
      The tooth was received with joy and put with the other sixty.

      Your #kin# means to take vows / Object before the bell stops
      to talk #kin.a# out of taking vows
      We were too late by a day, and have never seen our #kin# look so well.

      A new bell rope is ready / Let them ring for dinner at last
      with ninety feet of new bell rope
      With the new rope they rang all the hours they had missed, and it took until Sunday.`,
  }),
  pagoda: lore({
    sight: 'a tiered pagoda',
    name: `#word# Pagoda / The Shrine of #word# / #word# Shrine / The Pagoda of #word#
      The #uncanny# Pagoda / The Shrine of #virtue# / The Shrine of Echoes / Small Bells Shrine`,
    title: `The Quiet Pagoda of #word# / Wind Bells at #word# Pagoda / A Question for #word# Shrine
      Sweeping the Shrine of #word# / Tea at #word# Pagoda / The Pagoda That #word# Dreamed
      Shoes Off at #word# Shrine`,
    legend: `Each floor of #place# is quieter than the one below, and nobody can bear the top.
      The sage of #place# answers one question a year; last year’s was “Are you the sage?”
      #place.capitalize# is rebuilt a plank at a time, and is both ancient and about twenty.
      There is not one nail in #place#, and visitors are asked not to lean.
      Pilgrims leave a worry at #place#, and may take a smaller one away.`,
    motto: `before wisdom sweep and after wisdom sweep / the bell is empty and that is how it rings
      arrive slowly and you will have been expected`,
    scene: `we asked the meaning of life and were handed a broom / we left our boots at the door and came out to better ones
      the tea took three hours and was worth two of them / a bell was struck as we came and was still sounding when we left
      the old woman sweeping the step turned out to be only an old woman sweeping the step
      we were told to sit and do nothing, and were corrected twice / a novice was raking out our footprints before we had finished with them / we each drew a fortune, and swapped`,
    reward: `One true answer, so ask with care / Tea that undoes a day’s walking / A bell that wards off bad dreams
      Leave your worst memory here / A lesson in falling softly
      A paper crane that finds the way / Rice for a year, in one bowl / An hour of perfect quiet`,
    hook: `The chimes move with no wind / The sage is hiding from pupils / A lamp has gone out, for once
      Your fortune is already tied up / Shoes off; count them afterwards
      A fox is taking the services / The bell rang; nobody struck it / The pupil has beaten the master`,
    errands: `The elders have one question / Ask it, and remember the answer
      with one question, agreed after a year of meetings
      The answer was “probably”, and we are to carry it home with great care.

      Carry a flame, and let it live / Relight the lamp on the top floor
      with a flame in a pot, which was on no account to go out
      The lamp is lit again, and only we know about the business with the tinderbox.

      You have a grudge to be rid of / Set the grudge down and go
      with a grudge that had been in the family for years
      We left the grudge on a shelf with the others, and have rather missed it since.`,
  }),
  'step-temple': lore({
    sight: 'a stepped temple',
    name: `The Temple of #word# / #word#’s Stair / The Altar of #word# / #word# Temple / #word# Ziggurat
      The #uncanny# Stair / The Temple of Noon / The God’s Doorstep / Breathless Temple`,
    title: `All the Steps of #word# / The Temple of Hungry #word# / Noon at the Temple of #word#
      #word#’s Stair to the Sun / Who Sweeps #word#’s Temple? / An Offering for #word#’s Temple
      The #forlorn# Temple of #word#`,
    legend: `#place.capitalize# was built so that a god could come down, and they are still leaving the top clear.
      Nobody has counted the steps of #place# and got the same number going down.
      The god of #place# once demanded hearts, but has been talked down to fruit.
      The priests of #place# bring the sun up every morning, and have never dared take a day off.
      There is a smaller temple inside #place#, and a smaller inside that, and something ticking.`,
    motto: `the gods are at the top and in no hurry / one step for each thing we were sorry for
      the sun comes up because somebody asks`,
    scene: `we climbed to the top and had no breath left to pray with / a clap at the bottom came back as birdsong
      the last priest asked if we had come about the gutters / yesterday’s offering had been eaten, and the plate washed
      the carvings showed a party very like ours, and what became of it
      a man at the bottom sold walking sticks, and a man at the top bought them back / the god was out, but we were allowed to leave a message / every step was a little higher than a knee can go`,
    reward: `A jade mask that fits too well / Centuries of offerings, unswept / A god with time to listen
      The sun’s own spare mirror / A calendar with one extra day
      Rain, to order, once / A feather cloak, moth permitting / Cocoa fit for a god, going spare`,
    hook: `Fresh fruit on a dead god’s altar / One step is hollow / Drums, from underneath
      Volunteers wanted; do not ask / The carvings have your face
      The god is in, and bored / A ball game, for high stakes / There is one more step today`,
    errands: `A stolen idol brings bad luck / Put it back exactly as it was
      to put back an idol that #kin.a# had thought would not be missed
      The idol settled into its ring of dust, and our teeth stopped aching.

      The god is owed a harvest / Carry the basket to the top
      with a basket of fruit for a god
      We put down the fruit, turned our backs, and heard the pips being spat out.

      The days are coming up short / Wind up the sun
      to complain about the length of the days
      We found the handle that winds the sun, and you may have noticed the evenings.`,
  }),
  'stone-circle': lore({
    sight: 'a circle of standing stones',
    name: `The #word# Stones / #word# Ring / #word#’s Dancers / #word# Henge / The Ring of #word#
      The #uncanny# Stones / The Wedding Guests / The Gossips / The Long Meeting / The Slow Dancers`,
    title: `The Stones of #word# / Never Count the #word# Stones / The Slow Dance of #word# Ring
      Moonrise at #word# Henge / Widdershins Round #word# Ring / What the #word# Stones Decided
      The #uncanny# Stones of #word#`,
    legend: `They say the stones at #place# were a wedding party, and that the speeches are not over.
      Nobody has counted the stones at #place# twice and slept well.
      The stones at #place# tell the date exactly, on one day of the year.
      Scholars take #place# for a calendar; the locals say a lid.
      The stones at #place# are in council, and a decision is expected within the age.`,
    motto: `we were only going to stay for one dance / stand still long enough and you are holy
      count us again and see what you get`,
    scene: `each of us counted the stones and we have agreed not to discuss it / the #beast# would go round but not through
      we stepped inside for a minute and came out hungry, with beards / the stones were warm on the side away from the sun
      we had the strong feeling of having interrupted
      we leaned on one and felt it lean back / a man in a sheet asked us if we knew what day it was / it was a different time of day in the middle`,
    reward: `Sleep here and dream the way / Oaths sworn here hold / Silver under the shortest shadow
      Walk round thrice and lose a year / Any wound closes by moonrise
      Ask at dawn and be told the truth / A gap that leads to last spring / Milk left here comes back cream`,
    hook: `One more than there was yesterday / Do not join in the dancing / Compasses sulk here
      Someone has left a chair inside / They hum before bad weather
      One has turned to face the road / Fresh earth under the tallest / Music, when you stop listening`,
    errands: `A fiddler has not come home / Stop the tune and fetch him out
      to fetch home a fiddler who had been hired for one night
      The fiddler said that he would just finish the tune, and that he had only been there ten minutes.

      Two families want a feud ended / Swear the peace where it sticks
      with two families who had agreed to stop
      The peace was sworn at moonrise and lasted very nearly all the way home.

      A pebble keeps rolling one way / Let it join its elders
      behind a pebble that would only roll one way
      The pebble took its place among the others, and we are told to come back in ten thousand years.`,
  }),
  obelisk: lore({
    sight: 'an obelisk',
    name: `#word#’s Needle / The #word# Obelisk / #word#’s Boast / The Pillar of #word# / #word#’s Marker
      The #uncanny# Needle / The Last Word / #someone#’s Needle / The Noon Pillar`,
    title: `The Shadow of #word#’s Needle / What #word#’s Obelisk Says / The Unread Obelisk of #word#
      #word#’s Needle and No Thread / Noon at the #word# Obelisk / The Small Print on #word#’s Pillar
      The #uncanny# Obelisk of #word#`,
    legend: `#place.capitalize# records a great victory; the other side has one just like it.
      Scholars spent #many# years translating #place#, and it is a list of things not to do near it.
      #place.capitalize# marks the exact centre of an empire that nobody can now name.
      Once a year the shadow of #place# points at something, and everyone is careful to be out.
      #place.capitalize# goes down a good deal further than it goes up.`,
    motto: `if you can read this you are standing too near / here something happened that we thought would last
      the rest is continued on the other side`,
    scene: `we took a rubbing, which has since changed its wording / we ate lunch in the shadow, moving along every few minutes
      a king had listed his titles and run out of room for his name
      a scholar had got as far as the second line and would not say why she was packing
      the oldest of the scribbles complained about the road
      we set our watch by the shadow and have been early ever since / the only word we could read was “not” / somebody had left a hat on the very top`,
    reward: `Its shadow points to a strongbox / A word that opens any lock / The lost alphabet, in order
      Touch it and know true north / A law, still good, in your favour
      The password to an empire / Stand in its shadow, unseen / A list of kings, and their caches`,
    hook: `A new line appeared last night / Its shadow runs an hour slow / Your name, spelt almost right
      Warm to the touch, and ticking / A scholar needs a leg up
      It leans towards the guilty / The last line is a countdown / Birds will not fly over it`,
    errands: `A scholar lacks one last line / Take a rubbing of the north face
      with wax and paper, to copy one line for a scholar
      The line, on which her life’s work depends, says that the rest is on the other side.

      Two heirs dispute a boundary / Read what the old law says
      to settle a boundary by the oldest law there is
      It appears that both farms, and the road, belong to a sacred cat.

      A king’s name was spelt wrong / Put it right, with a chisel
      with a chisel, to correct a spelling
      The spelling took one stroke to put right, and somewhere under our feet somebody stopped turning over.`,
  }),
};
