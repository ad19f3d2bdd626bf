import { between, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, rectangle, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { lathe } from './lathe.ts';
import { limb, puff, star } from './outlines.ts';
import { rock } from './rocks.ts';
import type { SymbolPen } from './symbol-pen.ts';

/** A swallow-tailed pennant on a pole. The wind is the same all over the map. */
export function flag(given: SymbolPen, height: number, material: Material = 'cloth'): void {
  const art = given.downwind();
  const cloth = art.at(0, -height, art.random.between(0.9, 1.15));
  art.line(trace`M0 0L0 ${-height - 1}`, 'fine');
  art.outlined(() => cloth.shape(trace`M0 0C4 -2 6 2 12 0L8.5 2.6 12 4.2C6 6 4 3 0 5Z`, material));
}

/** Billows that rise from the origin and lean with the wind. */
export function smoke(given: SymbolPen, material: Material = 'smoke'): void {
  const art = given.downwind();
  const { random } = art;
  const billows = [
    limb(trace`M0 0C-3 -6 4 -8 3 -15`, 1.6, 3, 6),
    puff(random, 4.5, -17, 5.5, 4.6),
    puff(random, 10, -23, 7.4, 5.4),
  ];
  for (const billow of billows) art.stroke(billow, 1.3, material, 'shade');
  for (const billow of billows) art.patch(billow, material, 'light');
  art.stroke(trace`M7 -20Q9 -18 12 -20.5`, 0.6, material, 'shade');
}

export function flame(art: SymbolPen): void {
  art.shape(
    trace`M0 0C-6 0 -5 -5 -3.6 -8L-2.2 -5.6C-2.6 -9 0 -10 0.4 -13.5C3 -10 2 -8 2.8 -6.4L4.2 -8.4C6 -4 5 0 0 0Z`,
    'fire',
  );
  art.patch(trace`M0 -0.6C-3.4 -1 -2 -4 0.2 -7C1.4 -4 3.4 -1 0 -0.6Z`, 'fire', 'light');
  art.glow(0, -5, 22);
}

export function campfire(art: SymbolPen): void {
  art.rod(trace`M-5 1L5 -1.5M-5 -1.5L5 1`, 1.3, 'trunk');
  flame(art.at(0, 0, 0.85));
  for (const x of [-6.5, 6.5, -3.4, 3.4, 0]) rock(art.at(x, 4.4 - (x * x) / 14), 3.4, 2.2, 'stone');
}

export function brazier(art: SymbolPen): void {
  art.line(trace`M-2.4 0L0 -5 2.4 0`, 'fine');
  flame(art.at(0, -6, 0.55));
  art.shape(trace`M-3.6 -7Q0 -1 3.6 -7Z`, 'gold', 'mid', 'fine');
}

/** A lantern that hangs from the origin. */
export function lantern(art: SymbolPen): void {
  art.line(trace`M0 0L0 2`);
  art.shape(rectangle(-1.4, 2.6, 2.8, 3.4), 'fire', 'light');
  art.shape(trace`M-2.2 2.8L0 1 2.2 2.8Z`, 'void');
  art.glow(0, 4, 12);
}

export function lampPost(art: SymbolPen): void {
  art.rod(trace`M0 0L0 -16M-1 -14.5L5 -15`, 0.7, 'trunk');
  lantern(art.at(4.4, -14.6));
}

export function barrel(art: SymbolPen): void {
  lathe(art, { radii: [2.3, 2.9, 2.9, 2.3], height: 6, material: 'wood' });
  art.line(trace`M-2.8 -1.8Q0 0 2.8 -1.8M-2.8 -4Q0 -2.2 2.8 -4`);
}

export function fence(art: SymbolPen, from: Point, to: Point, posts: number): void {
  const rails = [1.8, 4].map((up) => segment([from[0], from[1] - up], [to[0], to[1] - up]));
  const uprights = spaced(0, 1, posts).map((share) => {
    const [x, y] = between(from, to, share);
    return segment([x, y], [x + art.random.spread(0.6), y - 5.6]);
  });
  art.line(rails);
  art.stroke(uprights, 0.9, 'trunk', 'shade');
}

export function ladder(art: SymbolPen, height: number): void {
  const rungs = spaced(-1.5, 1.5 - height, Math.round(height / 2.6)).map((y) =>
    segment([-1.7, y], [1.7, y]),
  );
  art.stroke(trace`M-1.7 0L-1.7 ${-height}M1.7 0L1.7 ${-height}${rungs}`, 0.75, 'trunk', 'shade');
}

export function cartwheel(art: SymbolPen, radius: number): void {
  art.line(star(0, 0, radius, 8, 0));
  art.rod(ellipse(0, 0, radius), 0.7, 'wood', 'light');
}

export function sparkle(art: SymbolPen, radius: number, material: Material = 'magic'): void {
  art.shape(star(0, 0, radius, 4, 0.3), material, 'light');
}

const RUNES = [
  trace`M0 2L0 -2 1.6 -0.8 0 0.2`,
  trace`M-1.3 2L0 -2 1.3 2`,
  trace`M0 2L0 -2M-1.4 -1.6L0 0 1.4 -1.6`,
  trace`M0 -2L1.4 0 0 2 -1.4 0Z`,
  trace`M1 -2L-1 -0.4 1 0.4 -1 2`,
  trace`M-1 2L-1 -2 1.2 -0.6 1.2 2`,
];

export function rune(art: SymbolPen): void {
  const sign = art.random.pick(RUNES);
  art.stroke(sign, 0.9, 'magic', 'shade');
  art.stroke(sign, 0.4, 'magic', 'light');
}

export function birds(art: SymbolPen, count: number): void {
  for (const x of spaced(-2.6 * count, 2.6 * count, count)) {
    const bird = art.at(x, art.random.spread(2) + Math.sin(x) * 5).tilted(art.random.spread(0.4));
    bird.stroke(trace`M-3 -0.6Q-1.2 -2 0 0.4Q1.2 -2 3 -0.6`, 0.7, 'void');
  }
}

/** A cloaked traveller, who shows how large the thing beside them is. */
export function traveller(art: SymbolPen): void {
  art.line(trace`M3 0L3.4 -10`);
  art.shape(trace`M-2.4 0L-1.2 -6 1.2 -6 2.2 0Z`, 'cloth');
  art.shape(ellipse(0, -7, 1.4), 'canvas');
  lantern(art.at(4, -10.5, 0.55));
}
