import { offset, resampled } from '../../geometry/line.ts';
import { smoothstep, spaced, type Point } from '../../geometry/point.ts';
import { depthIn, distanceAndLabel, distanceTo } from '../../grid/distance.ts';
import { TILE } from '../../map/tiles.ts';
import { gradientNoise } from '../../random/noise.ts';
import { CELL, cellUnder, inUnits, runsOf } from '../../scene/field.ts';
import {
  Cover,
  cover,
  coverField,
  edge,
  feature,
  field,
  specks,
  streak,
  stroke,
  texture,
  tint,
  within,
  type Marks,
} from '../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../scene/materials.ts';
import {
  around,
  blob,
  curve,
  ellipse,
  polygon,
  rectangle,
  shifted,
  type Path,
} from '../../scene/path.ts';
import { stoneOutline, stonesOf } from '../../scene/stones.ts';
import { trace } from '../../scene/trace.ts';
import { bows } from '../../symbols/ground-marks.ts';
import { SPACE } from '../map.ts';
import type { UndergroundContext } from './context.ts';
import { edgesOf, relaxed, speckle } from './outline.ts';

/** All the water, lava or chasm of a map. */
interface Body {
  tile: number;
  mask: Uint8Array;
  /** Cells from the bank. */
  depth: Float32Array;
  /** In drawing units. */
  rings: Point[][];
  outline: Path;
  /** All the rest of the sheet, by the even-odd rule. */
  surroundings: Path;
}

export const HAZARDS: readonly number[] = [TILE.water, TILE.lava, TILE.chasm];

/** Cells from the bank, of each line that shows how lava flows. */
const FLOW_LINES = [0.9, 1.3, 1.75, 2.3, 2.9, 3.6, 4.4];

/** Each body runs on under its bridges, and into the rock so that it meets the walls. */
function bodiesOf({ grid, map, space, look }: UndergroundContext): Body[] {
  const { tiles } = map;
  const nearest = Int16Array.from(tiles);
  const hazards = grid.mask((cell) => HAZARDS.includes(tiles[cell]) && space[cell] !== SPACE.rock);
  distanceAndLabel(grid, hazards, nearest);
  const wet = (cell: number): boolean =>
    space[cell] !== SPACE.rock && (HAZARDS.includes(tiles[cell]) || tiles[cell] === TILE.bridge);
  const fromWet = distanceTo(grid, wet);
  const fromDry = distanceTo(grid, (cell) => space[cell] !== SPACE.rock && !wet(cell));
  const sheet = rectangle(-50, -80, grid.width * CELL + 100, grid.height * CELL + 160);
  return HAZARDS.flatMap((tile) => {
    const mask = grid.mask(
      (cell) =>
        nearest[cell] === tile &&
        fromWet[cell] < 1.5 &&
        fromWet[cell] < fromDry[cell] + (look.dressed ? 0 : 0.1),
    );
    if (!mask.includes(1)) return [];
    const rings = edgesOf(grid, mask).map((ring) =>
      relaxed(grid, ring, tile === TILE.chasm ? 0.25 : 0.1).map(inUnits),
    );
    const outline = rings.map(tile === TILE.chasm ? polygon : blob);
    return {
      tile,
      mask,
      depth: depthIn(grid, mask),
      rings,
      outline,
      surroundings: [sheet, outline],
    };
  });
}

/** A body that changes away from the bank. */
function deepening(
  { sampling, random }: UndergroundContext,
  { depth }: Body,
  [bank, middle, deep]: readonly Surface[],
): Marks {
  return coverField(() => {
    const [out, noise] = [sampling.spread(depth), sampling.noise(random.fork('depths'), 3)];
    const layers = new Cover(sampling, bank);
    layers.add(middle, (pixel) => smoothstep(0.5, 1.4, out[pixel] + 0.25 * noise[pixel]));
    layers.add(deep, (pixel) => 0.9 * smoothstep(1.1, 3.4, out[pixel] + 0.5 * noise[pixel]));
    return layers;
  });
}

/** Lines that follow the bank, so many units out from it. */
function ripplesOf({ grid }: UndergroundContext, { rings, depth }: Body, out: number): Path {
  return rings.flatMap((ring) => {
    const line = offset(ring, () => out);
    return runsOf(line, (index) => depth[cellUnder(grid, line[index])] >= out / CELL, 3).map(
      (run) => curve(run.map((index) => line[index])),
    );
  });
}

