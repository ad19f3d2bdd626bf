import { lore } from './lore.ts';

export const STRONGHOLDS = {
  'ruined-keep': lore({
    sight: 'a ruined keep',
    name: `#word# Keep / Old #word# Keep / #word#’s Folly / #word#’s Last Stand / The Ruin of #word#
      The #forlorn# Keep / #bird.capitalize# Keep / #someone#’s Ruin / Keep Nevertaken / Draughty Hall`,
    title: `What Is Left of #word# Keep / The Last Siege of #word# / #word# Keep, To Let
      The Keep That #word# Lost / Nobody Holds #word# Keep / The #forlorn# Keep of #word#
      #bird.s.capitalize# over #word# Keep / The Slow Fall of #word# Keep`,
    legend: `#place.capitalize# withstood #few# sieges and fell to a builder’s bill.
      The garrison of #place# was told to hold until relieved, and nobody has liked to tell them.
      Half of #place# is still standing; the other half is in doorsteps for miles around.
      #many.capitalize# people claim #place#, and not one of them will pay for the roof.
      #place.capitalize# has changed hands #few# times, most recently to the #bird.s#.
      The last lord of #place# locked up carefully and took the key with him.`,
    motto: `we held it as long as there was cheese / every wall is a heap that has not heard yet
      built for ever and good for ninety years`,
    scene: `the door was locked, so we went in by the wall / #bird.s# had the best bedroom
      a stair went up forty steps and thought better of it / someone had lately swept the hearth
      we ate our #food# in the great hall, under a good deal of sky
      something asked us for the password, and sighed when we did not know it
      the nettles had succeeded where three armies failed / a fireplace hung halfway up a wall, with a shelf for the clock / we were shown round by a man who kept saying “we”`,
    reward: `The garrison’s pay, never issued / A cellar the besiegers missed / Armour, one careful owner
      A crown down the privy shaft / Siege wine, now at its best
      The dungeon has a warm spring now / A banner that still rallies / The chapel plate, in the nettles`,
    hook: `A sentry still asks who goes there / Smoke from a hearth long cold / Mind the ninth stair
      The heir camps in the pantry / Someone is mending it by night
      A ghost wants the date / Fresh arrows in an old door / The well has a stair in it`,
    errands: `Take word that the war is over / Stand the last sentry down
      with news that the war was over, #many# years late
      The sentry read our news twice and asked who had won, and we had to say we did not know.

      Your #kin# has left you a house / Inspect your inheritance
      to look over a property left by #kin.a#
      The will had said airy, and we could not fault it.

      An old key turns up in a loaf / Find the one door still locked
      with an iron key that had turned up in a loaf
      The key fitted; the room behind the door had been gone for a century.`,
  }),
  castle: lore({
    sight: 'a castle',
    name: `Castle #word# / #word# Castle / #word# Court / The Seat of #word# / High #word#
      Castle #virtue# / #someone#’s Castle / Castle Comelately / The Dower Castle`,
    title: `An Audience at Castle #word# / The Keys of Castle #word# / Who Rules at #word# Castle
      Castle #word# Is Not at Home / The Seven Heirs of Castle #word# / A Summons to #word# Castle
      All That Castle #word# Owns / The Debts of Castle #word#`,
    legend: `#place.capitalize# has never been taken, though it has twice been lost at cards.
      The queen at #place# is nine years old and, by all accounts, an improvement.
      Everything you can see from #place# is taxed, which is why they built it tall.
      #place.capitalize# has been ready for a siege for #many# years, and is getting tired of biscuit.
      Two brothers hold #place#, one by day and one by night.
      A place is laid every evening at #place# for an heir who went out for a walk.`,
    motto: `what we have we hold and some we borrowed / knock and in due course it shall be considered
      the crown is heavy and the roof is worse`,
    scene: `we were announced, wrongly, by a man with a beautiful voice / the guards searched the #beast# and forgot us
      we were taxed on our boots, by the boot / dinner had eleven courses and we were shown it
      the steward had us wait in a series of better and better rooms
      the true business of the realm was being done in the laundry
      we bowed to a splendid person who turned out to do the candles / the garrison was out being painted / a small girl in a crown asked if we knew any tricks`,
    reward: `A knighthood for anyone punctual / The cook gives away the pies / A pardon with the name left blank
      The armoury is having a clear-out / A real bed, with a real pillow
      A tourney with only one entrant / Letters of safe conduct / The old king tips for a chat`,
    hook: `They are hiring a food taster / The heir has not been seen lately / Tolls by the leg; hop if you can
      A prisoner waves a spoon at you / Two kings, and one throne
      The jester is running things / A feast, and nobody dares start / The guards are facing inwards`,
    errands: `The rent is eleven years overdue / Pay up, and look sorry
      with eleven years’ rent in small coin
      They counted the rent twice and found us a penny over, and there is to be an inquiry.

      Carry a petition of nine names / Read it out before the throne
      with a petition of nine names, six in the same hand
      The petition was granted at once, which makes us think we asked for the wrong thing.

      A foundling has a royal birthmark / Present the rightful heir
      with a foundling who had the royal birthmark
      We were asked to join the queue of rightful heirs, which went twice round the yard.`,
  }),
  watchtower: lore({
    sight: 'a watchtower',
    name: `#word# Watch / #word# Tower / #word#’s Lookout / The Watch of #word# / #word# Beacon
      The #forlorn# Watch / #someone#’s Lookout / Stayawake Tower / The Long Stare`,
    title: `The Long Watch at #word# / All’s Well at #word# Tower / What the #word# Watch Saw
      No Signal from #word# Tower / The Last Watchman of #word# / Nothing to Report at #word# Watch
      Under the Eye of #word# Tower`,
    legend: `#place.capitalize# has been on the lookout for #many# years, and the orders no longer say for what.
      The log at #place# reads “nothing” for nine thousand days, and then, yesterday, “ah”.
      They saw you from #place# an hour ago, and have put the kettle on.
      #place.capitalize# was built to face an enemy who has since married into the family.
      The watch at #place# has raised one alarm in living memory, and it was geese.`,
    motto: `nothing yet but we shall go on looking / we wake so that others may oversleep
      whatever is coming is nearer than it was`,
    scene: `the watchman had seen us coming for so long that he had nothing left to ask
      we were entered in the log as weather / a basket came down on a rope, with a note asking for gossip
      we climbed up for the view and were shown how far we had still to go
      the sentry was looking very hard the wrong way
      we were challenged, and then begged to stay for cards / the watch was knitting a scarf that had reached the ground / they told us what we had eaten for breakfast`,
    reward: `A spyglass that sees tomorrow / The whole road, seen at once / Forty years of gossip, logged
      A horn that brings help, once / The sentry’s spare boots fit you
      A flare that turns night to noon / Sixty years of unspent pay / A hawk that carries messages`,
    hook: `The lookout has seen something / Nobody has come down for a week / They signal, but to whom?
      You are already in the log / The sentry wants an hour off
      The beacon is laid, and damp / They count more in than out / Asleep, with both eyes open`,
    errands: `The night signal did not come / Find out why the watch is silent
      to learn why the night signal had stopped
      The watchman had found a good book, and asked us not to tell him the ending.

      The sentry’s relief has run off / Take over the watch
      to relieve a sentry who was promised it last year
      The sentry was down the stairs before we had finished the sentence, and we are here still.

      Take the lookout new spectacles / Learn what has been out there
      with new spectacles for the lookout
      The lookout put on her new spectacles, looked north for some time, and asked for the old pair back.`,
  }),
  'wizard-tower': lore({
    sight: 'a wizard’s tower',
    name: `#word#’s Tower / The Tower of #word# / #word#’s Spire / #word#’s Study / Doctor #word#’s Tower
      The #uncanny# Tower / The Tower of Errata / Hocus Spire / The Conjuror’s Stair`,
    title: `The Wizard #word# Is Out / #word#’s Tower, Most Days / The #uncanny# Tower of #word#
      A Small Mistake at #word#’s Tower / Do Not Knock at #word#’s Tower / The Wizard #word# Regrets
      Apprenticed to the Wizard #word# / What the Wizard #word# Let Out`,
    legend: `#place.capitalize# has more stairs going up than coming down.
      The wizard at #place# is on the verge of a great discovery, and the neighbours have moved.
      #place.capitalize# needs a new apprentice; the last one is quite happy, and eats flies.
      It has been Thursday inside #place# for #many# years.
      Nobody built #place#; it was proved, and has yet to be refuted.`,
    motto: `never call up what you cannot put up for a week / it seemed perfectly safe in the book
      measure twice and summon only once`,
    scene: `the door answered before we knocked, and was rude / a toad in a small hat asked us to come back later
      we were thanked for a visit we have not yet paid / it was raining, but only on the stairs
      our shadows were asked in and we were not / the #beast# was briefly able to talk, and named names
      the kettle poured itself, and sulked when not thanked / the wizard was out, though his voice was in / we went up one flight and came out in the cellar`,
    reward: `One wish, slightly used / Boots that know the way home / A cloak, invisible; feel about
      Curses lifted while you wait / A jar with a spare hour in it
      A purse that is never quite empty / A spell for dry socks / A broom, willing but dim`,
    hook: `Apprentice wanted, again / The toad claims to be the owner / Do not agree to hold anything
      Your name is on the doorbell / The top floor is missing today
      The knocker bites / The apprentice is now a smell / Small thunder from the kitchen`,
    errands: `Your #kin# is now a newt / Have the spell taken off
      with #kin.a# in a jam jar, lately a newt
      The newt spell came off easily, though the family has since asked what it would cost to put it back.

      A borrowed book has begun to hum / Return it before it hatches
      to return a borrowed book that had begun to hum
      The fine on the book was one year of our lives, and we chose a bad one.

      Your shadow has left home / Talk your shadow into coming back
      on the trail of a runaway shadow
      The shadow has agreed to come back, on condition that it sometimes goes in front.`,
  }),
  observatory: lore({
    sight: 'an observatory',
    name: `#word# Observatory / #word#’s Glass / The Dome of #word# / #word#’s Eye / #word#’s Orrery
      The Night Office / The Star Ledger / Stargazer’s Rest / The Comet House`,
    title: `The Stargazers of #word# / Clear Skies at #word# Observatory / #word#’s Comet Is Late
      Counting Stars at #word# / One Star Too Many at #word# / The Astronomer of #word#
      What #word#’s Telescope Saw`,
    legend: `At #place# they have counted the stars twice, and got different answers.
      The astronomers of #place# know the date of the end of the world, and have stopped buying candles.
      #place.capitalize# was built for one eclipse, #many# years ago; it was cloudy.
      Something that #place# has been watching for years has started to watch back.
      Nobody at #place# has seen a morning since they were appointed.`,
    motto: `look up and mind where you put your feet / the sky is late and our sums are right
      we have counted them and one is missing`,
    scene: `everyone was asleep at noon and we were hushed / we were shown a smudge and told it was larger than the world
      they could give us the hour of the next eclipse but not of supper
      a new moon had been discovered that morning, and wiped off with a cloth
      the astronomer asked what year it was, and said she had thought as much
      we were told how small we were, to four places / a brass model of the heavens had a sock in it / two scholars were not speaking, on account of Saturn`,
    reward: `Have a star named after you / Next year’s almanac, all true / A lens that shows what is lost
      A look at the back of the moon / A chart of the lucky nights
      A pocket moon, always full / The hour of your luck, worked out / Brass enough to retire on`,
    hook: `They have mislaid a planet / The comet is early, and slowing / Quiet, please: asleep until dusk
      Someone is packing in a hurry / Your birthday worries them
      Two moons in last night’s notes / They will not say what they saw / Someone has moved the pole star`,
    errands: `Carry a lens, and do not sneeze / Fit the lens before the eclipse
      with a lens that had taken nine years to grind
      The lens was fitted an hour before the eclipse, and then the clouds came over.

      The calendar has run out / Collect next year
      to fetch a new calendar, the old one having run out
      We have seen next year, and advise getting the roof done.

      A child has seen a new star / Report it, and claim the prize
      to report a new star on behalf of a child of six
      They had missed the child’s star, being busy with the others, and it is now called Biscuit.`,
  }),
};
