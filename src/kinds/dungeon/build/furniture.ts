import type { FirstUse, Room, RoomUse } from '../map.ts';
import { TILE } from '../../../map/tiles.ts';
import { middleOf, SPACE, type FixtureType } from '../../../underground/map.ts';
import type { Random } from '../../../random/random.ts';
import { put, putAmong, type Piece } from '../../../underground/build/fixtures.ts';
import { plotAround, type Level } from '../../../underground/build/level.ts';

/** How a room of some use is laid out. Its first fixture is the one that its words speak of. */
interface Furnishing {
  /** One piece, at the head of the room. */
  head?: Piece;
  /** In ranks either side of the middle. */
  ranks?: Piece;
  /** A colonnade, or a ring in a round room. */
  columns?: FixtureType;
  /** Against the walls, with the share of the wall that they take. */
  walls?: readonly [share: number, ...pieces: Piece[]];
  corners?: FixtureType;
}

const FURNISHINGS: Record<FirstUse, Furnishing> = {
  bare: {},
  entry: { corners: 'statue' },
  sanctum: { columns: 'pillar' },
  hall: { columns: 'pillar', corners: 'brazier' },
  guardroom: { head: ['table', 2, 1], walls: [0.3, ['arms', 2, 1], ['barrel']] },
  store: { walls: [0.65, ['crates'], ['barrel'], ['barrel']] },
  library: { head: ['shelves', 3, 1], ranks: ['shelves', 2, 1], walls: [0.15, ['candles']] },
  treasury: { head: ['hoard'], walls: [0.45, ['chest'], ['urn'], ['coins'], ['coins']] },
  well: { head: ['well', 2, 2], walls: [0.15, ['barrel'], ['urn']] },
  tombs: { ranks: ['tomb', 1, 2], corners: 'candles' },
  ossuary: { walls: [0.65, ['skulls'], ['skulls'], ['bones']] },
  chapel: { head: ['altar', 3, 1], ranks: ['pew', 2, 1], corners: 'brazier' },
  gallery: { columns: 'statue', corners: 'urn' },
  refectory: { ranks: ['table', 2, 1], corners: 'barrel' },
  dormitory: { ranks: ['bed', 1, 2], corners: 'barrel' },
  belfry: { head: ['bell', 2, 2], corners: 'pillar' },
  bath: { ranks: ['basin', 2, 2], corners: 'urn' },
  cages: { ranks: ['cage'], walls: [0.15, ['straw']] },
  torture: { head: ['rack', 2, 1], walls: [0.25, ['cage'], ['brazier'], ['bones']] },
  court: { head: ['throne'], ranks: ['pew', 2, 1], corners: 'brazier' },
  kitchen: { head: ['cauldron'], walls: [0.4, ['table', 2, 1], ['barrel'], ['crates']] },
  seam: { walls: [0.5, ['ore'], ['ore'], ['ore', 2, 2], ['boulder']], corners: 'prop' },
  smithy: { head: ['anvil'], walls: [0.35, ['brazier'], ['arms', 2, 1], ['barrel'], ['ore']] },
  depot: { head: ['cart'], ranks: ['cart', 1, 1], walls: [0.2, ['crates'], ['ore']] },
  cistern: {},
};

const ALL_FURNISHINGS: Record<RoomUse, Furnishing> = {
  ...FURNISHINGS,
  landing: { corners: 'brazier' },
  arcade: { corners: 'urn' },
  cloister: { walls: [0.04, ['urn']] },
  cell: { head: ['bed', 1, 2], walls: [0.15, ['candles']] },
  armoury: { walls: [0.5, ['arms', 2, 1], ['arms', 2, 1], ['barrel'], ['crates']] },
  scriptorium: { ranks: ['table', 2, 1], walls: [0.2, ['candles'], ['shelves', 2, 1]] },
  furnace: { head: ['cauldron'], walls: [0.35, ['brazier'], ['ore'], ['barrel']] },
  shrine: { head: ['statue'], walls: [0.25, ['candles'], ['urn']] },
  pools: { corners: 'urn' },
  camp: {
    head: ['campfire', 2, 2],
    walls: [0.3, ['tent', 2, 2], ['straw'], ['bones'], ['totem'], ['barrel']],
  },
  thicket: {
    head: ['sapling', 2, 2],
    walls: [0.8, ['mushroom'], ['sprouts'], ['mushroom', 2, 2], ['mushroom']],
  },
  rubble: { walls: [0.3, ['boulder'], ['pebbles'], ['boulder', 2, 2]] },
  stairs: {},
};

/** Cells of floor beyond which a room needs columns. */
const UNPROPPED_AREA = 48;
/** Rooms that have no columns, or their own. */
const OPEN: readonly RoomUse[] = ['arcade', 'cloister', 'pools', 'rubble', 'thicket'];
/** What miners put up in place of masonry. */
const TIMBERED: Partial<Record<FixtureType, FixtureType>> = { pillar: 'prop', statue: 'prop' };
const PITHEAD: Furnishing = {
  walls: [
    0.75,
    ['ore'],
    ['ore', 2],
    ['prop'],
    ['prop'],
    ['cart'],
    ['crates'],
    ['crystal'],
    ['crystal', 2],
  ],
};
/** Cells between one torch or banner and the next. */
const SCONCE_PITCH = 2;

