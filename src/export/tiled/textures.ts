import { mix, smoothstep } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';

/** A tile's side, in pixels. */
export const SIDE = 32;

/** Lighter above 0 and darker below, at a pixel of a tile. It repeats from tile to tile. */
export type Texture = (x: number, y: number) => number;
export type Weave = (random: Random) => Texture;

/** Smooth noise from -1 to 1, with so many waves across and down a tile. */
export function mottle(random: Random, across: number, down: number = across): Texture {
  const knots = Array.from({ length: across * down }, () => random.spread(1));
  const knot = (column: number, row: number): number =>
    knots[(row % down) * across + (column % across)];
  return (x, y) => {
    const [u, v] = [((x + 0.5) * across) / SIDE, ((y + 0.5) * down) / SIDE];
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const along = smoothstep(0, 1, u - column);
    return mix(
      mix(knot(column, row), knot(column + 1, row), along),
      mix(knot(column, row + 1), knot(column + 1, row + 1), along),
      smoothstep(0, 1, v - row),
    );
  };
}

export const grain: Weave = (random) => {
  const [broad, fine] = [mottle(random, 4), mottle(random, 16)];
  return (x, y) => 0.045 * broad(x, y) + 0.06 * fine(x, y);
};

export const ripples: Weave = (random) => {
  const swell = mottle(random, 3, 10);
  return (x, y) => 0.035 * swell(x, y) + 0.2 * smoothstep(0.6, 0.9, swell(x, y));
};

export const furrows: Weave = (random) => {
  const clods = mottle(random, 16);
  return (x, y) => [0.2, 0.1, -0.05, -0.35][(y >> 1) % 4] + 0.14 * clods(x, y);
};

/** Rows of blocks, each row set half a block along from the last. */
export function courses(width: number, height: number, joint: number): Weave {
  return (random) => {
    const wear = grain(random);
    const tones = Array.from({ length: SIDE * SIDE }, () => random.spread(0.1));
    return (x, y) => {
      const row = Math.floor(y / height);
      const along = (x + ((row % 2) * width) / 2) % SIDE;
      if (y % height === height - 1 || along % width === width - 1) return -joint;
      const bevel = y % height === 0 ? 0.18 : 0;
      return tones[row * SIDE + Math.floor(along / width)] + bevel + wear(x, y);
    };
  };
}

/** Stones that fit together, each lit from the upper left, with `crack` as the tone between them. */
export function crazing(count: number, crack: number): Weave {
  return (random) => {
    const stones = Array.from({ length: count }, () => ({
      x: random.between(0, SIDE),
      y: random.between(0, SIDE),
      tone: random.spread(0.09),
    }));
    const wrapped = (gap: number): number => gap - SIDE * Math.round(gap / SIDE);
    return (x, y) => {
      let [nearest, second, tone] = [Infinity, Infinity, 0];
      for (const stone of stones) {
        const [dx, dy] = [wrapped(x - stone.x), wrapped(y - stone.y)];
        const gap = Math.sqrt(dx * dx + dy * dy);
        second = Math.min(second, Math.max(gap, nearest));
        if (gap < nearest) [nearest, tone] = [gap, stone.tone - 0.008 * (dx + dy)];
      }
      return mix(crack, tone, smoothstep(0.2, 1.8, second - nearest));
    };
  };
}
