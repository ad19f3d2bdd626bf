import type { Sight } from '../map.ts';
import { lore, type Lore } from './lore.ts';
import { SEATS } from './seats.ts';

export const SIGHTS: Record<Sight, Lore> = {
  ...SEATS,
  inn: lore('an inn', 'inn', {
    name: 'The #tipsy# #emblem# / The #emblem# and #utensil# / The #someone#’s Rest / The #tipsy# #someone#',
    keeper: 'the landlady / the ostler / the potboy',
    scene: `The inn’s sign has been repainted by someone who had the subject described to them. You smell #food#.
      You get the last bed, and a share in the one who is in it.
      Talk stops as you come in, and starts again about you.
      You are given #drink# before you have asked, and the bill before you have drunk it.`,
    aside: 'Beds by the hour or the yard',
    visit: `We put up at #place#, where the sheets had been aired by the last guest.
      We lodged at #place#, and were woken hourly to be told that all was well.
      At #place# they stabled the #beast# better than us, and charged it less.
      We took the best room at #place#. It is the one with the floor.`,
  }),
  'market-hall': lore('a market hall among stalls', 'market', {
    name: `The #word# Exchange / The Weigh House / {!flat} The Butter Hall / {!flat} The Cloth Hall
      {flat} The #word# Bazaar / {hot|scalding} The Spice Hall / {cold|freezing} The Fur Hall
      {coast|lake} The Fish Hall / The Salt Hall / {farming-village} The Corn Hall / #stem# Market`,
    keeper: 'the beadle / the weigher / the pie man / the toll clerk',
    scene: `Striped awnings crowd round the arches. Before you have gone ten steps you have nearly bought a goose.
      Everyone here is shouting a price, and you seem to have agreed to one.
      You push in among the stalls. The town’s true yard hangs on the wall, a little short.
      {fair} Ribbons whirl round the pole in the square, and you are danced some way out of your road.`,
    aside:
      'Short weight, long gossip / Anything bought, most things sold / Haggle, or give offence',
    visit: `At #place# my #kin# beat a man down to twice the usual price.
      We bought #food# at #place#, and were later offered it again.
      I lost my purse at #place#, and got it back cheaply at the next stall.`,
  }),
  abbey: lore('a church with a tower', 'church', {
    name: 'Saint #word#’s / #word# Priory / Our Lady of #virtue# / #word# Chapel / The Grey Friars',
    keeper: 'the verger / the prior / the sexton / the curate',
    scene: `The bell is a little flat, and the whole parish sings to match. You step into a smell of cold candles.
      You find the church open, and a bucket placed where the saint’s roof lets in the weather.
      Under the tower the noise of the street falls away, and you can hear your own boots.`,
    aside: 'Give to the roof fund / One saint’s finger, or thumb / Bells on the hour, roughly',
    visit: `#place.capitalize# keeps the skull of its founder, and a smaller one from when he was a boy.
      We sat through a sermon at #place# on the virtue of brevity, until dusk.`,
  }),
  'domed-temple': lore('a domed temple with a slim tower', 'temple', {
    name: 'The Dome of #word# / The Shrine of #word# / The Cool House / The Dawn Temple',
    keeper: 'the doorkeeper / the reader / the lamp tender',
    scene: `It is ten degrees cooler under the dome. A whisper you let fall comes back from the other side.
      Arches open on every side, and in each someone is asleep. You tread softly.
      A voice from the slim tower tells the hour, and you see the whole street slow down.`,
    aside: 'Shade is free to all / A whisper carries here / Wash first',
    visit: `We went into #place# for the shade, and stayed for what looked like piety.
      Under the dome of #place# I overheard a confession from forty feet.`,
  }),
  'clock-tower': lore('a clock tower', 'tower', {
    name: 'Old #word# / The #word# Clock / The Town Clock / The Guild Belfry / Slow Tom',
    keeper: 'the winder / the town clerk / the clockmaker',
    scene: `The tower has two faces in view, and they disagree. You feel the tick in your feet.
      As you arrive the clock clears its throat, thinks better of it, and goes on.
      You climb past weights the size of calves, all sinking very slowly.`,
    aside: 'Right twice a day, at least / Strikes thirteen on feast days',
    visit: `I set my watch by #place#, and have been late ever since.
      #place.capitalize# struck #few# at noon, and nobody looked up.`,
  }),
  'bath-house': lore('a bath house', 'baths', {
    name: 'The #word# Baths / The #someone#’s Bath / The Steam House / The Stews',
    keeper: 'the bath keeper / the stoker / the barber',
    scene: `Steam rolls out under the arches. Somewhere in it, you gather, the town council is in session.
      You are handed a towel the size of a letter and pointed toward the dome.
      The pool by the door is for the brave. You hear singing from the warmer rooms.`,
    aside: 'Hot, tepid, and regrettable / All the news, and a wash',
    visit: `At #place# I was scrubbed by a man who seemed to know something against me.
      We came out of #place# a shade lighter, and were not recognised at the inn.`,
  }),
  crane: lore('a treadwheel crane', 'dock', {
    name: 'The #word# Crane / #someone#’s Wharf / The Old Heron / The Customs Hoist',
    keeper: 'the tide waiter / the wharfinger / the docker',
    scene: `Two men walk all day in the great wheel and get nowhere. A crate turns slowly over your head.
      You pick your way among casks, each marked as something with a lower duty.
      The jib groans out over the quay, and everyone but you steps back.`,
    aside: 'Stand from under / Nothing to declare, ever',
    visit: `Our trunk was landed by #place#, in two instalments.
      At #place# a cask was dropped, and the whole quay had brought a mug.`,
  }),
  forge: lore('a forge', 'forge', {
    name: '#word#’s Forge / {!farming-village} The #word# Foundry / The #stem# Smithy / The #someone#’s Anvil / #word# Hammer',
    keeper: 'the smith / the farrier / the bellows boy',
    scene: `You feel the furnace on your face from across the street. Everyone here speaks in shouts and nods.
      Sparks go up from three chimneys. You wait for a gap in the hammering to say good day.
      Something bright is being poured, and you are told where not to stand.`,
    aside: 'Edges put on, dents taken out / Shoes for any number of feet',
    visit: `We had a buckle mended at #place#. It will now outlast the strap, and us.
      I asked the way at #place#, and am still a little deaf.`,
  }),
  windmill: lore('a windmill', 'mill', {
    name: '#word# Mill / #stem# Mill / The #someone#’s Mill / The Four Sisters',
    keeper: 'the miller / the mill hand',
    scene: `The sails come round with a sound like a long breath. You are soon as floury as everyone else.
      You duck, though the sails miss you by a yard. The whole mill creaks like a ship.
      From the mill steps you can see who is coming and going, and so can the miller.`,
    aside: 'One sack in ten is the miller’s / Mind the sails',
    visit: `The miller at #place# has a thumb famous for its weight.
      My #kin# lost a hat to #place#, and got it back on the next turn.`,
  }),
  watermill: lore('a watermill', 'mill', {
    name: '#word# Weir / The #stem# Wheel / The Fulling Wheel / #someone#’s Race',
    keeper: 'the fuller / the wheelwright / the eel catcher',
    scene: `The wheel turns over, dripping, and the floor hums under you.
      You have to shout above the race. The people here have given up, and use their eyebrows.
      Green water slides under the wheel and comes out white. You smell wet oak.`,
    aside: 'Flour, and eels on Fridays / Keep clear of the race',
    visit: `We watched the wheel at #place# for an hour, and it did the same thing throughout.
      At #place# they grind for half the county, and are ground down by the other half.`,
  }),
  lighthouse: lore('a lighthouse', 'light', {
    name: '#word# Light / The #someone#’s Candle / The #forlorn# Lamp / #word# Point',
    keeper: 'the lightkeeper / the pilot',
    scene: `You lean on the wind to look up at the lamp. Birds wheel round it, complaining.
      The tower is painted in bands, so as not to be taken for anything else. You smell lamp oil.
      A stair goes up inside like a corkscrew, and you can hear someone on it counting.`,
    aside: 'Lit at dusk, without fail / Two hundred steps, no chair',
    visit: `The keeper of #place# had not spoken since spring, and made up for it.
      From the top of #place# we saw tomorrow’s weather, and did not care for it.`,
  }),
  graveyard: lore('a graveyard', 'cemetery', {
    name: '#word# Rest / The Quiet Acre / The #someone#’s Plot / The Long Lodging / #word# Garth / Saint #word#’s Yard',
    keeper: 'the gravedigger / the mourner',
    scene: `The stones lean together as if comparing dates. You see the same five surnames as on the shops.
      You walk up between the graves to a tomb whose door is not quite shut.
      It is the only part of town where nobody wants anything from you. You linger.`,
    aside: 'The oldest families live here / No vacancies on the sunny side',
    visit: `By the stones at #place#, nobody unpleasant has ever died here.
      We found our own surname at #place#, spelt better.`,
  }),
  camp: lore('a travellers’ camp', 'camp', {
    name: '#word# Camp / The #someone#’s Halt / The Wagon Ground / #stem# Pitch / #word# Stance / {oasis} The Caravan Rest',
    keeper: 'the carter / the drover / the fortune teller',
    scene: `Those who will not pay for a bed have drawn up round a fire. Room is made for you without a word.
      You step over guy ropes toward a pot that has been simmering across three countries.
      The wagon is packed to leave at once, and has been for a month. You are offered #drink#.`,
    aside: 'News from further off / Pots mended, fortunes told',
    visit: `At #place# I was told that I would go on a journey, which I had thought evident.
      The people at #place# had come from where we were going, and advised against it.`,
  }),
  watchtower: lore('a watchtower', 'tower', {
    name: '#word# Watch / The #forlorn# Watch / #someone#’s Lookout',
    keeper: 'the lookout / the sergeant',
    scene: `You were seen an hour ago, and the kettle is on.
      A voice from the top of the tower asks who goes there, and seems glad of any answer you give.`,
    aside: 'Nothing to report, since ever / A fine view of you coming',
    visit: 'We were challenged at #place#, and then asked to stay for cards.',
  }),
  'stone-circle': lore('a ring of standing stones', 'ring', {
    name: 'The #uncanny# Stones / The #word# Ring / The Aldermen',
    keeper: 'the hermit / the shepherd',
    scene: `You count the stones twice, and get two answers. The town has been careful to grow the other way.
      Inside the ring the wind drops, and you lower your voice without knowing why.`,
    aside: 'Never the same number twice / Here before the town was',
    visit: 'They say of #place# that it was a council that sat too long.',
  }),
  'ruined-keep': lore('a ruined keep', 'ruin', {
    name: '#word#’s Stump / The Slighted Tower / #someone#’s Ruin',
    keeper: 'the squatter / the stone thief',
    scene: `Half the keep is gone. You have been seeing the other half all day, in people’s doorsteps.
      A stair climbs the broken wall and stops. You can see a fireplace forty feet up.`,
    aside: 'Good stone, help yourself / The last lord but six lived here',
    visit: '#place.capitalize# withstood three sieges, and fell to the building trade.',
  }),
  obelisk: lore('an obelisk', 'needle', {
    name: '#word#’s Needle / The #uncanny# Pillar / The Charter Stone',
    keeper: 'the antiquary / the guide',
    scene: `Writing runs up the stone further than you can read. It may be a curse, or a list of tolls.
      The needle’s shadow lies across your path, and you find that you have stepped over it.`,
    aside: 'To a victory, nobody knows whose / Lovers and duellists meet here',
    visit: 'A guide read us the whole of #place#, and another read it differently.',
  }),
  barrow: lore('a burial mound', 'mound', {
    name: '#word#’s Howe / The #uncanny# Mound / The First Mayor',
    keeper: 'the digger / the goatherd',
    scene: `A cold breath comes from the doorway in the mound. Someone has left out a saucer, and you step round it.
      Children dare each other to touch the lintel. You notice that the grown people do not.`,
    aside: 'Knock, and do not wait / Still paid rent, every autumn',
    visit: 'We were asked not to whistle near #place#, as it encourages him.',
  }),
};