/** Furnishes a room for its use, as evenly as its doors allow, and gives whether the use now shows. */
export function furnish(
  level: Level,
  room: Room,
  floor: readonly number[],
  random: Random,
): boolean {
  const { grid, space } = level;

  const timbered = space[grid.cellAt(...level.lanes[0][1])] === SPACE.natural;
  const furnishing = timbered && room.use === 'sanctum' ? PITHEAD : ALL_FURNISHINGS[room.use];
  const { head, ranks, corners, walls } = furnishing;
  const columns =
    furnishing.columns ??
    (!ranks &&
    !OPEN.includes(room.use) &&
    furnishing !== PITHEAD &&
    room.w * room.h > UNPROPPED_AREA
      ? 'pillar'
      : undefined);
  const [x, y] = middleOf(room);
  const before = level.fixtures.length;
  const fourWays = ([type, w = 1, h = w]: Piece, dx: number, dy: number): void => {
    for (const north of dy ? [-1, 1] : [0])
      for (const west of dx ? [-1, 1] : [0])
        put(
          level,
          (timbered && TIMBERED[type]) || type,
          plotAround([x + west * dx, y + north * dy], w, h),
        );
  };
  const [halfW, halfH] = [(room.w - 1) / 2, (room.h - 1) / 2];
  const offAxis = (cell: number): number => {
    const [atX, atY] = grid.centre(cell);
    return Math.abs(atX - x) * 0.6 + atY;
  };

  if (head)
    putAmong(
      level,
      head,
      floor.toSorted((a, b) => offAxis(a) - offAxis(b)),
    );
  if (ranks) {
    const [, w = 1, h = w] = ranks;
    for (let dy = (h + 1) / 2; dy + (h - 1) / 2 <= halfH; dy += Math.max(3, h + 1))
      for (let dx = (w + 1) / 2; dx + (w - 1) / 2 <= halfW; dx += w + 1) fourWays(ranks, dx, dy);
  }
  if (columns) for (const [dx, dy] of colonnadeOf(room)) fourWays([columns], dx, dy);
  if (corners) {
    const inset =
      room.corner === 'notch'
        ? room.cut
        : Math.round(room.cut * (room.corner === 'round' ? 0.3 : 0.5));
    fourWays([corners], halfW - inset, halfH - inset);
  }
  const skirting = floor.filter((cell) =>
    [-1, 1, -grid.width, grid.width].some((step) => space[cell + step] === SPACE.rock),
  );
  if (walls) {
    const [share, ...pieces] = walls;
    for (const cell of random.shuffled(skirting))
      if (random.chance(share)) putAmong(level, random.pick(pieces), [cell]);
  }
  const telling =
    head ?? ranks ?? (furnishing.columns ? ([furnishing.columns] as const) : walls?.[1]);
  return (
    !telling ||
    level.fixtures
      .slice(before)
      .some(({ type }) => type === telling[0] || type === TIMBERED[telling[0]]) ||
    putAmong(level, telling, skirting)
  );
}

/** Where columns stand in one quarter of a room, from its middle. */
function colonnadeOf({ w, h, corner }: Room): [number, number][] {
  const [halfW, halfH] = [(w - 1) / 2, (h - 1) / 2];
  if (w === h && corner !== 'square' && w >= 7) {
    const [far, near] = [halfW - 1, Math.round((halfW - 1) / (corner === 'notch' ? 3.5 : 2.4))];
    return far - near > 1
      ? [
          [far, near],
          [near, far],
        ]
      : [[far, far]];
  }
  const [long, short] = [Math.max(halfW, halfH), Math.max(1, Math.min(halfW, halfH) - 1)];
  const pitch = long > 6 ? 3 : 2;
  const row = Array.from(
    { length: Math.ceil((long - 1) / pitch) },
    (_, index) => long - 1 - index * pitch,
  );
  return row.map((along) => (w >= h ? [along, short] : [short, along]));
}

/** Hangs torches, with banners between if wanted, on the north wall, whose face is in view. */
export function lightRoom(level: Level, room: Room, banners: boolean): void {
  const { grid, space, tiles } = level;
  const reach = Math.max(1, Math.floor(room.w / 2 - Math.max(1, room.cut)));
  for (let dx = reach, turn = 0; dx >= 0; dx -= SCONCE_PITCH, turn++) {
    if (turn % 2 && !banners) continue;
    for (const side of dx ? [-1, 1] : [0]) {
      const cell = grid.cellAt(middleOf(room)[0] + side * dx, room.y);
      if (space[cell - grid.width] === SPACE.rock && tiles[cell] !== TILE.rock)
        level.fixtures.push({
          type: turn % 2 ? 'banner' : 'torch',
          ...plotAround(grid.centre(cell), 1),
        });
    }
  }
}
