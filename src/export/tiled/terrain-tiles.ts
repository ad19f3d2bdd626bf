import { clamp, mix, smoothstep } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Surface } from '../../scene/materials.ts';
import { rgb, type Rgb } from '../../styles/shared/colour.ts';
import { depthAt, SHAPES, WHOLE } from './shapes.ts';
import type { Terrain } from './terrains.ts';
import { mottle, SIDE } from './textures.ts';

/** A terrain's row of the tileset: every shape, and then the whole tile nine times more, varied. */
export const ROW_SHAPES = [...SHAPES, ...new Array<number>(9).fill(WHOLE)];

/** In shares of a tile. */
const EDGE = { inset: 0.09, wobble: 0.05, line: 0.045, rim: 0.3, verge: 0.12, face: 0.4 };
const PIXEL = 1 / SIDE;
const SUNLIGHT: Rgb = [255, 248, 214];
const SHADE: Rgb = [28, 24, 48];

/** RGBA pixels for each of `ROW_SHAPES`.  */
export function paintTerrain(
  terrain: Terrain,
  colourOf: (surface: Surface) => string,
  random: Random,
): Uint8ClampedArray[] {
  const { built = false, feather = PIXEL, pitch, face } = terrain;
  const [colour, outline, rim, verge, faceColour] = [
    terrain.surface,
    terrain.outline,
    terrain.rim,
    terrain.verge,
    face?.surface,
  ].map((given) => (given ? rgb(colourOf(given)) : undefined));
  const sampled = (texture: (x: number, y: number) => number): Float32Array =>
    Float32Array.from({ length: SIDE * SIDE }, (_, at) =>
      texture(at % SIDE, Math.floor(at / SIDE)),
    );
  const common = sampled(terrain.weave(random.fork('weave')));
  const wobble = sampled(mottle(random.fork('edge'), 4));
  const streaks = sampled(mottle(random.fork('face'), 12, 1));

  return ROW_SHAPES.map((shape, index) => {
    const own = index < SHAPES.length ? common : sampled(terrain.weave(random.fork(index)));
    const pixels = new Uint8ClampedArray(SIDE * SIDE * 4);
    for (let at = 0; at < SIDE * SIDE; at++) {
      const [x, y] = [((at % SIDE) + 0.5) * PIXEL, (Math.floor(at / SIDE) + 0.5) * PIXEL];
      const plain = depthAt(shape, x, y, built);
      const depth = built ? plain : plain - EDGE.inset - EDGE.wobble * wobble[at];
      const pixel = [0, 0, 0, 0];
      const lay = (paint: Rgb | undefined, share: number): void => {
        if (paint && share > 0) layOver(pixel, paint, Math.min(1, share));
      };
      const tint = (tone: number): void => lay(tone > 0 ? SUNLIGHT : SHADE, 0.6 * Math.abs(tone));

      lay(colour, 1);
      lay(rim, 1 - smoothstep(0.05, EDGE.rim, depth));
      // A variant keeps the common texture at its border, so that any two tiles meet.
      tint(mix(common[at], own[at], smoothstep(0.02, 0.16, Math.min(x, y, 1 - x, 1 - y))));
      if (pitch && plain < 1)
        tint((pitch * (depthAt(shape, x + PIXEL / 4, y + PIXEL / 3, built) - plain) * 3) / PIXEL);
      if (face) {
        const toward = face.side === 'south' ? PIXEL : -PIXEL;
        const facing = clamp((plain - depthAt(shape, x, y + toward, built)) / PIXEL, 0, 1);
        const within = EDGE.face * facing - depth;
        if (facing > 0.2 && within > 0) {
          lay(faceColour, 1);
          tint((built ? 0.08 : 0.3) * streaks[at] - 0.7 * within);
          lay(outline, 0.6 * (1 - within / EDGE.line));
        }
      }
      lay(outline, 0.9 * (1 - smoothstep(EDGE.line - PIXEL, EDGE.line + PIXEL / 2, depth)));

      const cover = built ? 1 : smoothstep(-PIXEL, feather, depth);
      const outside = verge ?? (face?.side === 'south' ? SHADE : undefined);
      const halo = outside ? (verge ? 0.9 : 0.3) * smoothstep(0, EDGE.verge / 2, plain) : 0;
      const result = outside ? [...outside, halo] : [0, 0, 0, 0];
      if (cover > 0) layOver(result, [pixel[0], pixel[1], pixel[2]], cover);
      result[3] *= 255;
      pixels.set(result, at * 4);
    }
    return pixels;
  });
}

/** Lays paint over a pixel, whose fourth number is its opacity from 0 to 1. */
function layOver(pixel: number[], paint: Rgb, share: number): void {
  pixel[3] += share * (1 - pixel[3]);
  for (let channel = 0; channel < 3; channel++)
    pixel[channel] = mix(pixel[channel], paint[channel], share / pixel[3]);
}
