import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, polygon, rectangle } from '../../scene/path.ts';
import { hipRoof } from './houses.ts';
import { cone, lathe, onTurning, panel, type Turning } from './lathe.ts';
import { sampled, TILT } from './outlines.ts';
import { flag } from './props.ts';
import type { SymbolPen } from './symbol-pen.ts';
import { ALONG, BACK, block, crenels, facesOf, litWindow, spot, type Faces } from './walls.ts';

/** A corbelled parapet for a round tower whose top is the origin. */
export function battlement(given: SymbolPen, radius: number, material: Material = 'stone'): void {
  const art = given.unmirrored();
  const outer = radius + 2;
  const drum: Turning = { radii: [outer, outer], height: 7.5, material };
  const teeth = 2 * Math.round(1.4 + radius / 4) - 1;
  const merlons = spaced(0, teeth - 1, (teeth + 1) / 2).map((index) =>
    [index, index + 1].map(
      (edge) =>
        (Math.asin((2 * edge) / teeth - 1) * 1.2) / Math.PI + 0.4 * ((2 * edge) / teeth - 1),
    ),
  );
  lathe(art.at(0, 3), { radii: [radius, outer], height: 3, material, texture: 'ribs' });
  art.outlined(() => {
    const far = art.plane([0, -12], [1, 0], [0, -1]);
    for (const [from, to] of merlons)
      far.shape(panel(drum, from, to, 0.6, 1), material, from < -0.2 ? 'shade' : 'mid');
    lathe(art, { ...drum, height: 4.5 });
    const top = art.snowy ? 'snow' : material;
    art.patch(ellipse(0, -4.5, outer - 1.6, (outer - 1.6) * TILT), top, 'shade');
    for (const [from, to] of merlons)
      art.shape(panel(drum, from, to, 0.56, 1), top, from > 0.2 ? 'shade' : 'light');
  });
}

export interface Tower {
  radius: number;
  height: number;
  top: 'battlement' | 'spire' | 'open';
  material?: Material;
  flagged?: boolean;
}

export function roundTower(art: SymbolPen, tower: Tower): void {
  const { radius, height, top, material = 'stone' } = tower;
  const summit = art.at(0, -height);
  const spire = radius * 2.3 + 3;
  art.outlined(() => {
    const radii = [1.16, 1.05, 1, 1].map((share) => share * radius);
    lathe(art, { radii, height, material, texture: 'masonry' });
    for (let level = height - 9; level > 13; level -= 17)
      litWindow(art, art.random.spread(radius * 0.35), radius * TILT - level + 1, 2.4, 5);
    if (top === 'battlement') battlement(summit, radius, material);
    if (top === 'spire') cone(summit, radius + 2.6, spire);
  });
  if (tower.flagged) flag(summit.at(0, top === 'spire' ? 1 - spire : -5), top === 'spire' ? 8 : 15);
}

/** A round tower fallen open, its wall as high as `heights` from left to right. */
export function brokenTower(given: SymbolPen, radius: number, heights: number[]): void {
  const art = given.unmirrored();
  const profile = given.hand < 0 ? [...heights].reverse() : heights;
  const tallest = Math.max(...heights) + 4;
  const shell: Turning = { radii: [radius * 1.1, radius], height: tallest, material: 'stone' };
  const edges = spaced(-1, 1, 10);
  const levels = edges
    .slice(1)
    .map((_, index) => (sampled(profile, index / 8) + art.random.spread(2.5)) / tallest);
  const rim = levels.flatMap((level, index) =>
    [0, 1].map((next) => onTurning(shell, edges[index + next], level)),
  );
  const foot = edges.map((angle) => onTurning(shell, -angle, 0));
  const inside = rim.map(([x, y], index): Point => [
    x,
    Math.min(y, (y + rim[index < 9 ? 0 : 17][1]) / 2) -
      Math.sqrt(Math.max(0, radius * radius - x * x)) * 0.9,
  ]);
  art.outlined(() => {
    art.shape(polygon([...inside, ...foot]), 'stone', 'shade');
    art.shape(polygon([...rim, ...foot]), 'stone');
    levels.forEach((level, index) => {
      const from = edges[index];
      const stave = panel(shell, from, edges[index + 1] + (index < 8 ? 0.02 : 0), 0, level);
      if (index < 4 || index > 5) art.patch(stave, 'stone', index < 4 ? 'light' : 'shade');
      for (let course = 2; course < level * tallest - 4; course += 3.4) {
        if (!art.random.chance(0.2)) continue;
        const [low, high] = [course / tallest, (course + 2.6) / tallest];
        art.stroke(panel(shell, from, Math.min(1, from + 0.3), low, high), 0.25, 'void');
      }
    });
    art.line(polygon([...rim, ...foot]), 'fine');
  });
}

export function squareTower(
  art: SymbolPen,
  span: number,
  height: number,
  top: Tower['top'],
  material: Material = 'stone',
): Faces {
  const summit = art.at(0, -height);
  art.outlined(() => {
    const walling = material === 'wood' ? 'planks' : 'masonry';
    const faces = block(art, { length: span, width: span, height, material, walling });
    for (const wall of [faces.end, faces.side]) {
      for (const x of span > 18 ? [-span / 5, span / 5] : [0])
        litWindow(wall, x, 9.5 - height, 2.8, 5.6);
      if (height > 26) wall.shape(rectangle(-span / 2, 12 - height, span, 1.2), material, 'light');
    }
    if (top === 'spire') hipRoof(summit, span + 3, span * 1.9, 'roof', 0.3);
    if (top === 'battlement') parapet(summit, span + 2, material);
  });
  return facesOf(art, span, span);
}

function parapet(art: SymbolPen, span: number, material: Material): void {
  const outline = polygon([[-span / 2, 1.5], ...crenels(span, -2.4), [span / 2, 1.5]]);
  const near = facesOf(art, span, span);
  art.plane(spot(span / 2, 0, 0), BACK).shape(outline, material, art.flank(-1));
  art.plane(spot(0, span / 2, 0), ALONG).shape(outline, material, art.flank(1));
  near.end.shape(outline, material, art.flank(-1));
  near.side.shape(outline, material, art.flank(1));
}
