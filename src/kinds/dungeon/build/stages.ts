import { amount, amounts, areaOf, prose, tally, type Stage } from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import { dig, type Level } from '../../../underground/build/level.ts';
import { centrepieceStage, contentsText, pictureOf } from '../../../underground/build/stages.ts';
import { middleOf, SPACE, type FixtureType, type RoomShape } from '../../../underground/map.ts';
import { withArticle } from '../../../words/english.ts';
import type { DungeonTheme } from '../themes.ts';
import { floorOf } from './rooms.ts';

const FURNITURE: Partial<Record<FixtureType, string>> = {
  pillar: 'pillar',
  statue: 'statue',
  brazier: 'brazier',
  pew: 'pew',
  tomb: 'tomb',
  urn: 'urn',
  table: 'table',
  bed: 'bed',
  barrel: 'barrel',
  cage: 'cage',
  cart: 'cart',
  prop: 'pit prop',
};
export const BREACHES = {
  chasm: { tile: TILE.chasm, title: 'A chasm', text: 'A chasm splits the rock.' },
  river: { tile: TILE.water, title: 'A river', text: 'A river breaks through the rock.' },
  lava: { tile: TILE.lava, title: 'Lava', text: 'Lava burns its way through the rock.' },
};

const FATES: Record<DungeonTheme['fate'], Pick<Stage, 'title' | 'text'> | undefined> = {
  sealed: undefined,
  collapse: { title: 'The collapse', text: 'The roof comes down, and takes walls with it.' },
  flood: {
    title: 'The flood',
    text: 'The building settles to one side, and water fills the low end.',
  },
  diggers: {
    title: 'Later diggers',
    text: 'Robbers tunnel through the rock, from one room to another.',
  },
  squatters: {
    title: 'Squatters',
    text: 'Newcomers move into a few rooms, and knock through a wall.',
  },
  overgrowth: {
    title: 'Roots',
    text: 'Roots break in at one spot, and the rooms round it grow wild.',
  },
};

/** The rock with some rooms marked out in it, before anything is dug. */
function markedOut(level: Level, rooms: readonly RoomShape[]): Partial<Stage> {
  const copy = { ...level, space: level.space.slice(), tiles: level.tiles.slice() };
  for (const cell of rooms.flatMap((room) => floorOf(level.grid, room)))
    dig(copy, cell, SPACE.built);
  return pictureOf(copy, { lines: 'The builders’ main line' });
}

export function spineStage(
  level: Level,
  rooms: readonly RoomShape[],
  { purpose }: DungeonTheme,
): Stage {
  return {
    title: 'The main rooms',
    text: `It starts as solid rock. The builders of ${withArticle(purpose.replace('-', ' '))} mark a straight line, and set ${amount(rooms.length, 'room')} along it, from the entrance to the most important.`,
    ...markedOut(level, rooms),
    lines: [rooms.slice(0, 2).map(middleOf)],
  };
}

export function wingsStage(level: Level, rooms: readonly RoomShape[], symmetric: boolean): Stage {
  return {
    title: 'Wings',
    text: `More rooms are built against those, wherever there is most space${symmetric ? ', in matching pairs to left and right' : ''}, until there are ${amount(rooms.length, 'room')}.`,
    method: 'a shape grammar',
    ...markedOut(level, rooms),
  };
}

export function doorwaysStage(level: Level, loops: number): Stage {
  const types = level.doors.map(({ type }) => type);
  return {
    title: 'Doorways',
    text: prose(
      `Doorways and corridors are cut between the rooms, and ${amount(loops, 'loop')} ${loops === 1 ? 'gives' : 'give'} a choice of ways.`,
      `They are fitted with ${amounts(tally(types, { gate: 'locked gate', secret: 'secret door' }))}.`,
    ),
    ...pictureOf(level),
  };
}

/** What time did, and the centrepiece. `acted` is false if the fate found nowhere to act. */
export function timeStage(
  level: Level,
  theme: DungeonTheme,
  centrepiece: string,
  acted: boolean,
): Stage {
  const { breach } = theme;
  const fate = acted ? FATES[theme.fate] : undefined;
  const rift =
    breach !== 'none' && level.tiles.includes(BREACHES[breach].tile) ? BREACHES[breach] : undefined;
  return centrepieceStage(level, centrepiece, 'room', {
    title: (fate ?? rift)?.title ?? '',
    text: prose(fate?.text, rift?.text),
  });
}

export function furnitureStage(level: Level, previous: Stage): Stage {
  const doors = level.doors.filter(({ type }) => type === 'door').length;
  return {
    title: 'Furniture',
    text: prose(
      areaOf(level, TILE.rock) < areaOf(previous, TILE.rock) && 'Alcoves are cut into the walls.',
      `The rooms are furnished${doors > 0 ? `, and ${amount(doors, 'plain door')} ${doors === 1 ? 'is' : 'are'} hung` : ''}.`,
      contentsText(level, FURNITURE),
    ),
    method: 'a constraint solver decides what each place holds',
    ...pictureOf(level, { tiles: { clutter: 'Something to walk round' } }),
  };
}
