import { lore } from './lore.ts';

export const GIANTS = {
  colossus: lore({
    sight: 'a huge weathered statue',
    name: `The #word# Colossus / Old #word# / Stone #word# / #word# the Great / #word#’s Likeness
      The #forlorn# King / Old Stoneface / The Great Nobody / The Long Frown`,
    title: `The Colossus of #word# / Under the Gaze of Stone #word# / The Stone Face of #word#
      #word#, Larger Than Life / The Statue That Was #word# / What the #word# Colossus Sees
      The #forlorn# Colossus of #word#`,
    legend: `#place.capitalize# was carved so that one name should never be forgotten, and opinions differ as to which.
      #place.capitalize# is said to be a poor likeness, and life size.
      Old drawings of #place# show it facing the other way.
      #place.capitalize# speaks once a century, and has so far said “Now” and “then”.
      The empire that raised #place# has vanished, and the #bird.s# are very grateful for the ledge.`,
    motto: `look on my works and tell me where they went / i was somebody and this was my nose
      the sculptor was told to be honest and fled`,
    scene: `#bird.s# were nesting in the royal ear / we all felt that it looked like somebody’s #kin#
      we ate our lunch under an expression of enormous disappointment / the wind in the stone made a noise like someone about to speak
      we were watched out of sight, which took until evening
      a guide told us who it was, and a second guide told us who it was / we stood on each other’s shoulders and reached nothing of interest / somebody had been up and given it a moustache`,
    reward: `Whisper a wish in its ear / A room behind the eyes / The sculptor’s wages, walled in
      Its tears cure short sight / Stand here and be obeyed all day
      Wild honey in the nostril / It grants one small audience / An eye of real sapphire, loose`,
    hook: `It was not frowning last year / A hermit lives in the left ear / It hums at sunrise
      It looks a good deal like you / Someone has been chipping it free
      Its lips have moved since spring / Somebody still leaves it taxes / The name has been chiselled off`,
    errands: `A stone tooth is in the turnips / Put it back where it came from
      with a stone tooth the size of a bread oven
      The tooth went in with a click, and the famous frown turns out to have been toothache.

      News must be broken to a king / Say it in the great stone ear
      to tell a stone king that his empire had fallen
      The king took the news without moving a muscle, but a little grit ran down.

      A wager on the length of a nose / Measure it, before witnesses
      with a tape, to settle a bet about a nose
      Both sides were wrong about the nose by a yard, and then it sneezed.`,
  }),
  'giant-bones': lore({
    sight: 'a giant’s ribcage and skull',
    name: `#word#’s Bones / The Ribs of #word# / #word#’s Remains / The Bones of #word# / #word#’s Ribs
      The Giant’s Rest / The Great Ribs / Old Rattle / The Late Giant / Marrow Hall`,
    title: `The Bones of #word# / Where the Giant #word# Lay Down / Through the Ribs of #word#
      The Late Giant #word# / All That Is Left of Giant #word# / The Wind in #word#’s Ribs
      Nobody Buried the Giant #word#`,
    legend: `The giant at #place# lay down for five minutes, some time before the invention of the wheel.
      #few.capitalize# families claim to have killed the giant at #place#, who choked on a cow.
      Scholars who have measured #place# agree that it was a child.
      When the wind is in the east, #place# can be heard for miles, in the key of D.
      Nobody minds the bones at #place# so much as the tooth marks on them.`,
    motto: `i was the smallest of seven brothers / the bigger they are the longer they stay
      i only lay down to rest my eyes`,
    scene: `we pitched the tent about where the heart had been / the wind played the ribs all night, and knew only one tune
      the #beast# looked thoughtful for the first time in its life / we stood inside the skull and had an unusually large idea
      we paced out a rib and then, for no reason, looked behind us
      a family had moved into the skull and put up curtains / the guide said that it had been a martyr to its back / we found a button, and six of us had lunch on it`,
    reward: `One gold filling, cartload size / What it swallowed is still there / Marrow that makes you taller
      A knight’s gear, undigested / Ivory for the carrying
      Its ring would do for a cartwheel / A splinter makes an unbending bow / Its purse, and one huge penny`,
    hook: `Something bigger did this / Its mother is still looking / A rib has gone since Tuesday
      Someone leaves very large flowers / The skull repeats what you think
      The bones are knitting / A very large dog has been digging / They are warm in the mornings`,
    errands: `A giantess asks after her son / Find him, and think what to say
      on behalf of a very old giantess, whose boy was late home
      We have decided to tell the giantess that her boy has settled down.

      The doctor needs powdered giant / Scrape one ounce from a rib
      with a nutmeg grater and a prescription
      We grated an ounce of rib and said thank you, and the patient is now well and seven feet tall.

      The dog has brought home a toe / Put it back with the others
      with a toe bone, on a cart, that the dog had brought home
      We laid the toe in its place, and the whole skeleton seemed to stretch.`,
  }),
  'giant-sword': lore({
    sight: 'a giant’s sword stuck in the ground',
    name: `#word#’s Sword / The Sword of #word# / #word#’s Blade / #word#’s Hilt / The #word# Blade
      The #forlorn# Blade / The Giant’s Bodkin / The Last Argument / Old Rust / The Near Miss`,
    title: `Where #word# Left His Sword / The Sword of the Giant #word# / Nobody Draws #word#’s Sword
      Rust on the Blade of #word# / What #word#’s Sword Pins Down / In the Shadow of #word#’s Sword
      #word# Wants Her Sword Back`,
    legend: `Whoever draws #place# will rule the land, and will frankly be in a position to.
      #place.capitalize# was not dropped; it is holding something down.
      The owner of #place# said that she would be back for it, and nobody has built nearby.
      #place.capitalize# ended a war in one stroke, by landing between the armies.
      Every compass for #many# miles points to #place#, which explains the roads.`,
    motto: `leave it where it is and ask no questions / put down in anger and never picked up
      this was the short one that she used for fruit`,
    scene: `each of us had a pull at it when the others were not looking / our spoons all swung round to point
      we sliced our #food# by leaning it on the edge / the ground twitched, and the blade held it
      the maker’s mark was the size of a door and said “Small”
      the wind was being cut in two, and went on in halves / a man was selling certificates to say that you had tried / we shaved in the flat of the blade, and then, carefully, with it`,
    reward: `One flake would make a fine dagger / Whet a blade here; it stays keen / Its rust cures cowardice
      A gem has dropped from the pommel / Oaths taken here win battles
      Its shadow cuts any knot / A thread of the tassel: good rope / Touch it and win one argument`,
    hook: `It is an inch higher than it was / Queue here to try your luck / It rings before a war
      Something under it is still cross / Lightning calls most evenings
      Someone has been oiling it / The notches are being added to / A huge glove lies nearby, warm`,
    errands: `The throne is vacant again / Have a pull, like everyone else
      with a hopeful #trade#, the throne being vacant
      The #trade# pulled, nothing moved, and we have never seen anyone so relieved.

      The ground has started to fidget / Knock the blade back in
      with a mallet, the ground having started to fidget
      We tapped the blade down a foot, and something a long way under said a short word.

      A treaty needs cutting in two / Halve it on the edge, exactly
      with a treaty that had to be divided exactly in half
      The treaty was cut so finely that neither side has yet noticed.`,
  }),
  'great-tree': lore({
    sight: 'one enormous tree',
    name: `The #word# Tree / #word#’s Tree / Old Mother #word# / The Tree of #word# / Grandfather #word#
      The #uncanny# Tree / The Eldest / The Parliament Tree / The First Tree / #someone#’s Tree`,
    title: `The Great Tree of #word# / Under the #word# Tree / The Roots of Old #word# / The Tree That #word# Planted
      As Old as the #word# Tree / A Seed from the #word# Tree / Who Lives in the #word# Tree`,
    legend: `#place.capitalize# began as a walking stick, and its owner is expected back.
      There are families in the top of #place# who regard the ground as a rumour.
      #place.capitalize# owns the land it stands on, and has twice won in court.
      One man took an axe to #place#, and you can still see the handle, forty feet up.
      The roots of #place# come up in cellars #many# miles away, and listen.`,
    motto: `i was a seed and nobody stepped on me / grow slowly and outlive the man with the axe
      as much again is underneath your feet`,
    scene: `we joined hands round the trunk and were about thirty people short / a twig fell, and we had firewood for a week
      somebody high up lowered a basket and asked what the ground was like / we found our grandparents’ initials, with the wrong partners
      the weather was different on the far side of the trunk
      we set off round the trunk and met our own camp at teatime / we all slept better than we had since the cradle / a notice nailed up long ago was now out of reach, and still in force`,
    reward: `One seed, heavy as a cannonball / Sap that knits broken bones / Sleep here and wake a year wiser
      A staff, freely dropped / Centuries of magpies’ savings
      A leaf that serves as a tent / Bark tea, good for grief / A bough that points to water`,
    hook: `A door in the trunk, ajar / Someone has chalked an X on it / A rope ladder comes down at dusk
      It drops things on liars / A court sits among the roots
      It has dropped a single key / The carved names are moving up / Something is nesting, very large`,
    errands: `A baby needs a name / Listen for it under the boughs
      with a baby who had not yet been given a name
      The boughs creaked, we all heard it, and the baby will have to make the best of Eeerk.

      The king has ordered it felled / Lose the axe convincingly
      with a royal warrant and a very small axe
      We have reported to the king that we could not find the tree.

      Your #kin# climbed it years ago / Shout up that supper is ready
      to call down #kin.a# who had gone up after a kite
      Next morning our #kin# dropped a note to say “Nearly got it”.`,
  }),
  dragon: lore({
    sight: 'a dragon asleep on its hoard',
    name: `#word#’s Hoard / #word#’s Lair / Old #word#’s Bed / The Hoard of #word# / #word#’s Nest Egg
      The Dragon’s Bed / The Long Smoulder / The Warm Pile / The Treasury / Tiptoe Corner`,
    title: `Do Not Wake the Dragon #word# / The Hoard of #word# / The Dragon #word# Sleeps Late
      Tiptoe Past the Dragon #word# / One Cup from #word#’s Hoard / Here Be #word#, a Dragon
      What the Dragon #word# Dreams`,
    legend: `The dragon at #place# has slept for #many# years, and the whole district wears felt slippers.
      The dragon at #place# knows its hoard to the last spoon, and counts it instead of sheep.
      Most of the kingdom’s money is under the dragon at #place#, where it is thought to be safer.
      They have banned bells, trumpets and hiccups within a mile of #place#.
      The gold at #place# is free to anyone who can lift the dragon off it.`,
    motto: `let it sleep and learn to like being poor / i know exactly how many spoons there are
      here be one dragon which is plenty`,
    scene: `we went by in our socks, carrying the #beast#’s harness / one of us needed to sneeze for a quarter of a mile
      we dried our washing in the dragon’s breath / a coin rolled to our feet and we all looked at it, and rolled it back
      one eye opened, priced us and closed again
      a row of helmets had been set out, like jam pots / we conducted a whole quarrel in gestures / it turned over, and the price of gold moved`,
    reward: `All you can carry in silence / A shed scale, proof against fire / Coins roll off when it snores
      Three crowns, near the edge / It tells secrets in its sleep
      A tooth, shed and razor sharp / Nine swords, nine previous owners / Warm gold, in its sleep unguarded`,
    hook: `The snoring has stopped / Socks only beyond this point / One eye is not quite shut
      A knight is working up to it / Is that an egg?
      It talks in its sleep, about you / The smoke rings spell a name / A clerk is auditing the hoard`,
    errands: `A fool has stolen one gold cup / Put it back before it is missed
      to put back a cup before it was missed
      We slid the cup under a claw, and a voice like a furnace door said, “And the saucer”.

      The treasury wants its tax / Assess the hoard, very quietly
      with a tax demand for a dragon
      We left the tax demand where it would be seen, and have moved house.

      The lullaby is due again / Sing all forty verses, softly
      to sing the lullaby that is due every hundred years
      We forgot the last verse of the lullaby, and the dragon, without waking, hummed it.`,
  }),
};
