import { offset, resampled } from '../../geometry/line.ts';
import { smoothstep, type Point } from '../../geometry/point.ts';
import { depthIn, distanceAndLabel, distanceTo } from '../../grid/distance.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE } from '../map.ts';
import { blend, lit, rgb, shaded } from '../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { spaced } from '../../symbols/kit/outlines.ts';
import { clipped, filled, stroked } from '../../draw/markup.ts';
import {
  around,
  blob,
  curve,
  ellipse,
  polygon,
  polyline,
  rectangle,
  round,
  type Path,
} from '../../scene/path.ts';
import { Raster } from '../../draw/raster.ts';
import { gradientNoise } from '../../random/noise.ts';
import { outlineOf, stonesOf } from './bedrock.ts';
import { edgesOf, relaxed, speckle } from './outline.ts';
import type { Scene } from './scene.ts';

/** All the water, lava or chasm of a map. */
interface Body {
  mask: Uint8Array;
  /** Cells from the bank. */
  depth: Float32Array;
  /** In drawing units. */
  rings: Point[][];
  outline: Path;
}

const HAZARDS: readonly number[] = [TILE.water, TILE.lava, TILE.chasm];

/** Each body runs on under its bridges, and into the rock so that it meets the walls. */
function bodiesOf({ grid, map: { tiles }, space, look }: Scene): [tile: number, body: Body][] {
  const nearest = Int16Array.from(tiles);
  distanceAndLabel(
    grid,
    grid.mask((cell) => HAZARDS.includes(tiles[cell]) && space[cell] !== SPACE.rock),
    nearest,
  );
  const wet = (cell: number): boolean =>
    space[cell] !== SPACE.rock && (HAZARDS.includes(tiles[cell]) || tiles[cell] === TILE.bridge);
  const [fromWet, fromDry] = [wet, (cell: number) => space[cell] !== SPACE.rock && !wet(cell)].map(
    (test) => distanceTo(grid, grid.mask(test)),
  );
  return HAZARDS.flatMap((tile): [number, Body][] => {
    const mask = grid.mask(
      (cell) =>
        nearest[cell] === tile &&
        fromWet[cell] < 1.5 &&
        fromWet[cell] < fromDry[cell] + (look.hatched ? 0 : 0.1),
    );
    if (!mask.includes(1)) return [];
    const rings = edgesOf(grid, mask).map((ring) =>
      relaxed(grid, ring, tile === TILE.chasm ? 0.25 : 0.1).map(inUnits),
    );
    const outline = rings.map(tile === TILE.chasm ? polygon : blob).join('');
    return [[tile, { mask, depth: depthIn(grid, mask), rings, outline }]];
  });
}

/** A colour that deepens away from the bank. */
function deepening(
  { sampling, random }: Scene,
  { depth }: Body,
  [bank, middle, deep]: readonly string[],
): string {
  const [field, noise] = [sampling.spread(depth), sampling.noise(random.fork('depths'), 3)];
  const raster = new Raster(sampling, rgb(bank));
  raster.wash(rgb(middle), (pixel) => smoothstep(0.5, 1.4, field[pixel] + 0.25 * noise[pixel]));
  raster.wash(rgb(deep), (pixel) => 0.9 * smoothstep(1.1, 3.4, field[pixel] + 0.5 * noise[pixel]));
  return raster.svg();
}

/** Lines that follow the bank, so many units out from it. */
function ripplesOf({ grid }: Scene, { rings, depth }: Body, out: number): Path {
  return rings
    .flatMap((ring) => {
      const runs: Point[][] = [[]];
      for (const point of offset(ring, () => out)) {
        if (depth[grid.cellAt(point[0] / CELL, point[1] / CELL)] >= out / CELL)
          runs[runs.length - 1].push(point);
        else runs.push([]);
      }
      return runs.filter((run) => run.length > 2).map(curve);
    })
    .join('');
}

/** Some of a body's cells, as points in drawing units. */
function flotsamOf({ grid, zoom }: Scene, { depth }: Body, share: number, least: number): Point[] {
  return grid
    .cells((cell) => depth[cell] >= least && (speckle(cell, share) + 1) / 2 < share / (zoom * zoom))
    .map((cell) => inUnits(grid.centre(cell)))
    .map(([x, y]) => [x + 3 * speckle(x, y), y + 3 * speckle(y, x)]);
}

function plate([x, y]: Point, size: number): Path {
  const radius = size * (1 + 0.4 * speckle(x, y));
  return polygon(
    spaced(0, 5.2, 6).map((angle) =>
      around([x, y], angle + x, radius * (1 + 0.3 * speckle(angle, x)), radius * 0.72),
    ),
  );
}

/** The north bank, seen from the south. It must be clipped to the body. */
function bank(
  { grid }: Scene,
  { outline }: Body,
  drop: number,
  colour: string,
  opacity: number = 1,
): string {
  const all = rectangle(-50, -80, grid.width * CELL + 100, grid.height * CELL + 160);
  return `<path d="${all}${outline}" fill-rule="evenodd" transform="translate(0 ${drop})" fill="${colour}" fill-opacity="${opacity}"/>`;
}

