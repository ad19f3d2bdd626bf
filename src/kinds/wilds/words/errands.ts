import { errands } from './lore/lore.ts';

/** Errands that could end anywhere. */
export const COMMON_ERRANDS = errands(`
  A parcel, ticking, to go by hand / Put the parcel down and walk away
  with a parcel that ticked
  The parcel proved to be a clock, and we were almost disappointed.

  Your #kin# left with the spoons / Find your #kin#; count the spoons
  on the trail of #kin.a# and two dozen spoons
  We got back twenty-three spoons, and were asked to stay for soup.

  A dead #trade# left half a map / Dig where the tear begins
  with half a map, left by a dead #trade#
  We dug where our half of the map said, and met the people with the other half.

  You are challenged to a duel / Turn up at dawn, with a second
  to fight a duel over a remark about #beast.a#
  The other party had overslept, and the duel was settled with breakfast.

  The bees have left, with the hive / Talk the bees into coming home
  after a swarm of bees who had not been told of a death
  We told the bees properly, with our hats off, and they followed us home.

  The census is short by one / Find the one, and count her
  to find the one person missing from the census
  We found her and finished the census, and while we were away two more were born.

  You dreamed of buried gold / Hear where it is really buried
  on the strength of a dream about buried gold
  A man there laughed, and said that he kept dreaming of gold under a stove, and described our kitchen.

  A letter, forty years in the post / Deliver it, and wait for a reply
  with a letter that had been forty years behind a drawer
  An old woman read the letter where she stood, said “Well, yes, then”, and went to get her coat.

  The #beast# knows the way; follow / See what the #beast# came for
  to see where the #beast# kept trying to go
  The #beast# scratched itself on one particular corner, sighed, and turned for home.

  Measure the road with a chain / Write down the total, if you can
  to measure the road for the government
  We had the length of the road to an inch, until somebody asked what time it was.

  The #trade# has eloped / Catch them up; bring a present
  in pursuit of an eloping #trade#
  We arrived in time to stop the wedding, but they were short of witnesses.

  A grandfather’s ashes, in a jar / Scatter him, downwind
  with a grandfather in a jar, who had always meant to travel
  The wind changed at the last moment, and Grandfather has come home with us after all.

  You lost a bet, and must walk / Touch it, and start back
  because of a bet that had seemed funny at the time
  We had ourselves witnessed, and then remembered that the bet said barefoot.

  A prophecy names you, roughly / Stand on the spot at noon
  to fulfil a prophecy, there being nobody else free
  We stood where the prophecy said, and whatever it was has been averted.

  An egg, to be kept warm / Hand it over before it hatches
  with a large egg that had to be kept warm
  The egg hatched as we handed it over, and the contents think that the #beast# is their mother.

  The last mapmaker never came back / Find her, and finish the map
  to look for the last person sent to map the road
  The old mapmaker had run out of paper and settled down, and this is her map, with our corrections.
`);
