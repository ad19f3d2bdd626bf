import { centreOf } from '../../geometry/box.ts';
import { clamp, smoothstep, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import { noiseField } from '../../random/noise.ts';
import type { Scenery } from '../../scene/composer.ts';
import { blurred, CELL } from '../../scene/field.ts';
import type { Scene } from '../../scene/scene.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import type { Rgb } from '../shared/colour.ts';
import { channelIn, daylightOf, type Hour } from './pigments.ts';
import { isBeach, isSurf } from './shores.ts';
import { SUBJECT, type Study } from './study.ts';
import type { Survey } from './survey.ts';

/** Smooth fields over the study, at every second sample. */
export interface Light {
  grid: Grid;
  /** From 0 to a little over 1, before cast shadows. */
  strength: Float32Array;
  /** The lie of the land, which both the light and the strokes follow. */
  heights: Float32Array;
  /** Underground: 1 where the ground is under the sky. */
  outside: Uint8Array;
  /** The lamps that strokes circle, in samples. */
  lamps: { at: Point; radius: number }[];
}

/** More lamps than this are each dimmer, or there would be no dark. */
const LAMPS = 26;
/** How much of the light is lost behind a landmark. */
const BACKDROP = 0.5;
const FOAM: Rgb = [190, 224, 240];
const SAND: Rgb = [250, 238, 200];
/** What colours are multiplied by: those of open water, of a chart's sea and land, of reefs and kelp beds, of most things, and of a dark road. */
const WET: Rgb = [0.62, 0.8, 0.92];
const CLEAR: Rgb = [0.6, 0.82, 1.06];
const BLEACHED: Rgb = [1.02, 1.1, 1.24];
const SUNKEN: Rgb = [0.92, 0.8, 0.84];
const SHOAL: Rgb = [0.8, 1.02, 1.24];
const UNCHANGED: Rgb = [1, 1, 1];
const RUTTED: Rgb = [0.52, 0.36, 0.34];
/** What a cliff's grey is multiplied by, since a blue cliff would pass for a river. */
const UMBER_CAST: Rgb = [0.94, 0.82, 0.66];
const VERGE: Rgb = [62, 36, 24];

/** For each of the light's cells, the study's sample. */
export function sampleUnder({ width }: Grid, cell: number): number {
  return 4 * width * Math.floor(cell / width) + 2 * (cell % width);
}

function isMolten({ colours, subjects }: Study, sample: number): boolean {
  return subjects[sample] === SUBJECT.water && colours[3 * sample] - colours[3 * sample + 2] > 130;
}

/** Above ground, a low sun breaks through cloud on the centrepiece. Below, there are only lamps. */
export function lightOf(scene: Scene, land: Scenery, survey: Survey): Light {
  const { study } = survey;
  const grid = new Grid(study.grid.width / 2, study.grid.height / 2);
  const scale = study.scale / 2;
  const random = scene.random.fork('light');
  const heights = heightsOf(scene, grid, survey);
  const strength = new Float32Array(grid.size);
  const pool = ([x, y]: Point, radius: number, gain: number): void =>
    grid.disc([x * scale, y * scale], radius, (cell) => {
      const dx = (cell % grid.width) - x * scale;
      const dy = cell / grid.width - y * scale;
      const near = Math.max(0, 1 - (dx * dx + dy * dy) / (radius * radius));
      strength[cell] += gain * near * near * Math.max(0, 1.25 - strength[cell]);
    });

  const { enclosure } = land;
  // Passages a few samples wide would be lost in the gloom.
  const floor = 0.5 + 0.2 * smoothstep(4, 1.5, study.scale * CELL);
  const outside = new Uint8Array(grid.size);
  const clouds = noiseField(grid, random, 85, 3);
  for (let cell = 0; cell < grid.size; cell++) {
    const [x, y] = [cell % grid.width, Math.floor(cell / grid.width)];
    const isRock = study.subjects[sampleUnder(grid, cell)] === SUBJECT.rock;
    if (enclosure && !enclosure.outside[scene.grid.cellAt(x / scale / CELL, y / scale / CELL)]) {
      strength[cell] = (isRock ? 0.27 : floor) + 0.08 * clouds[cell];
      continue;
    }
    if (enclosure) outside[cell] = 1;
    const slope = heights[grid.cellAt(x + 1, y + 1)] - heights[grid.cellAt(x - 1, y)];
    const edge = smoothstep(55, 0, grid.inset(x, y));
    const sky = smoothstep(
      -0.45,
      0.45,
      clouds[cell] + 0.5 - 0.5 * (x / grid.width + y / grid.height),
    );
    strength[cell] = 0.46 + 0.34 * sky + clamp(0.05 * slope, -0.14, 0.14) - 0.2 * edge;
  }
  for (const label of scene.labels) {
    if (label.role === 'gate') pool(centreOf(label.box), 15, 0.6);
    if (label.role !== 'place') continue;
    if (label.major) pool(centreOf(label.box), enclosure ? 62 : 80, 0.6);
    else if (enclosure) pool(centreOf(label.box), 26, 0.35);
  }
  // A landmark stands lit against shade, with the light on the ground before it.
  for (const label of enclosure ? [] : scene.labels) {
    if (label.role !== 'place' || label.major) continue;
    const { left, top, right, bottom } = label.box;
    const [x, y] = [0.5 * (left + right) * scale, (0.62 * top + 0.38 * bottom) * scale];
    const radius = 0.95 * Math.max(right - left, bottom - top) * scale;
    grid.disc([x, y], radius, (cell) => {
      const out = Math.hypot((cell % grid.width) - x, cell / grid.width - y) / radius;
      strength[cell] *= 1 - BACKDROP * smoothstep(1, 0.45, out);
    });
  }
  const lamps = enclosure ? land.lights : [];
  for (const { at, radius } of lamps)
    pool(at, radius * scale, 0.55 * Math.min(1, (LAMPS / lamps.length) ** 0.8));

  const molten = grid.mask((cell) => isMolten(study, sampleUnder(grid, cell)));
  if (molten.includes(1))
    blurred(grid, blurred(grid, molten, 4), 4).forEach(
      (glow, cell) =>
        (strength[cell] = Math.max(strength[cell], Math.min(1, strength[cell] + 1.2 * glow))),
    );
  return {
    grid,
    strength,
    heights,
    outside,
    lamps: lamps.map(({ at: [x, y], radius }) => ({
      at: [x * study.scale, y * study.scale],
      radius: radius * study.scale,
    })),
  };
}

/** The scene's heights if it has any, over a gentle swell. A unit of height is about a cell of run. */
function heightsOf({ random }: Scene, grid: Grid, { study, heights }: Survey): Float32Array {
  const field = noiseField(grid, random.fork('swell'), 44, 1).map((swell) => 22 * swell);
  if (!heights) return field;
  const [values, toCells] = [heights.values(), 2 / study.scale / CELL];
  const metres = field.map((_, cell) =>
    Math.abs(
      heights.sampling.valueAt(values, [
        (cell % grid.width) * toCells,
        (cell / grid.width) * toCells,
      ]),
    ),
  );
  return blurred(grid, metres, 3).map((height, cell) => field[cell] + height / 30);
}

/** True if the roads are not paler than the land by a margin, as on snow or sand. */
function hasDarkRoads({ colours, subjects }: Study, margin: number): boolean {
  const [sums, counts] = [new Float64Array(8), new Float64Array(8)];
  for (let sample = 0; sample < subjects.length; sample += 3) {
    sums[subjects[sample]] += colours[3 * sample + 1];
    counts[subjects[sample]]++;
  }
  const mean = (subject: number): number => sums[subject] / counts[subject];
  return mean(SUBJECT.route) < mean(SUBJECT.land) + margin && mean(SUBJECT.land) > 165;
}

/** The least light on level land, and the share of the sun that it takes. */
function landLightOf({
  sea,
  distant,
  buildings,
  ground,
}: SceneSetting): [least: number, share: number] {
  // Islands stand bright in a dark sea, and houses on a dim ground: the paler their roofs, the dimmer.
  if (sea) return [0.68, 0.36];
  if (ground === 'snow') return [0.5, 0.62];
  if (buildings) return buildings.roofs === 'flat' ? [0.06, 0.46] : [0.1, 0.7];
  return distant ? [0.42, 0.68] : [0.24, 0.8];
}

function isBesideRoad({ grid, subjects }: Study, sample: number): boolean {
  return (
    subjects[sample - 2] === SUBJECT.route ||
    subjects[sample + 2] === SUBJECT.route ||
    subjects[sample - 2 * grid.width] === SUBJECT.route ||
    subjects[sample + 2 * grid.width] === SUBJECT.route
  );
}

/** Turns the study's own colours into those seen in the light. */
export function illuminate(
  study: Study,
  { grid, strength, outside }: Light,
  hour: Hour,
  setting: SceneSetting,
): void {
  const { underground, sea, ground } = setting;
  const isIndoors = underground !== undefined;
  const { colours, shadows, subjects } = study;
  const land = landLightOf(setting);
  // A road must differ from the land in value as well as in hue.
  const isRutted = !isIndoors && hasDarkRoads(study, setting.buildings ? 4 : 30);
  const isEarthy = !isIndoors && ground !== 'snow';
  // Woods and sea are equally dark, so surf parts them. A stream has none, or it would pass for a road.
  const hasSurf = isEarthy && !sea && !setting.buildings && !setting.distant;
  const hasVerges = hasSurf && !isRutted && !study.isHuge;
  const day = daylightOf(setting);

  for (let y = 0, sample = 0; y < study.grid.height; y++) {
    for (let x = 0; x < study.grid.width; x++, sample++) {
      const subject = subjects[sample];
      if (hasVerges && subject === SUBJECT.land && isBesideRoad(study, sample)) {
        // A pale road is edged with dark, in strokes of its own.
        colours.set(VERGE, 3 * sample);
        subjects[sample] = SUBJECT.rock;
        continue;
      }
      const cell = (y >> 1) * grid.width + (x >> 1);
      const isOutside = outside[cell] === 1 && subject !== SUBJECT.rock;
      let light = strength[cell];
      if (isOutside && ground === 'snow') light = 0.3 + 0.5 * light;
      if (subject === SUBJECT.route) light = (hasVerges ? 0.75 : 0.55) + 0.5 * light;
      // Level land, cliff and water each keep to a value of their own.
      if (subject === SUBJECT.land && !isIndoors) light = land[0] + land[1] * light;
      if (subject === SUBJECT.cliff && !isIndoors) {
        light = 0.14 + 0.3 * light;
        const grey = (colours[3 * sample] + colours[3 * sample + 1]) / 2;
        for (let channel = 0, at = 3 * sample; channel < 3; channel++, at++)
          colours[at] = 0.25 * colours[at] + 0.7 * grey * UMBER_CAST[channel];
      }
      let times = subject === SUBJECT.route && isRutted ? RUTTED : UNCHANGED;
      light *= 1 - (subject === SUBJECT.route ? 0.5 : 0.72) * shadows[sample];
      if (isMolten(study, sample)) light = 1;
      // Coral lies under the water, and must not outshine the islands.
      else if (subject === SUBJECT.reef) times = sea?.waters === 'kelp' ? SHOAL : SUNKEN;
      else if (study.isWet(sample)) {
        // Water takes more of the sky than of the sun, and lies in the shadow of its bank.
        const bank = subjects[study.grid.cellAt(x - 3, y - 2)];
        light *= bank === SUBJECT.water || bank === SUBJECT.reef ? 0.64 : 0.22;
        if (!isIndoors) times = sea ? CLEAR : WET;
        if (hasSurf && isSurf(study, x, y)) {
          colours.set(FOAM, 3 * sample);
          [times, light] = [UNCHANGED, 0.72];
        }
        // The sun reaches the bed of a chart's shallows.
        if (sea) light += 0.14 * smoothstep(110, 185, colours[3 * sample + 1]);
      } else if (sea && subject !== SUBJECT.route && isBeach(study, x, y)) {
        // One pale line of sand and surf runs round all real land.
        colours.set(SAND, 3 * sample);
        subjects[sample] = SUBJECT.route;
        light = 1.05;
      } else if (sea && subject === SUBJECT.land) times = BLEACHED;
      for (let channel = 0; channel < 3; channel++)
        colours[3 * sample + channel] = channelIn(
          isOutside ? day : hour,
          channel,
          colours[3 * sample + channel] * times[channel],
          light,
        );
      // Ground that went blue in the shade would be taken for water.
      if ((isEarthy && subject === SUBJECT.land) || (!isIndoors && subject === SUBJECT.cliff))
        colours[3 * sample + 2] = Math.min(colours[3 * sample + 2], 0.86 * colours[3 * sample + 1]);
    }
  }
}