function water(scene: Scene, body: Body): string {
  const { style, look, grid, space } = scene;
  const { shallows, water: middle, deeps, foam, leaf3 } = style.palette;
  const waves = flotsamOf(scene, body, 0.14, 1.9)
    .map(([x, y]) => `M${x - 3} ${y}q1.5 1.4 3 0q1.5 1.4 3 0`)
    .join('');
  const floes =
    look.growth === 'snow'
      ? flotsamOf(scene, body, 0.09, 1.3)
          .map((at) => plate(at, 5.5))
          .join('')
      : '';
  if (!style.coloured) {
    const rules = spaced(0, grid.height * CELL, Math.round((grid.height * 4) / scene.zoom)).map(
      (y, row) => `M${-((row * 37) % 60)} ${round(y)}H${grid.width * CELL}`,
    );
    return (
      filled(body.outline, style.paper) +
      stroked(rules.join(''), style.ink, 0.32, 1, '34 3 12 2 20 4') +
      stroked(body.outline, style.paper, 5) +
      stroked(ripplesOf(scene, body, 2), style.ink, 0.45) +
      stroked(floes, style.ink, 1) +
      filled(floes, style.paper)
    );
  }
  const drowned = grid
    .cells((cell) => body.mask[cell] === 1 && space[cell] === SPACE.built)
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      return `M${x - 5} ${y + 5}v-10h10`;
    });
  const pads =
    look.growth === 'moss'
      ? flotsamOf(scene, body, 0.07, 1)
          .map(([x, y]) => ellipse(x, y, 2.1, 1.5) + ellipse(x + 3.4, y + 2, 1.4, 1))
          .join('')
      : '';
  return [
    deepening(scene, body, [shallows, middle, deeps]),
    stroked(drowned.join(''), deeps, 0.5, 0.35),
    bank(scene, body, 3.2, foam, 0.55) + bank(scene, body, 2.2, shaded(look.face, 0.5)),
    stroked(ripplesOf(scene, body, 4.6), foam, 0.5, 0.6, '11 5 4 4') +
      stroked(waves, foam, 0.45, 0.55),
    stroked(pads, deeps, 0.7) + filled(pads, leaf3),
    stroked(floes, deeps, 1, 0.6) + filled(floes, foam),
  ].join('');
}

function lava(scene: Scene, body: Body): string {
  const { style, look, grid, zoom, random } = scene;
  const stream = random.fork('crust');
  const cooling = gradientNoise(stream, 45 * zoom);
  const isCrust = ([x, y]: Point): boolean => {
    const depth = body.depth[grid.cellAt(x / CELL, y / CELL)];
    return (
      depth > 0 &&
      (!style.coloured || cooling(x, y) + stream.spread(0.25) > Math.min(depth, 2.8) * 0.3 - 0.42)
    );
  };
  const plates = stonesOf(scene, { pitch: 0.62 * zoom, stretch: 1.2, stray: 0.5 }, isCrust, stream);
  const crust = plates
    .map((stone) => outlineOf(stone, 'cobbles', stream.between(0.6, 1.6) * zoom))
    .join('');
  if (!style.coloured) return filled(body.outline, style.ink) + filled(crust, style.paper);
  return [
    deepening(scene, body, ['#e0401a', '#ff9420', '#ffd44f']),
    stroked(ripplesOf(scene, body, 7), '#fff0a0', 0.8, 0.7, '13 5 5 4'),
    stroked(crust, '#e2431a', 1.6, 0.7) + filled(crust, '#7a2418', 0.9),
    bank(scene, body, 3.4, '#ffd24a') + bank(scene, body, 2.4, blend(look.face, '#a3260f', 0.55)),
  ].join('');
}

function chasm(scene: Scene, body: Body): string {
  const { style, look } = scene;
  const falls = body.rings.flatMap((ring) =>
    ring.flatMap(([x, y], index) => {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      if (nextX <= x) return [];
      return [0, 0.33, 0.66].map((share) => {
        const top: Point = [x + (nextX - x) * share, y + (nextY - y) * share];
        return polyline([top, [top[0], top[1] + 10 + 6 * speckle(...top)]]);
      });
    }),
  );
  if (!style.coloured) {
    const wedges = body.rings.flatMap((ring) => {
      const lip = resampled([...ring, ring[0]], 2.2 * scene.zoom);
      const tips = offset(lip, (index) => (8 + 3.5 * speckle(...lip[index])) * scene.zoom);
      return lip.slice(1).map((point, index) => polygon([lip[index], tips[index], point]));
    });
    return filled(body.outline, style.ink) + filled(wedges.join(''), style.paper);
  }
  const pit = '#0b0812';
  return [
    deepening(scene, body, [
      blend(look.face, pit, 0.45),
      blend(look.face, pit, 0.85),
      look.grain === 'columns' && look.vein ? blend(pit, look.vein, 0.55) : '#020104',
    ]),
    ...[16, 12, 8, 4].map((drop) =>
      bank(scene, body, drop, blend(look.face, pit, 0.1 + drop / 20)),
    ),
    stroked(falls.join(''), pit, 0.5, 0.6),
    stroked(ripplesOf(scene, body, 4), look.face, 0.6, 0.5, '9 3 4 3') +
      stroked(ripplesOf(scene, body, 8), look.face, 0.5, 0.28, '6 4'),
    stroked(body.outline, lit(look.face, 0.4), 2.2, 0.6),
  ].join('');
}

export function drawLiquids(scene: Scene): string {
  const { style, look } = scene;
  return bodiesOf(scene)
    .map(([tile, body]) => {
      const draw = tile === TILE.water ? water : tile === TILE.lava ? lava : chasm;
      const damp = style.coloured
        ? stroked(body.outline, tile === TILE.lava ? '#2a1212' : look.face, 5, 0.3)
        : '';
      return (
        damp +
        clipped(`body${tile}`, body.outline, draw(scene, body)) +
        stroked(body.outline, style.ink, 0.75)
      );
    })
    .join('');
}
