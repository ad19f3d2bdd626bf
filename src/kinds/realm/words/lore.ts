import type { Picture } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

/**
 * What can be said of each picture: what it is for a reader who cannot see it, what a game master
 * says on arriving, and what travellers met there. `#word#` is a word of the realm's tongue.
 * A place that leads to another map takes its name from that map, so it has none here.
 */
export interface Lore {
  sight: string;
  rules: Rules;
}

const lore = (sight: string, look: string, scene: string, name: string = '#word#'): Lore => ({
  sight,
  rules: phrasebook({ look, scene, name }),
});

export const LORE: Record<Picture, Lore> = {
  village: lore(
    'a village',
    `You come to a handful of houses #site#, and every door opens an inch. / You reach a village #site#, where you are the week’s news.
      You smell the village’s supper before you see its roofs #site#. / You walk into a village #site#, and very nearly out again.`,
    `the whole village came out to look at the #beast# / we were given the best bed, and its usual occupant
      they asked after a king who had been dead for #many# years / the #trade# was also the mayor and the choir`,
  ),
  'market-town': lore(
    'a market town',
    `You shoulder into a town #site#, where it seems always to be market day. / You hear the town haggling #site# a mile before you reach it.
      You find a crowded town #site#, its roofs leaning together like gossips.`,
    `we sold the #beast# and bought it back at a loss / every price went up as we came down the street
      we lodged over #trade.a# who worked nights / there were three kinds of pound, and we met them all`,
  ),
  'walled-town': lore(
    'a walled town',
    `You look up at a walled town #site#, and a sentry looks back. / You wait at the gate of a walled town #site# while somebody finds the book.
      You reach a town #site# that has outgrown its walls and will not admit it.`,
    `the gate shut at dusk with half our party on each side / we were written down in three books, differently
      the walls were kept up beautifully against an enemy now extinct / the watch called the hours, approximately`,
  ),
  capital: lore(
    'a walled capital',
    `You see the capital at last #site#, all towers and flags. / You pass under the capital’s gate #site#, and nobody is impressed.
      You stand before the walls of the capital #site#, where every road has been heading.`,
    `we queued for a ticket to join the queue / the streets were paved, though only with stone
      everybody was from somewhere else and despised it / we were sent from window to window until we reached the first again`,
  ),
  lighthouse: lore(
    'a harbour light',
    `You reach a lighthouse at the end of the road, where boats put out for the reef. / You stand under the harbour light; the reef lies a day’s sail out.
      You find a light, a landing and a pilot who says she knows the reef.`,
    `the keeper had been saving up conversation since spring / the pilot knew every rock, having hit them all
      we were offered a boat, or most of one / the tide table was regarded as a rough guide`,
  ),
  cave: lore(
    'a cave mouth',
    `You feel the cave breathe on you before you see its mouth. / You stand at a black mouth in the rock, and the track goes in.
      You call into a cave, and the echo takes its time. / You find a cave mouth, with more footprints going in than coming out.`,
    `we went in as far as the string lasted / the echo had an accent / something had left its boots outside, neatly
      the #beast# would not go in, and was proved right`,
  ),
  barrow: lore(
    'a barrow with a door',
    `You come to a barrow whose doorway leads further down than the mound is tall. / You stoop at the door of a barrow, and cold air climbs the steps to meet you.`,
    `the dead had left the door on the latch / we knocked, and wished we had not been answered / the steps went down a good deal further than was decent`,
  ),
  'rock-tomb': lore(
    'a doorway cut in rock',
    `You face a doorway cut in the living rock, with steps going down behind it. / You find a carved door in a crag, built for someone taller.`,
    `the inscription over the door was mostly a list of things not to do / the door was bolted on our side, which gave us pause / someone had oiled the hinges`,
  ),
  'ruined-keep': lore(
    'a ruined keep',
    `You pick your way into a roofless keep; the cellars are in better repair. / You reach a broken keep, and a stair that only goes down.`,
    `the upstairs had gone but the downstairs went on for ever / the gaoler’s keys still hung on their nail / #bird.s# held the battlements without a fight`,
  ),
  mine: lore(
    'a mine',
    `You stand at the mouth of a mine whose last shift never came up. / You follow the spoil to a timbered shaft, and hear tapping below.`,
    `the tally board showed #few# men still below / they had dug for tin and struck architecture / the props creaked in what sounded like sentences`,
  ),
  'step-temple': lore(
    'a stepped temple',
    `You climb a stepped temple, and find that the way in leads down. / You stand under a temple of great steps, with a dark door at the top.`,
    `we climbed #many# steps to be told the entrance was round the back / the god was out / the offerings were fresh, and so were the scratches`,
  ),
  castle: lore(
    'a castle',
    `You ride up to a castle that has been watching you since breakfast. / You stand before the castle gate, under more banners than there is wind for.`,
    `we were announced by somebody else’s names / the garrison outnumbered the spoons / a steward counted us in and, pointedly, out`,
    `Castle #word# / #word# Castle / The Seat of #word# / High #word# / #word# Court`,
  ),
  'wizard-tower': lore(
    'a wizard’s tower',
    `You crane your neck at a tower that ought to have fallen over. / You reach the wizard’s tower, and the door says that you are late.`,
    `the stairs went up in both directions / we were expected yesterday, and had apparently come / the kettle answered the door`,
    `#word#’s Tower / The Tower of #word# / #word# Spire / The #uncanny# Tower`,
  ),
  'great-tree': lore(
    'a giant tree',
    `You walk into the shade of the great tree long before you reach its trunk. / You stand among roots as high as houses, and somebody lives upstairs.`,
    `the council sat on the third branch / a leaf came down and we sheltered under it / the oldest law was carved too high to read`,
    `The #word# Tree / Old #word# / The Moot Tree / #word#’s Bough`,
  ),
  dragon: lore(
    'a dragon',
    `You take it for a hill until it opens an eye. / You find the dragon at home, lying on the national debt.`,
    `we were asked to wipe our feet and state our weight / it knew to the penny what we had on us / the conversation was warm throughout`,
    `#word# the Elder / #word#’s Hoard / Old #word# / #word# the Unpaid`,
  ),
  'floating-isle': lore(
    'a floating island',
    `You stand in the shadow of an island that has left the ground. / You look up at the underside of somebody’s country.`,
    `we shouted our business upward and a basket came down / it rained small stones and, once, a hat / the ground rent was in dispute`,
    `Upper #word# / #word# Aloft / #word# Above / Risen #word#`,
  ),
  abbey: lore(
    'an abbey',
    `You hear the abbey’s bell, and quicken your step in case it means dinner. / You knock at an abbey, and a shutter slides back.`,
    `the brothers kept silence at us / we were woken at three to be prayed for / the library had one book out, since the founding`,
    `#word# Abbey / #word# Priory / Saint #word#’s / #word# Minster`,
  ),
  pagoda: lore(
    'a pagoda',
    `You count the pagoda’s roofs, and get a different answer twice. / You leave your boots at the foot of a tall pagoda.`,
    `we asked one question and were given #few# better ones / the abbot was sweeping, and had been for years / each storey was quieter than the last`,
    `#word# Pagoda / The Shrine of #word# / The Roofs of #word#`,
  ),
  pyramid: lore(
    'a pyramid',
    `You walk toward the pyramid all day, and it only gets larger. / You stand at the foot of a pyramid and feel briefly temporary.`,
    `the king was still reigning, though he had not been out much / the priests read us the builder’s snag list / we ate our #food# on the shady side`,
    `#word#’s Pyramid / The Tomb of #word# / Great #word#`,
  ),
  watchtower: lore(
    'a watchtower',
    `You are seen from the watchtower long before you see anyone in it. / You come under a watchtower flying nobody’s flag in particular.`,
    `we were charged for the view / the lookout asked if we had seen anything / a toll was invented while we waited`,
    `#word# Watch / #word# Beacon / #someone#’s Lookout / The #forlorn# Watch`,
  ),
  camp: lore(
    'a camp',
    `You walk in among tents that were pitched for a night, some years ago. / You see tents and a fire, and the talk stops.`,
    `an army was waiting to be told whose it was / we lost a boot at dice / the stew had been on since the last war`,
    `#word#’s Camp / #someone#’s Muster / Camp #virtue# / The Tents of #word#`,
  ),
  graveyard: lore(
    'a graveyard',
    `You come to a graveyard a long way from anyone who might need it. / You walk among graves, and some have been slept in.`,
    `we found our own surname, and did not linger / the sexton complained of people leaving / both sides of an old battle lay in rows, still facing`,
    `#word#’s Rest / #word# Field / The #uncanny# Acre / #someone#’s End`,
  ),
  forge: lore(
    'a forge',
    `You hear the hammer for an hour before you reach the forge. / You feel the forge on your face from across the yard.`,
    `the smith shod the #beast# without being asked / swords were going cheap, with the names already on / nobody had heard a word in years`,
    `#word# Forge / #word#’s Anvil / The #forlorn# Forge`,
  ),
  inn: lore(
    'an inn',
    `You reach an inn, the only one for miles and well aware of it. / You duck into an inn, and the regulars move up slightly.`,
    `the #drink# was included and so were the fleas / the landlord remembered us, though we had never been / the bill had a line for the fire`,
    `The #tipsy# #emblem# / The #emblem# and #utensil#`,
  ),
  windmill: lore(
    'a windmill',
    `You watch a windmill’s sails come over the skyline, one at a time. / You arrive at a windmill, and are dusted with flour.`,
    `the miller weighed our news and gave us short measure / the sails went round whether it blew or not / we slept on the sacks and woke up white`,
    `#word# Mill / #someone#’s Mill / The #forlorn# Mill`,
  ),
  observatory: lore(
    'an observatory',
    `You come to an observatory, where everyone has just gone to bed. / You stand under a dome, and its great glass swings down to look at you.`,
    `we were shown a star that had been named after a creditor / they knew the date of the next eclipse but not of the day / the astronomer asked us to keep the noise down until dark`,
    `#word#’s Glass / The Dome of #word# / #word# Starhouse`,
  ),
  'stone-circle': lore(
    'a stone circle',
    `You step into a ring of stones, and the wind drops. / You come on a circle of stones that seem to have just stopped talking.`,
    `we counted the stones twice and split the difference / the old kings were crowned, standing on a box / our shadows pointed the wrong way`,
    `The #word# Stones / The #uncanny# Ring / #word# Henge / The #someone.s#`,
  ),
  obelisk: lore(
    'an obelisk',
    `You reach an obelisk that marks the middle of some earlier country. / You stand under an obelisk covered in confident writing.`,
    `all the realm’s miles begin, and some get lost / a victory was recorded, but not over whom / we set our clock by the shadow and lost an hour`,
    `#word#’s Needle / The #word# Pillar / #word#’s Boast`,
  ),
  colossus: lore(
    'a ruined colossus',
    `You meet the gaze of a stone giant who has seen better centuries. / You walk round what is left of an enormous king.`,
    `we had lunch in the lee of a great man / nobody knew who he was, but all agreed it was a good likeness / #bird.s# were nesting in the royal ear`,
    `Old King #word# / The #forlorn# King / #word# the Great`,
  ),
  'giant-bones': lore(
    'giant bones',
    `You pass under ribs as tall as a church. / You come to the bones of something that you are glad to have missed.`,
    `we camped in the ribs and felt digested / a man was selling the same tooth to everyone / the wind played the skull all night`,
    `#word#’s Bones / The Ribs of #word# / The Late #word#`,
  ),
  'giant-sword': lore(
    'a giant sword',
    `You stand under a sword the height of a tower, left point down. / You find a giant’s sword in the ground, and look about for the giant.`,
    `we each had a pull, for form’s sake / the rust came off in slates / whoever draws it is to be king, and to explain himself`,
    `#word#’s Sword / The Blade of #word# / #word#’s Last Word`,
  ),
  crystals: lore(
    'giant crystals',
    `You see yourself forty times over in crystals taller than you are. / You come among great crystals that hum when you speak.`,
    `our reflections arrived slightly before us / we read all night by the rocks / the compass lay down and would not get up`,
    `The #word# Shards / #word#’s Teeth / The #uncanny# Glass`,
  ),
  geyser: lore(
    'a geyser',
    `You feel the ground clear its throat, and a geyser goes up. / You wait by a steaming hole, a little too close.`,
    `we did a month’s washing in four seconds / the eggs were done before we had put them down / it went off on the hour, but never said which`,
    `Old #word# / #word#’s Kettle / The #word# Spout`,
  ),
};
