import { centreOf } from '../../geometry/box.ts';
import { mix, smoothstep } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import { filled, type Bitmap, type Drawing } from '../../output/drawing.ts';
import { noiseField } from '../../random/noise.ts';
import type { Scenery } from '../../scene/composer.ts';
import { blurred, CELL, cellUnder } from '../../scene/field.ts';
import type { Light, Marks } from '../../scene/marks.ts';
import { around, diamond } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { bitmapOf, samplingOf } from '../shared/bitmaps.ts';
import { rgb } from '../shared/colour.ts';
import { lightOf } from '../shared/lamplight.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { BLACK, GOLD } from './moonlight.ts';
import { unitOf } from './reflections.ts';
import { skyOf } from './skies.ts';

const DARK = rgb(BLACK);
/** A strong light pales toward this. */
const FLAME = rgb('#ffe9a8');
/** How many times longer than it is deep a bank of mist is. */
const DRIFT = 6;
const MOST_FLECKS = 2400;

/** What spills into the streets from windows and lamps, for each cell, if the scene says. */
function streetLightOf(marks: Marks, grid: Grid): Float32Array | undefined {
  if (!('type' in marks)) return marks.map((each) => streetLightOf(each, grid)).find(Boolean);
  if (marks.type !== 'field' || marks.role !== 'lamplight') return undefined;
  const values = marks.values();
  return Float32Array.from({ length: grid.size }, (_, cell) =>
    marks.sampling.valueAt(values, grid.centre(cell)),
  );
}

/** A pool of light for each place and gate, so that none is lost in the dark, and the greatest for the centrepiece. */
function beaconsOf({ labels }: Scene): Light[] {
  return labels.flatMap((label): Light[] => {
    if (label.role !== 'place' && label.role !== 'gate') return [];
    const width = Math.min(label.box.right - label.box.left, 16 * CELL);
    const reaches = label.role === 'place' && label.major ? [1.5, 1.3, 1.1] : [0.55];
    return reaches.map((reach) => ({
      at: centreOf(label.box),
      radius: reach * width + 3 * CELL,
      source: 'lamplight',
    }));
  });
}

/** For each cell: level banks of mist, which leave the water dark. */
function mistOf({ grid, afloat, random }: Scene): Float32Array {
  const stream = random.fork('mist');
  const span = Math.sqrt(grid.size);
  const narrow = new Grid(Math.ceil(grid.width / DRIFT) + 1, grid.height);
  const banks = noiseField(narrow, stream, 0.07 * span, 3);
  const weather = noiseField(grid, stream, 0.45 * span);
  const damp = blurred(grid, afloat, 4);
  return weather.map((thickness, cell) => {
    const x = (cell % grid.width) / DRIFT;
    const west = narrow.cellAt(x, cell / grid.width);
    const bank = banks[west] + (banks[west + 1] - banks[west]) * (x % 1);
    return smoothstep(0.15, 1.1, bank + 0.5 * thickness - 0.4 * damp[cell]);
  });
}

/** One glaze over the ground: the glow round every lamp, mist, and the dark that closes in at the edges. */
export function nightAir(scene: Scene, land: Scenery, palette: Palette): Bitmap {
  const { grid } = scene;
  const sampling = samplingOf(grid, 25_000);
  const lamps = [
    ...land.lights.map((lamp) => ({ ...lamp, radius: 1.9 * lamp.radius })),
    ...beaconsOf(scene),
  ];
  const light = lightOf(grid, sampling, undefined, lamps, palette);
  const streets = streetLightOf(land.ground, grid);
  const spill = streets && sampling.spread(streets);
  const lamplight = rgb(palette.lamplight);
  const [mist, sky] = [sampling.spread(mistOf(scene)), skyOf(scene.setting)];
  const wet = sampling.spread(scene.afloat);
  const mistColour = rgb(sky.mist);
  const rim = 0.28 * Math.min(grid.width, grid.height);
  const edge = sampling.spread(
    Float32Array.from({ length: grid.size }, (_, cell) =>
      smoothstep(rim, 0, grid.inset(...grid.centre(cell))),
    ),
  );
  for (let sample = 0, at = 0; at < light.length; sample++, at += 4) {
    const street = spill ? 1.1 * spill[sample] ** 2 : 0;
    const strength = light[at + 3] + street;
    // Lit water would pass for ground.
    const dry = 1 - 0.7 * wet[sample];
    // A faint glow would only turn the ground to mud.
    const glow = (0.66 * dry * strength ** 1.5) / (strength ** 1.5 + 1.3);
    const haze = sky.thickness * mist[sample] * (1 - 1.5 * glow);
    const dark = 0.35 * edge[sample] * (1 - 1.5 * glow);
    const all = glow + haze + dark;
    for (let channel = 0; channel < 3; channel++) {
      const own = (light[at + channel] + street * lamplight[channel]) / (strength || 1);
      const lamp = mix(own, FLAME[channel], 1.1 * glow);
      light[at + channel] =
        (glow * lamp + haze * mistColour[channel] + dark * DARK[channel]) / (all || 1);
    }
    light[at + 3] = 255 * all;
  }
  return bitmapOf(sampling, light);
}

/** Gold dust, sprinkled on the ground round each light as it is on lacquer. */
export function goldDust(lights: readonly Light[], scene: Scene, rock?: Uint8Array): Drawing {
  const stream = scene.random.fork('dust');
  const unit = unitOf(scene);
  const length = Math.min(70, MOST_FLECKS / lights.length);
  const flecks = lights.map(({ at, radius }) =>
    Array.from({ length }, () => {
      const out =
        Math.min(rock ? 0.8 * radius : 3 * radius, 9 * CELL) *
        (0.15 + stream.next() * stream.next());
      const spot = around(at, stream.between(0, 2 * Math.PI), out, rock ? out : 0.7 * out);
      return rock?.[cellUnder(scene.grid, spot)]
        ? []
        : diamond(...spot, unit * stream.between(0.5, 1.3));
    }),
  );
  return filled(flecks, GOLD, 0.75);
}
