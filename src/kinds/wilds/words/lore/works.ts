import { lore } from './lore.ts';

export const WORKS = {
  windmill: lore({
    sight: 'a windmill',
    name: `#word# Mill / #word# Windmill / Great #word# Mill / Old #word# Mill / #word#’s Mill
      #someone#’s Mill / The #forlorn# Mill / Gusty Mill / Catchpenny Mill / Widdershins Mill`,
    title: `A Fair Wind for #word# Mill / The Windmill at #word# / What #word# Mill Grinds
      The Miller of #word# / #word# Mill Turns by Night / Flour from #word# Mill / Tilting at #word# Mill`,
    legend: `#place.capitalize# turns on the stillest days, and the miller would rather not go into it.
      Some hold that the wind drives #place#, and some that it is the other way about.
      #place.capitalize# has been attacked by #few# knights, and is so far unbeaten.
      The miller at #place# takes one sack in ten, and counts in a way of his own.
      The miller at #place# has names for forty winds, and is on speaking terms with six.`,
    motto: `the wind is free and the flour is not / we go round and round and it comes to bread
      whatever blows we shall grind by it`,
    scene: `the miller weighed our flour and his thumb / we stood too near and lost a hat, which came round again
      everything was floury, including the cat and, soon, us / a knight was sitting on the ground, saying that he had nearly had it
      the whole family shouted, from habit, even at prayers
      the miller wet a finger and told us our future as far as Friday / we helped with one sack and were ghosts for a week / everyone was waiting for the wind, and had been since Monday`,
    reward: `A fair wind, tied up in a sack / A loaf that lasts the journey / The miller’s hidden tenth
      Hot rolls for anyone who asks / Flour that shows up ghosts
      Sailcloth, for a cloak or a kite / A whistle that calls a breeze / Gingerbread, still warm`,
    hook: `It turns against the wind / A knight is preparing to charge / Nobody delivers, yet it grinds
      The sails are spelling something / The cat is in charge today
      The wind stops at the fence / Bones in the flour, large ones / The miller has not come down`,
    errands: `There is no flour for the wedding / Get one sack ground by dusk
      with a sack of wheat and a wedding on Saturday
      Our sack of wheat made half a sack of flour, which the miller explained.

      Someone has bagged the west wind / Untie the sack and stand back
      with the west wind in a sack, confiscated from a boy
      We let the wind out of the sack, the sails went round, and our hats are thought to be abroad.

      Your #kin# has gone giant-hunting / Pick your #kin# up, and apologise
      after #kin.a# who had gone out with a lance
      We paid for the damage and assured our #kin# that it had been a very large giant.`,
  }),
  watermill: lore({
    sight: 'a watermill',
    name: `#word# Mill / #word# Watermill / #word#’s Wheel / Nether #word# Mill / #word#’s Mill
      #someone#’s Mill / The #forlorn# Wheel / Clack Mill / Grumble Mill / Slowgrind Mill`,
    title: `The Wheel of #word# Mill / The Watermill at #word# / Grist for #word# Mill
      The Miller’s Daughter of #word# / #word# Mill Grinds Slowly / Under the Wheel at #word#
      Short Weight at #word# Mill`,
    legend: `{water} The wheel at #place# stopped once, and everyone for miles woke up.
      Something lives under the wheel at #place#, and is down in the accounts as a partner.
      #place.capitalize# has been left to the youngest son #few# times running, on the advice of a cat.
      The miller at #place# has been at law with everyone upstream for #many# years.
      #place.capitalize# grinds slowly and, it must be said, not very small.
      {ice} #place.capitalize# froze in the middle of a sack, and the customer is still waiting.`,
    motto: `what has gone by will grind no more corn / first come first ground and no arguing
      the wheel goes nowhere and feeds us all`,
    scene: `{water} we slept to the thump of the wheel and could not sleep afterwards without it
      the miller told us a long story, of which we heard nothing / the first loaf of the day goes under the wheel, and nobody would say to whom
      the miller’s daughter was spinning straw, without result / we were charged for the damp
      {ice} the miller was going at the wheel with a kettle
      everything in the house was worked by the wheel, including the cradle / the cups walked slowly off the table and were caught, without looking / the mice were too stout to run`,
    reward: `Eel pie, and a dry bed / Lost rings collect in the sluice / A quern that grinds out salt
      The miller owes you a favour / Oatcakes that last for years
      A sack that is lighter when full / Crumpets, and a fire / The sluice key, and its power`,
    hook: `Something has jammed the wheel / It runs backwards on Fridays / The miller’s cat wears boots
      Gold dust in the flour again / Guess the little man’s name
      The straw is gone, and so is she / The flour comes out warm / An otter holds the lease`,
    errands: `The bread has begun to taste odd / See what is in the hopper
      to find out why the bread was giving everyone the same dream
      The dream came from a nightcap caught in the hopper, and we are all a little sorry to have it out.

      A new cog, carved from pearwood / Fit it, and mind your fingers
      with a new cog, wrapped like a baby
      The cog fitted first time, and the miller, who had been looking forward to complaining, went indoors.

      A shy #trade# has a proposal / Put the question to the miller
      with a proposal of marriage from a shy #trade#
      We had to shout the proposal three times over the machinery, and one of us may now be engaged.`,
  }),
  lighthouse: lore({
    sight: 'a lighthouse',
    name: `#word# Light / #word# Lighthouse / The Lamp of #word# / #word#’s Candle / #word# Head Light
      #someone#’s Light / The #forlorn# Light / Keepaway Light / The Last Candle`,
    title: `The Light at #word# / Oil for #word# Lighthouse / The Keeper of #word# Light
      #word# Light Must Not Go Out / The Last Lamp of #word# / The Stairs of #word# Lighthouse
      A Night at #word# Light`,
    legend: `The two keepers of #place# have not spoken for #many# years, and have never missed a night.
      {sea} Lately, when #place# flashes, something far out to sea flashes back.
      #place.capitalize# was put up by a widow, one year too late.
      #place.capitalize# spends all night telling people to go away, and the keeper is much the same.
      The keeper of #place# has climbed the height of the moon, and has the knees to prove it.`,
    motto: `we shine so that you will stay away / one small lamp and all that dark to do
      come home by all means but not this way`,
    scene: `the keeper talked for five hours, having saved it up / all the furniture was curved, and so by now was the keeper
      we were allowed to polish a small part of the lamp / we slept in slices, between the flashes
      the moths had come from three countries
      the keeper asked us to describe a corner / we climbed two hundred steps to be told that the tea was downstairs / we were waved away, out of habit, and then waved in`,
    reward: `A lantern no gale can put out / Sixty years of flotsam, sorted / The keeper’s chowder
      A chart of every hidden rock / A bottle of fog, for emergencies
      A foghorn, pocket size / Whole towns in bottles, inhabited / A night’s sleep above the spray`,
    hook: `Supper is laid; nobody is here / {sea} Something at sea signals back / Oil for one more night
      The keeper is desperate for news / It shone inland last night
      The keepers number three, or two / Wet prints, going up the stairs / The log stops in mid-word`,
    errands: `The lamp oil is three days late / Fill the lamp before dark
      with nine gallons of lamp oil and a leak
      The lamp was lit with minutes in hand, and far out in the dark somebody altered course and never knew.

      The keeper’s post has piled up / Deliver six years of letters
      with six years of the keeper’s post
      The keeper read his letters in order, and we watched him become an uncle, an heir and a defendant.

      A sailor is long overdue / Ask the keeper what she saw
      to ask after a sailor who was long overdue
      The lost sailor was in the kitchen, drying the plates, and had been meaning to write.`,
  }),
  mine: lore({
    sight: 'a mine in a cliff',
    name: `#word# Mine / #word# Deep / The #word# Lode / #word#’s Claim / Old #word# Pit
      #virtue# Mine / #someone#’s Luck / Last Chance Mine / Nearly Mine / Knockers’ Pit`,
    title: `The Deep Mine of #word# / Knocking in #word# Mine / The Lost Lode of #word# / Shares in #word# Mine
      The Night Shift at #word# Mine / What They Struck in #word# Mine / The Last Candle in #word# Mine`,
    legend: `#place.capitalize# has been a yard from the great seam for #many# years.
      Forty go down #place# each morning and forty-one come up, and the extra one is a good worker.
      They dug too deep at #place#, and broke into somebody else’s, coming up.
      More silver has gone into #place# than has ever come out.
      The miners of #place# leave their crusts for whatever does the knocking, and it leaves them the tin.`,
    motto: `one more yard and we shall all be rich / what is down there has been very patient
      count them going in and count them coming out`,
    scene: `we were offered shares, and then, more urgently, a shovel / the canary had been made foreman
      someone knocked twice from inside the rock, and the miners all said good evening
      the shift came up blinking and asked who was king / we bought a nugget, from which the paint is now coming off
      the pit pony was being shown the sky, and did not think much of it / we were lowered in a bucket and raised on payment / they had struck tin, water and each other`,
    reward: `A seam the owners never found / Garnets in the spoil heap / A pick that smells out silver
      A lamp that warns of bad air / The last shift’s wages, unclaimed
      A pit pony that knows the way / One nugget, hidden in a pasty / Blasting powder, fairly dry`,
    hook: `The canary has resigned / Knocking, and it is in code / They have dug up a door
      The night shift is not on the roll / Shares going very cheap
      The rope came up cut, and neatly / Singing from the flooded level / The rats are leaving, with bags`,
    errands: `The night shift has not come up / Go down and knock three times
      with ropes, to look for the night shift
      The night shift had broken through into a wine cellar, and did not wish to be rescued.

      You have won a deed at cards / Stake your claim
      with a deed won rather easily at cards
      The deed is good, and we now own a hole, and the debts of the hole.

      A new canary is wanted / Hand over the bird, with regrets
      with a canary in a covered cage
      By then we had named the canary, so we said that he had escaped, and he sang all the way home.`,
  }),
  forge: lore({
    sight: 'a great furnace',
    name: `#word# Forge / #word#’s Furnace / #word#’s Anvil / The Forge of #word# / #word# Foundry
      The #uncanny# Forge / Old Bellows / The Everlasting Fire / Clinker Forge`,
    title: `The Great Forge of #word# / #word#’s Furnace Never Cools / Sparks from #word# Forge
      The Smith of #word# / Made at #word# Forge / Feeding the Furnace of #word# / Hammer and Tongs at #word# Forge`,
    legend: `#place.capitalize# has not gone out in #many# years, and nobody recalls putting anything on it.
      #place.capitalize# once made thunderbolts, and now does mostly hinges.
      The smith at #place# can mend anything but a promise, and has had a go at those.
      They are making a chain at #place#, and will not say what for, only that it is behind schedule.
      Every famous blade was made at #place#, and so was the spoon you ate with.`,
    motto: `everything gives way if you warm it first / strike now and apologise when it has cooled
      the fire was here before we built round it`,
    scene: `we toasted our #food# at forty paces / the smith glanced at our best knife and asked who had done that to it
      nobody had eyebrows, and by evening nor had we / they were making one link of a chain, and it was the size of a cart
      our buckles were taken away, tutted over and brought back better
      the apprentice had been pumping the bellows since he was six, and was lopsided / we were asked to hold something, briefly, and did not / the #beast# was shod before we could explain`,
    reward: `Any blade reforged, no questions / A nail that holds anything shut / An ember that never dies
      Mail as light as a nightshirt / A horseshoe with real luck in it
      A key to fit the next lock / A kettle that boils when asked / Arrowheads that come back`,
    hook: `Who ordered so large a collar? / The fire has started to talk / Bellows hand wanted, urgently
      Hammering, but nobody is in / They are buying up all the bells
      The anvil has been stolen / An order for ten thousand spears / Something lives in the coals`,
    errands: `An heirloom blade is in six pieces / Have it made whole
      with the family blade, in six pieces
      The smith said that the family blade had always been a poor one, and made us an excellent frying pan.

      A cursed ring will not come off / Melt it, and keep the finger
      with a cursed ring and the #trade# who was stuck in it
      The great fire was made ready, and then somebody tried the ring with butter.

      Every hearth has gone out at once / Beg one live coal
      with an empty pot, every hearth at home having gone out
      They gave us a coal the size of a plum, and it has been boiling kettles ever since.`,
  }),
};
