import { lore } from './lore.ts';

export const TOMBS = {
  barrow: lore({
    sight: 'a burial mound',
    name: `#word#’s Barrow / #word# Howe / #word#’s Mound / The Barrow of #word# / King #word#’s Bed
      The #forlorn# Barrow / #someone#’s Howe / The Long Lie-In / Sleeper’s Mound`,
    title: `Who Sleeps in #word# Barrow / The Barrow of King #word# / Tread Softly on #word#’s Mound
      A Light in #word#’s Barrow / Queen #word#’s Barrow / Knock Twice at #word# Howe
      The #forlorn# Barrow of #word#`,
    legend: `The king in #place# will wake in his country’s hour of need, and has slept through #few# so far.
      Everything ever stolen from #place# has been brought back, usually at a run.
      The queen in #place# was buried with her horses, her gold and the last word.
      Put an ear to #place# and you can hear a feast, and somebody asking who that is outside.
      #place.capitalize# has one door, and the bolt is worn on the inside.`,
    motto: `wake me when it is really important / i took it with me and it is no use here
      walk softly for the ceiling is thin`,
    scene: `we lowered our voices without anyone suggesting it / a cup of #drink# left at the door was empty when we looked round
      something underfoot was snoring, about once an hour / we found a spade, a lantern and a hat, but no owner
      a draught came out of the ground smelling of old feasts
      we were asked, from below, to walk round / the #beast# grazed all round it and never on it / we all dreamed of the same large, bored woman`,
    reward: `A torc, if you dare wear it / A bronze blade, lent not given / The dead king pays for news
      A drinking horn that never dries / Amber beads, and only one curse
      A shield that remembers its drill / A harp that plays for the dead / A helm, nearly your size`,
    hook: `The door was shut yesterday / Leave a coin; do not take one / Snoring, very slow
      A robber’s spade, and no robber / It asks if it is time yet
      The grave goods are coming back / A light inside, and dice / Hoofprints, going in`,
    errands: `A ploughed-up cup whispers / Give the dead king back his cup
      with a gold cup that would not stop whispering
      A hand took the cup from us, quite gently, and a moment later passed out the deposit.

      The hour of need has come / Wake the sleeping king
      to wake the king who sleeps until he is needed
      The king heard us out, said that it did not sound so very bad, and turned over.

      The old queen’s ale is due / Pour it, and leave at once
      with the yearly jug of ale for a queen long dead
      We poured the queen’s ale at the door, and a voice said that it used to be stronger.`,
  }),
  graveyard: lore({
    sight: 'a graveyard',
    name: `#word# Graveyard / #word#’s Acre / #word# Cemetery / #word# Rest / #word# Boneyard
      The Quiet Acre / Latecomers’ Rest / The Last Lodging / Strangers’ Acre / Sexton’s Pride`,
    title: `The Quiet Graves of #word# / No Room in #word# Graveyard / The Sexton of #word#
      One Grave Spare at #word# / Visiting Hours at #word# Graveyard / The Epitaphs of #word#
      Flowers for the Graves of #word#`,
    legend: `#place.capitalize# is all that remains of a town, and the residents consider it the best part.
      The dead of #place# still vote, and are thought to be a steadying influence.
      Every epitaph in #place# is true, which has caused a great deal of ill feeling.
      The sexton of #place# digs a day ahead, and has never yet been wrong.
      Two armies lie in #place#, in alphabetical order, and get on well.`,
    motto: `we were in a hurry once and look at us now / no need to call for we shall see you later
      here lie several people who were right`,
    scene: `the sexton looked us up and down and wrote some figures in a book / we read the epitaphs aloud until one was corrected
      we found our own surname, and walked a little faster / someone had left #food# on every grave but one
      we met the best listeners of the whole journey
      one stone said “I told you so” and its neighbour “So you did” / the sexton was having lunch in his work / we lowered our voices, and so did somebody else`,
    reward: `The miser did take it with him / One epitaph is a set of directions / The dead answer one question each
      A coffin full of smuggled brandy / A ghost who knows a short cut
      The best blackberries for miles / A dead locksmith gives lessons / Lucky earth, by the spoonful`,
    hook: `One plot is dug from below / A headstone with next week’s date / The sexton wants a fourth at cards
      Who brings the fresh flowers? / A bell on a string is ringing
      The gate is locked from inside / One stone just says Back Soon / A dog waits at the wrong grave`,
    errands: `Your late #kin# will not lie down / See your #kin# tucked in
      with a late #kin#, who insisted on walking
      Our late #kin# inspected the plot and called it damp, but has agreed to try it.

      A will is missing; ask its author / Knock, and ask where the will is
      to ask a dead #trade# where the will was
      The will is behind the clock, and none of us is in it.

      A widow sends the year’s gossip / Read it out, third row, far end
      with a widow’s yearly letter to her husband
      We read her husband all nine pages, and at the part about the neighbours the ground shook slightly.`,
  }),
  pyramid: lore({
    sight: 'a pyramid',
    name: `#word#’s Pyramid / The Pyramid of #word# / The Tomb of #word# / Great #word# / #word#’s Point
      The #forlorn# Pyramid / The Modest Tomb / The King’s Last Word / The Great Expense`,
    title: `The Pyramid of #word# the Modest / #word#’s Pyramid, Unoccupied / The Shadow of #word#’s Pyramid
      The Way into #word#’s Pyramid / Who Paid for #word#’s Pyramid / The Last Pyramid of #word#
      Queen #word#’s Pyramid`,
    legend: `#place.capitalize# took #many# years to build, for a king who had asked for something simple.
      #place.capitalize# has nine false doors, and the true one is marked “Tradesmen”.
      The queen who ordered #place# is still alive, and it is becoming awkward.
      Robbers have been through #place# so often that they have put in a handrail.
      Nobody remembers who lies in #place#, which was the one thing it was for.`,
    motto: `remember me or at least the expense / it looked a good deal smaller on the plan
      time is patient but so is a heap of stone`,
    scene: `we walked round one corner and it took the afternoon / a man sold us the only true plan of the passages, from a pile
      the curse over the door had been amended to include #beast.s# / the builders had left their opinion of the king where he would not look
      our #food# stayed fresh and the razor sharpened itself
      we found the secret entrance by the queue / a foreman’s note on one block said “This way up”, upside down / the shade came round at three, and we were charged for it`,
    reward: `The room the robbers missed / Honey, ancient and still good / A king’s second-best sandals
      A scarab that finds lost things / Gold enough for two afterlives
      A board game, one move from won / Servants of clay, eager to start / Seed corn that still sprouts`,
    hook: `The curse has a spelling mistake / Someone is knocking, politely / A loose bandage leads inside
      The builders are still owed wages / A guide who casts no shadow
      The traps have just been oiled / A side door, and a milk jug / It is bigger than last year`,
    errands: `A jar holds a king’s liver / Reunite the king with his liver
      with a king’s liver, bought in error as chutney
      We shelved the liver with the rest of the king, and the flies have left us alone ever since.

      The masons were never paid / Present the bill, with interest
      with a mason’s bill three thousand years old
      With interest the bill came to the whole building, and we are wondering where to put it.

      A royal cat has come back to life / Let the cat in
      behind a cat in bandages who seemed to know the way
      We got the great door open at last, and the cat sat down on the threshold to think about it.`,
  }),
  'rock-tomb': lore({
    sight: 'a tomb cut into a cliff',
    name: `#word#’s Tomb / The Tomb of #word# / #word#’s Door / The Vault of #word# / #word# Sepulchre
      The #forlorn# Tomb / The Carved Door / The House of No Rooms / #someone#’s Vault`,
    title: `The Tomb of #word# the Late / Sealed Is the Tomb of #word# / #word#’s Tomb Stands Ajar
      The Echo in #word#’s Tomb / No Callers at #word#’s Tomb / The Unfinished Tomb of #word#
      A Lamp for #word#’s Tomb`,
    legend: `#place.capitalize# has the front of a palace and, behind it, one small shelf.
      The masons of #place# were told to go on digging until the king died, and he lived to be a hundred.
      #place.capitalize# has been sealed #few# times, always from the outside, always in a hurry.
      A whole dynasty lies in #place#, arranged so that no two who quarrelled are adjacent.
      The echo in #place# gives back what you meant, and not what you said.`,
    motto: `the rock was here first and has let me stay / close the door for there is a draught
      i had a palace and now i have a shelf`,
    scene: `the echo came back in an older accent / the mason had signed his name larger than the king’s
      the seals were unbroken and the doormat was worn / we sheltered in the porch and felt ourselves being put up with
      one niche was empty, dusted and about our size
      we knocked, as a joke, and have regretted it / the carved mourners had been worn into looking rather cheerful / the door was four times our height, for a king who was carried in flat`,
    reward: `A signet that still commands / A lamp nine centuries alight / Coins from the eyes of kings
      The mason’s own secret drawer / A death mask that gives advice
      A queen’s comb, still scented / The family pedigree, with prices / Cool air and a dry floor`,
    hook: `The seal is new, the wax warm / Chisels are heard at night / The echo answers first
      Footprints lead out, not in / One niche has just been dusted
      It has a new doorbell / The portraits have changed places / One coffin is for the living`,
    errands: `An exile’s ashes want to go home / Find the niche that was saved
      with an exile’s ashes in a tea caddy
      They had saved the exile a place after all, and it was next to her sister, which she would have hated.

      A pedigree has a gap in it / Read the name on the ninth niche
      to look up an ancestor for a proud #trade#
      We found the ancestor, and what he was hanged for, and have been paid extra to forget it.

      The old seals are crumbling / Seal the door again, quickly
      with forty pounds of sealing wax
      We used the last of the wax, and someone on the other side pointed out a bit we had missed.`,
  }),
  wreck: lore({
    sight: 'a shipwreck',
    name: `The Good Ship #word# / The #word# Wreck / The Poor #word# / #word#’s Mistake / The Hulk of #word#
      The Late #virtue# / The Unsinkable / Pilot’s Error / The Maiden Voyage`,
    title: `The Wreck of the #word# / The Last Voyage of the #word# / Salvage Rights to the #word#
      Where the #word# Ran Aground / No Hands Aboard the #word# / What the Wreck of #word# Carried
      Captain #word#’s Last Landfall`,
    legend: `The captain of #place# maintains that he was on course and the land was not.
      Nobody hereabouts took anything from #place#, and they all have the same curtains.
      The bell of #place# still rings the watches, a little late.
      The owners have been shown #place#, and still list her as delayed.
      Aboard #place# they found the table laid and the log written up to the following week.`,
    motto: `the chart was right and the land was wrong / any landing is a kind of arrival
      {sea} the sea lends and is slow to ask for it back`,
    scene: `the captain was still aboard and would not hear of abandoning ship / the last entry in the log was “Nonsense, plenty of room”
      crabs had taken over the running of the ship / we found the chart, with a jam stain just here
      the timbers creaked as if there were still somewhere to go
      we dined at the captain’s table, holding on to the plates / the cargo had been umbrellas, and everyone for miles has one / a notice asked passengers to remain calm`,
    reward: `Forty casks, and no customs man / The purser’s box, still locked / A compass that points to home
      Silk, only slightly salted / The captain’s private chart
      A figurehead that gives warnings / Rum, and nobody counting / Rope enough for anything`,
    hook: `A lantern moves below decks / The parrot knows what happened / The cargo has let itself out
      The cook refuses to leave / Wet footprints, heading inland
      The ship’s cat is in command / Eight bells, and nobody aboard / The hole was made from inside`,
    errands: `A bottle brings a call for help / Rescue whoever is left
      in answer to a message in a bottle
      The castaway had not thought to try walking inland, and asked us not to mention it.

      The insurers have their doubts / Fetch the log, and read it
      to look into a loss on behalf of the insurers
      The log blames a mermaid, and she has given us a very different account.

      A bride’s dowry never arrived / Salvage one chest, marked Fragile
      to see what had become of a dowry
      We saved eleven spoons and a soup tureen, and the wedding is to go ahead.`,
  }),
};
