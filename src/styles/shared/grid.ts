import { boxAround, contains, overlaps, type Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { stroked, type Drawing } from '../../output/drawing.ts';
import { CELL } from '../../scene/field.ts';
import { polyline, segment, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Ruling } from '../style.ts';
import { blend } from './colour.ts';
import { FIGURES } from './lettering/figures.ts';
import { printed, setCentred, widthOf } from './lettering/text.ts';
import type { Inks } from './sheet/inks.ts';
import { layoutOf } from './sheet/layout.ts';

/** In cells. */
interface Size {
  width: number;
  height: number;
}

export interface Hex {
  /** Its column and row, from 0101 at the top left. */
  number: string;
  /** In drawing units. */
  centre: Point;
}

/** About so many would span the map's longer side. */
const HEXES_ALONG = 21;
/** As shares of a hex's height: the size of its number, and how far that stands from its middle. */
const [NUMBER_SIZE, NUMBER_OFFSET] = [0.14, 0.37];

/** The cells between a hex's flat sides. A whole number, so that the map's scale serves for hexes too. */
export function cellsPerHex({ width, height }: Size): number {
  return Math.max(2, Math.round(Math.max(width, height) / HEXES_ALONG));
}

/**
 * The hexes that cover a map, and a ring more. They have flat tops, the first touches the map's top
 * and left edges, and even columns stand half a hex lower.
 */
export function hexesOf(size: Size): Hex[] {
  const height = cellsPerHex(size) * CELL;
  const side = height / Math.sqrt(3);
  const hexes: Hex[] = [];
  for (let column = 0; (column - 1) * 1.5 * side < size.width * CELL; column++) {
    for (let row = 0; (row - 2) * height < size.height * CELL; row++) {
      hexes.push({
        number: String(column * 100 + row).padStart(4, '0'),
        centre: [(1.5 * column - 0.5) * side, (row - (column % 2) / 2) * height],
      });
    }
  }
  return hexes;
}

/** In drawing units. Hexes are numbered only on a sheet, which gives the boxes that its names fill. */
export function drawGrid(
  scene: Scene,
  ruling: Ruling,
  inks: Inks,
  lettered?: readonly Box[],
): Drawing {
  if (!ruling) return [];
  const size = scene.grid;
  const hairline = (0.7 * CELL) / layoutOf(size).cell;
  if (ruling !== 'hex') return stroked(squareLines(size), inks.lettering, hairline, 0.4);

  // A name's colour and its halo's contrast, so one of the two shows on any ground.
  const { colour, halo } = inks.placeName;
  const [hexes, height] = [hexesOf(size), cellsPerHex(size) * CELL];
  const lines = hexes.map(({ centre }) => upperHalf(centre, height));
  const content = [
    stroked(lines, halo.colour, 4.2 * hairline, 0.3),
    stroked(lines, colour, 1.7 * hairline, 0.72),
  ];
  return [{ content, ends: 'flat' }, lettered ? drawNumbers(scene, hexes, inks, lettered) : []];
}

/** Each number stands at the top of its hex or, if a name or a landmark is there, at its foot. */
function drawNumbers(
  { grid: size, labels }: Scene,
  hexes: Hex[],
  inks: Inks,
  lettered: readonly Box[],
): Drawing {
  const height = cellsPerHex(size) * CELL;
  const type = { font: FIGURES, size: NUMBER_SIZE * height };
  const land = { left: 0, top: 0, right: size.width * CELL, bottom: size.height * CELL };
  const taken = [...lettered, ...labels.flatMap((label) => ('box' in label ? label.box : []))];
  const letters = hexes.flatMap(({ number, centre: [x, y] }) => {
    const clearOf = (boxes: readonly Box[]): number | undefined =>
      [y - NUMBER_OFFSET * height, y + NUMBER_OFFSET * height].find((middle) => {
        const own = boxAround([x, middle], widthOf(number, type) / 2, type.size / 2);
        return contains(land, own) && !boxes.some((box) => overlaps(box, own));
      });
    const middle = clearOf(taken) ?? clearOf(lettered);
    // The half hexes along the top belong to no row.
    if (middle === undefined || number.endsWith('00')) return [];
    return setCentred(number, type, [x, middle + 0.36 * type.size]);
  });
  const { colour, halo } = inks.placeName;
  return printed(letters, blend(colour, halo.colour, 0.12), {
    colour: halo.colour,
    width: 0.24,
    opacity: 0.55,
  });
}

/** The other three sides are its neighbours' upper ones. */
function upperHalf([x, y]: Point, height: number): Path {
  const [side, top] = [height / Math.sqrt(3), y - height / 2];
  return polyline([
    [x - side, y],
    [x - side / 2, top],
    [x + side / 2, top],
    [x + side, y],
  ]);
}

function squareLines({ width, height }: Size): Path {
  const rules = (count: number, rule: (at: number) => Path): Path =>
    Array.from({ length: count - 1 }, (_, index) => rule((index + 1) * CELL));
  return [
    rules(width, (x) => segment([x, 0], [x, height * CELL])),
    rules(height, (y) => segment([0, y], [width * CELL, y])),
  ];
}
