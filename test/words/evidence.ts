import { WATER } from '../../src/kinds/wilds/map.ts';

// Written from the map's own fields, and not from the facts that the grammars use.
const prop = (type) => (map) => map.props.some((one) => one.type === type);
const place =
  (...landmarks) =>
  (map) =>
    map.places.some(({ landmark }) => landmarks.includes(landmark));
const either =
  (...checks) =>
  (map) =>
    checks.some((check) => check(map));
const sea = (map) => map.water.includes(WATER.sea);
const river = (map) => map.water.includes(WATER.river);
const lake = (map) => map.water.includes(WATER.lake);
const filled = (liquid) => (map) => map.liquid === liquid && (river(map) || lake(map));
const crossing = (type) => (map) => map.crossings.some((one) => one.type === type);
const trees =
  (...kinds) =>
  (map) =>
    prop('tree')(map) && kinds.includes(map.theme.trees);
const woods = (map) => prop('tree')(map) && map.theme.trees !== 'cactus';
const ground = (kind) => (map) => map.theme.ground === kind;
const season = (name) => (map) => map.theme.season === name;
const stepped = (map) => map.level.some((step) => step !== 0);

/** Words, and what a map must have before any of its texts may use them. */
export const EVIDENCE = Object.entries({
  'rivers?': river,
  'brook|beck|streams?': (map) => river(map) && map.liquid === 'water',
  'lake|mere|tarn|pool|slough': lake,
  'seas?|coast|gulf|bight|bay|ashore|offshore|tides?|gulls?': sea,
  'islands?': either(
    (map) => sea(map) && map.theme.hydrography === 'island',
    place('floating-isle'),
  ),
  'bridges?': crossing('bridge'),
  'fords?': crossing('ford'),
  'waterfalls?': (map) => map.waterfalls.length > 0 && map.liquid !== 'lava',
  lava: filled('lava'),
  'ice|frozen': either(
    filled('ice'),
    prop('floe'),
    (map) => map.theme.cliffs === 'ice' || map.theme.biome === 'polar',
  ),
  'floes?': prop('floe'),
  'snow|snowed': either(ground('snow'), trees('snowy')),
  'sands?': either(ground('sand'), prop('dune')),
  ash: ground('ash'),
  heather: ground('heath'),
  'dunes?': prop('dune'),
  'trees?': either(woods, place('great-tree')),
  'woods?|forest|copse|grove|rainforest': woods,
  'pines?|conifers': trees('conifer', 'snowy'),
  'birch(es)?': trees('birch'),
  'palms?': trees('palm'),
  'cactus|cacti': trees('cactus'),
  jungle: trees('jungle'),
  mangroves: trees('mangrove'),
  acacias: trees('acacia'),
  'mountains?|peaks|crags': either(prop('peak'), prop('volcano')),
  'volcano(es)?': prop('volcano'),
  'cliffs?': either(stepped, place('mine', 'cave', 'rock-tomb')),
  'chasm|gorge|canyon|rift': (map) => map.level.includes(-2),
  reeds: prop('reeds'),
  fields: prop('field'),
  'herds?': prop('herd'),
  'ships?': either(prop('ship'), place('wreck')),
  serpent: prop('serpent'),
  midsummer: season('summer'),
  'winter|midwinter': season('winter'),
  autumn: season('autumn'),
  castle: place('castle'),
  tower: place('watchtower', 'wizard-tower'),
  wizard: place('wizard-tower'),
  'abbey|priory': place('abbey'),
  'pagoda|shrine': place('pagoda'),
  temple: place('step-temple'),
  'mill|miller': place('windmill', 'watermill'),
  lighthouse: place('lighthouse'),
  '(ship)?wreck': place('wreck'),
  'dragon|hoard': place('dragon'),
  'cave|cavern': place('cave'),
  pyramid: place('pyramid'),
  barrow: place('barrow'),
  graveyard: place('graveyard'),
  obelisk: place('obelisk'),
  'statue|colossus': place('colossus'),
  geyser: place('geyser'),
  'crystals?': place('crystals'),
  portal: place('portal'),
  observatory: place('observatory'),
  forge: place('forge'),
  inn: place('inn'),
  village: place('village'),
}).map(([words, holds]) => ({ words, pattern: new RegExp(`\\b(${words})\\b`, 'i'), holds }));

/** Words by which a title may speak of each centrepiece, short of giving its name. */
export const TITLE_WORDS = {
  'ruined-keep': /Keep|Siege/,
  castle: /Castle/,
  watchtower: /Watch|Tower/,
  'wizard-tower': /Wizard|Tower/,
  abbey: /Abbey|Abbess/,
  pagoda: /Pagoda|Shrine/,
  observatory: /Observatory|Star|Comet|Astronomer|Telescope/,
  windmill: /mill/i,
  'stone-circle': /Stones|Ring|Henge/,
  barrow: /Barrow|Mound|Howe/,
  graveyard: /Grave|Sexton|Epitaph/,
  obelisk: /Obelisk|Needle|Pillar/,
  pyramid: /Pyramid/,
  'step-temple': /Temple|Steps|Stair/,
  colossus: /Colossus|Stone|Statue|Larger Than Life/,
  'giant-bones': /Bones|Giant|Ribs/,
  'giant-sword': /Sword|Blade/,
  'great-tree': /Tree|Roots/,
  geyser: /Geyser|Kettle|Spout/,
  crystals: /Crystal/,
  forge: /Forge|Furnace|Smith/,
  watermill: /mill|Wheel/i,
  'stilt-hut': /Hut|Stilt/,
  wreck: /Wreck|Voyage|Salvage|Aground|Aboard|Landfall/,
  lighthouse: /Light|Lamp/,
  mine: /Mine|Lode/,
  cave: /Cave/,
  'rock-tomb': /Tomb/,
  dragon: /Dragon|Hoard/,
  portal: /Portal|Door|Gate/,
  'floating-isle': /Isle|Float|Adrift|Come Down/,
  'fallen-star': /Star|Crater/,
};
