import { distance, type Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import {
  putAmong,
  showStation,
  type Piece,
  type Tokens,
} from '../../../underground/build/fixtures.ts';
import type { Level } from '../../../underground/build/level.ts';
import { ENTRY, linksOf, SANCTUM, type Quest } from '../../../underground/build/quest.ts';
import type { Station } from '../../../underground/build/stations.ts';
import { SPACE, type FixtureType } from '../../../underground/map.ts';
import type { ChamberUse, Hazard } from '../map.ts';
import type { CaveTheme } from '../themes.ts';

interface Nature {
  /** What grows all over the cave, what goes with it, and what litters the floor. */
  growth: FixtureType;
  companion: FixtureType;
  litter: readonly FixtureType[];
  vermin: Piece;
  /** The chance of a growth on a cell near a wall. */
  thickness: number;
  uses: readonly ChamberUse[];
}

const ANYWHERE: readonly ChamberUse[] = [
  'thicket',
  'camp',
  'nest',
  'boneyard',
  'totems',
  'rockfall',
  'ruin',
  'skylight',
];
/** What some chambers with no number are, each at most once. The rest are thickets. */
const UNNUMBERED: readonly ChamberUse[] = ['boneyard', 'rockfall', 'totems', 'ruin', 'diggings'];

const FIRST_NATURES: Record<Exclude<CaveTheme['cavern'], 'sea' | 'roots'>, Nature> = {
  limestone: {
    growth: 'stalagmite',
    thickness: 0.24,
    vermin: ['bats', 2],
    companion: 'boulder',
    litter: ['pebbles', 'pebbles', 'sprouts'],
    uses: ['terraces', 'garden', 'diggings', 'terraces'],
  },
  ice: {
    growth: 'icicle',
    thickness: 0.24,
    vermin: ['rats'],
    companion: 'boulder',
    litter: ['pebbles', 'shards'],
    uses: ['thicket', 'diggings'],
  },
  lava: {
    growth: 'basalt',
    thickness: 0.2,
    vermin: ['bats', 2],
    companion: 'vent',
    litter: ['pebbles'],
    uses: ['thicket', 'diggings'],
  },
  crystal: {
    growth: 'crystal',
    thickness: 0.34,
    vermin: ['spider', 2],
    companion: 'stalagmite',
    litter: ['shards', 'shards', 'pebbles'],
    uses: ['thicket', 'diggings', 'terraces'],
  },
  fungal: {
    growth: 'mushroom',
    thickness: 0.42,
    vermin: ['spider', 2],
    companion: 'mushroom',
    litter: ['sprouts'],
    uses: ['thicket', 'terraces'],
  },
};

const NATURES: Record<CaveTheme['cavern'], Nature> = {
  ...FIRST_NATURES,
  sea: {
    growth: 'boulder',
    thickness: 0.1,
    vermin: ['rats'],
    companion: 'stalagmite',
    litter: ['pebbles', 'shards', 'sprouts'],
    uses: ['terraces', 'camp', 'boneyard'],
  },
  roots: {
    growth: 'root',
    thickness: 0.3,
    vermin: ['spider', 2],
    companion: 'mushroom',
    litter: ['sprouts', 'straw', 'pebbles'],
    uses: ['thicket', 'skylight', 'garden'],
  },
};

/** Fixtures that it is no loss to hide. */
const SCANT: readonly FixtureType[] = ['bones', 'pebbles', 'sprouts', 'candles', 'web', 'boulder'];

/** What stands in each kind of chamber. Its words speak of the first piece. */
const SCENES: Record<Exclude<ChamberUse, 'thicket' | Hazard>, readonly Piece[]> = {
  bare: [],
  skylight: [['sapling', 2], ['boulder'], ['pebbles'], ['sprouts']],
  mouth: [['campfire']],
  sanctum: [],
  camp: [['tent', 3, 2], ['campfire'], ['barrel'], ['crates'], ['bed', 1, 2]],
  nest: [['nest', 3, 2], ['bones'], ['web', 2], ['bones']],
  boneyard: [['ribs', 3, 2], ['skulls'], ['bones'], ['bones'], ['bones']],
  totems: [['totem', 2], ['totem'], ['totem'], ['candles'], ['candles']],
  terraces: [
    ['rimstone', 3, 2],
    ['rimstone', 2],
    ['rimstone', 2],
  ],
  diggings: [['cart', 2], ['ore', 2], ['prop'], ['ore'], ['prop']],
  rockfall: [['boulder', 3, 2], ['boulder', 2], ['boulder', 2], ['boulder'], ['pebbles']],
  garden: [['mushroom', 2], ['mushroom', 2], ['mushroom'], ['mushroom'], ['sprouts'], ['sprouts']],
  ruin: [['statue', 2], ['pillar'], ['pillar'], ['pillar'], ['urn'], ['brazier']],
};

const CAVE_TOKENS: Tokens = {
  objectives: { key: ['key', 2], find: ['lever', 2], chest: ['chest', 2] },
  clue: ['stele', 2],
  contents: {
    lore: ['lectern'],
    supplies: ['crates', 2],
    treasure: ['hoard', 2],
    healing: ['spring', 2],
    hazard: ['trap'],
    foes: ['guard', 2, 1],
    champion: ['champion', 2],
  },
};

interface Layout {
  hearts: readonly Point[];
  owners: Int16Array;
  quest: Quest;
  stations: readonly Station[];
  /** The chambers whose floor has fallen away, which need no scene. */
  hazards?: ReadonlyMap<number, Hazard>;
}

/** Sets each chamber's scene and gives its use, or nothing if a place's things find no room. */
export function setScenes(
  level: Level,
  { hearts, owners, quest, stations, hazards }: Layout,
  cavern: CaveTheme['cavern'],
  random: Random,
): ChamberUse[] | undefined {
  const { grid, tiles } = level;
  const { growth, uses, vermin } = NATURES[cavern];
  const tokens = { ...CAVE_TOKENS, contents: { ...CAVE_TOKENS.contents, vermin } };
  const floors = hearts.map((): number[] => []);
  for (let cell = 0; cell < grid.size; cell++)
    if (tiles[cell] === TILE.floor) floors[owners[cell]].push(cell);
  const shown = stations.every((station) =>
    showStation(
      level,
      station,
      { heart: hearts[station.room], cells: floors[station.room] },
      tokens,
      random,
    ),
  );
  if (!shown) return undefined;

  const [deck, links] = [random.shuffled([...ANYWHERE, ...uses]), linksOf(quest)];
  const spare = random.shuffled(UNNUMBERED);
  return hearts.map((heart, chamber) => {
    const near = floors[chamber].filter((cell) => distance(grid.centre(cell), heart) < 5.5);
    const number = stations.findIndex(({ room }) => room === chamber);
    if (number < 0 && links[chamber].length === 1 && !putAmong(level, ['hoard'], near))
      putAmong(level, ['coins'], near);
    const hazard = hazards?.get(chamber);
    if (hazard) return hazard;
    const use =
      chamber === ENTRY
        ? 'mouth'
        : chamber === SANCTUM
          ? 'sanctum'
          : number < 0
            ? (random.chance(0.4) && spare.pop()) || 'thicket'
            : deck[number % deck.length];
    const pieces =
      use === 'thicket'
        ? [3, 4, 3, 2, 2, 2, 1, 1].map((side): Piece => [
            growth,
            side,
            Math.min(side, 2 + (side >> 2)),
          ])
        : SCENES[use as keyof typeof SCENES];
    const stood = pieces.map(
      (piece, rank) =>
        putAmong(level, piece, random.shuffled(near)) ||
        (rank === 0 && putAmong(level, [piece[0], 2, 1], near)),
    );
    return stood[0] || chamber <= SANCTUM ? use : 'bare';
  });
}

/** Grows the cavern's own forms in drifts along the walls, and litters the floor. */
export function growFormations(level: Level, cavern: CaveTheme['cavern'], random: Random): void {
  const { grid, space, tiles } = level;
  const { growth, companion, litter, thickness } = NATURES[cavern];
  const depth = depthIn(grid, (cell) => space[cell] !== SPACE.rock);
  const drift = gradientNoise(random, 9);
  // Nothing tall may stand just south of a fixture or a gate, where it would hide it.
  const inView = new Uint8Array(grid.size);
  for (const { type, x, y, w, h } of level.fixtures)
    if (type !== growth && !SCANT.includes(type))
      grid.disc([x + w / 2, y + h + 1], Math.min(w / 2, 3) + 1.3, (cell) => (inView[cell] = 1));
  for (const { from } of level.doors) grid.disc(from, 3.5, (cell) => (inView[cell] = 1));
  for (const cell of random.shuffled(grid.cells((other) => tiles[other] === TILE.floor))) {
    const lush = drift(...grid.centre(cell));
    if (!inView[cell] && depth[cell] < 3.2 && random.chance(thickness + 0.4 * lush)) {
      const type = random.chance(0.8) ? growth : companion;
      const pieces: Piece[] = [[type, 3], [type, 2], [type]];
      pieces
        .slice(type === growth && lush > 0.1 ? 0 : random.int(1, 2))
        .some((piece) => putAmong(level, piece, [cell]));
    } else if (random.chance(0.09 + 0.07 * lush)) putAmong(level, [random.pick(litter)], [cell]);
  }
}
