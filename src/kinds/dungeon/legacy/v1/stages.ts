import { amount, amounts, prose, tally, type Stage } from '../../../../map/stages.ts';
import { TILE } from '../../../../map/tiles.ts';
import { BREACHES } from '../../build/stages.ts';
import type { Graph } from '../../../../missions/layout.ts';
import type { DungeonTheme } from './themes.ts';
import type { Level } from '../../../../underground/build/level.ts';
import type { Quest } from '../../../../underground/build/quest.ts';
import { centrepieceStage, linksOf, pictureOf } from '../../../../underground/build/stages.ts';

export function roomsStage(level: Level, { zones }: Quest, symmetric: boolean): Stage {
  const rooms = zones.filter((zone) => zone >= 0).length;
  return {
    title: 'Rooms',
    text: `It starts as solid rock, with a patch of open air at one edge. The entrance and the great room are dug first. Others are added beside them${symmetric ? ', mirrored left and right of the way in' : ''}, until there are ${amount(rooms, 'room')}.`,
    ...pictureOf(level),
  };
}

export function neighboursStage(level: Level, network: Graph, { zones }: Quest): Stage {
  const isDug = (room: number): boolean => zones[room] >= 0;
  const lines = linksOf(network, isDug);
  return {
    title: 'Neighbours',
    text: `Each room is linked to its near neighbours, wherever a corridor would fit without touching another. That gives ${amount(lines.length, 'link')} to choose from.`,
    method: 'a relative neighbourhood graph',
    ...pictureOf(level, { lines: 'Link: a possible corridor', dots: 'Middle of a room' }),
    lines,
    dots: network.points.filter((_, room) => isDug(room)),
  };
}

export function corridorsStage(level: Level, { passages }: Quest): Stage {
  const types = level.doors.map(({ type }) => type);
  return {
    title: 'Corridors',
    text: prose(
      `The links that were kept are dug out as ${amount(passages.length, 'corridor')}, with as few corners as will do.`,
      `They are fitted with ${amounts(tally(types, { gate: 'locked gate', secret: 'secret door' }))}.`,
    ),
    ...pictureOf(level),
  };
}

export function breachStage(level: Level, { breach, purpose, wonder }: DungeonTheme): Stage {
  const has = (tile: number): boolean => level.tiles.includes(tile);
  const rift = breach !== 'none' && has(BREACHES[breach].tile) ? BREACHES[breach] : undefined;
  const isFlooded = purpose === 'flooded-vault' && has(TILE.water);
  return centrepieceStage(level, wonder, 'room', {
    title: isFlooded ? 'The flood' : (rift?.title ?? ''),
    text: prose(rift?.text, isFlooded && 'Water floods the low-lying floors.'),
  });
}
