import { composerOf, drawSheet } from '../draw/image.ts';
import { resolveDrawOptions, type DrawOptions } from '../draw/options.ts';
import type { Sheet } from '../draw/picture.ts';
import { pixelsPerSquare } from '../draw/squares.ts';
import { between, type Point } from '../geometry/point.ts';
import type { GameMap } from '../map/types.ts';
import { clipped } from '../output/drawing.ts';
import { encoded } from '../output/node/encode.ts';
import { imageOf } from '../output/node/pixels.ts';
import type { Tabletop } from '../scene/composer.ts';
import { listOf } from '../spec/choice.ts';
import { NoSuchMapError } from '../spec/kinds.ts';
import { STYLE_FACTS } from '../styles/facts.ts';
import { paletteOf } from '../styles/shared/palette/index.ts';
import { TABLETOP_KINDS } from './endings.ts';
import { secretRoomsOf, tableMapOf } from './secrets.ts';
import { simplified } from './walls.ts';

interface Position {
  x: number;
  y: number;
}

/** The map as a Universal VTT file: a picture for the players to see, with walls, doors and lights. */
export async function writeUvtt(map: GameMap, options: DrawOptions): Promise<Buffer> {
  const composer = composerOf(map);
  const { kind } = map.spec;
  const tabletop = composer.tabletop?.(tableMapOf(map));
  if (!tabletop) {
    throw new NoSuchMapError(
      `A ${kind} map has no walls for a virtual table: Universal VTT is for a ${listOf(TABLETOP_KINDS)}.`,
    );
  }
  const { walls, doors, lights } = simplified(tabletop, map);
  // The format has no secret door, and a table shows every portal to the players. So each is a wall
  // of its own, listed last, which the game master can turn into a door or take away.
  const secretDoors = doors.filter(({ secret }) => secret).map(({ from, to }) => [from, to]);
  const square = pixelsPerSquare(map, options);
  const palette = paletteOf(composer.setting(map));
  const image = await pictureOf(map, options);
  const file = {
    format: 0.3,
    resolution: {
      map_origin: { x: 0, y: 0 },
      map_size: { x: map.width, y: map.height },
      pixels_per_grid: square,
    },
    line_of_sight: [...walls, ...secretDoors].map((wall) => wall.map(positionOf)),
    objects_line_of_sight: [],
    portals: doors.filter(({ secret }) => !secret).map(portalOf),
    environment: {
      baked_lighting: STYLE_FACTS[resolveDrawOptions(options).style].dark ?? false,
      ambient_light: 'ffffffff',
    },
    lights: lights.map(({ at, radius, source }) => ({
      position: positionOf(at),
      range: thousandths(radius),
      intensity: 1,
      color: `ff${palette[source].slice(1).toLowerCase()}`,
      shadows: true,
    })),
    image: image.toString('base64'),
  };
  return Buffer.from(`${JSON.stringify(file)}\n`);
}

/** Secret rooms are laid into the players' picture, so that from outside their doors are plain wall. */
function pictureOf(map: GameMap, options: DrawOptions): Promise<Buffer> {
  const drawn = (shown: GameMap): Sheet =>
    drawSheet(shown, { ...options, players: true, bare: true });
  const { picture, size } = drawn(map);
  const rooms = secretRoomsOf(map);
  const drawing = [
    picture.drawing,
    rooms ? clipped(rooms.area, drawn(rooms.opened).picture.drawing) : [],
  ];
  return encoded(imageOf({ ...picture, drawing }, size), 'webp', Infinity);
}

function portalOf({ from, to }: Tabletop['doors'][number]): object {
  return {
    position: positionOf(between(from, to, 0.5)),
    bounds: [positionOf(from), positionOf(to)],
    rotation: thousandths(Math.atan2(to[1] - from[1], to[0] - from[0])),
    closed: true,
    freestanding: false,
  };
}

function positionOf([x, y]: Point): Position {
  return { x: thousandths(x), y: thousandths(y) };
}

function thousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}