/** Some of a body's cells, as points in drawing units. */
function flotsamOf(
  { grid, zoom }: UndergroundContext,
  { depth }: Body,
  share: number,
  least: number,
): Point[] {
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
function bank({ surroundings }: Body, drop: number, surface: Surface, strength: number = 1): Marks {
  return { ...tint(shifted(surroundings, 0, drop), surface, strength), evenOdd: true };
}

function water(context: UndergroundContext, body: Body): Marks {
  const { look, grid, space, sampling, zoom } = context;
  const waves = flotsamOf(context, body, 0.14, 1.9).map(([x, y]) => bows([x - 3, y], 2, 3, 1.4));
  const floes =
    look.growth === 'snow' ? flotsamOf(context, body, 0.09, 1.3).map((at) => plate(at, 5.5)) : [];
  const drowned = grid
    .cells((cell) => body.mask[cell] === 1 && space[cell] === SPACE.built)
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      return trace`M${x - 5} ${y + 5}l0 -10 10 0`;
    });
  const pads = (look.growth === 'moss' ? flotsamOf(context, body, 0.07, 1) : []).map(([x, y]) => [
    ellipse(x, y, 2.1, 1.5),
    ellipse(x + 3.4, y + 2, 1.4, 1),
  ]);
  const offshore = (): Float32Array => sampling.spread(body.depth).map((out) => out * 0.45 - 0.62);
  return [
    cover(body.outline, 'shallows'),
    deepening(context, body, ['shallows', 'water', 'deeps']),
    field('offshore', sampling, offshore, 0.8 * zoom),
    streak(drowned, 'deeps', 0.5, 0.35),
    bank(body, 3.2, 'foam', 0.55),
    bank(body, 2.2, darker('face', 0.5)),
    texture(ripplesOf(context, body, 4), 'foam', 0.5, 0.6, [11, 5, 4, 4]),
    streak(waves, 'foam', 0.45, 0.55),
    streak(pads, 'deeps', 0.7),
    tint(pads, 'moss3'),
    stroke(floes, 'deeps', 1, 0.6),
    cover(floes, 'foam'),
  ];
}

function lava(context: UndergroundContext, body: Body): Marks {
  const { grid, sampling, zoom, random } = context;
  const stream = random.fork('crust');
  const eddies = sampling.noise(stream, 2.4);
  const flow = sampling.spread(body.depth).map((out, at) => out * (1 + 0.3 * eddies[at]));
  const cooling = gradientNoise(stream, 45 * zoom);
  const depthAt = (at: Point): number => body.depth[cellUnder(grid, at)];
  const [crust, molten]: Path[][] = [[], []];
  const laying = { pitch: 0.62 * zoom, stretch: 1.2, stray: 0.5 };
  for (const plate of stonesOf(grid, laying, (at) => depthAt(at) > 0, stream)) {
    const isCool =
      cooling(...plate.middle) + stream.spread(0.25) >
      Math.min(depthAt(plate.middle), 2.8) * 0.3 - 0.42;
    (isCool ? crust : molten).push(stoneOutline(plate, 'cobbles', stream.between(0.6, 1.6) * zoom));
  }
  return [
    cover(body.outline, 'crust'),
    deepening(context, body, [mixed('lava', 'crust', 0.22), 'fire', 'melt']),
    FLOW_LINES.map((out) =>
      texture(sampling.outlines(flow, out, 4).map(blob), 'lava', 1.1, 0.7, [7 * out, 3, 4, 3]),
    ),
    tint(molten, 'melt', 0.2),
    streak(crust, mixed('lava', 'crust', 0.22), 1.6, 0.7),
    specks(crust, mixed('crust', 'cinder', 0.25), 0.9),
    bank(body, 3.4, 'melt'),
    bank(body, 2.4, mixed('face', 'crust', 0.6)),
  ];
}

function chasm(context: UndergroundContext, body: Body): Marks {
  const { look, zoom } = context;
  const ribs = body.rings.flatMap((ring) => {
    const lip = resampled([...ring, ring[0]], 2.2 * zoom);
    const tips = offset(lip, (index) => (8 + 3.5 * speckle(...lip[index])) * zoom);
    return lip.slice(1).map((point, index) => polygon([lip[index], tips[index], point]));
  });
  const deepest =
    look.grain === 'columns' && look.veined ? mixed('pit', 'vein', 0.22) : darker('pit', 2);
  return [
    cover(body.outline, 'pit'),
    deepening(context, body, [mixed('face', 'pit', 0.55), mixed('face', 'pit', 0.88), deepest]),
    [16, 12, 8, 4].map((drop) => bank(body, drop, mixed('face', 'pit', 0.2 + drop / 22))),
    cover(ribs, 'face', 0.3),
    streak(ripplesOf(context, body, 8), 'face', 0.5, 0.28, [6, 4]),
    streak(body.outline, lighter('face', 0.4), 2.2, 0.6),
  ];
}

export function drawLiquids(context: UndergroundContext): Marks {
  return bodiesOf(context).map((body) => {
    const { tile } = body;
    const draw = tile === TILE.water ? water : tile === TILE.lava ? lava : chasm;
    return feature(tile === TILE.chasm ? 'cliff' : 'water', [
      streak(body.outline, tile === TILE.lava ? 'cinder' : 'face', 5, 0.3),
      within(body.outline, draw(context, body)),
      edge(body.outline, 'outline', 0.75),
    ]);
  });
}
