import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { polygon, polygonBetween, polyline, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { SymbolPen } from './symbol-pen.ts';

/** A chiselled rock that stands on the origin: a boulder when low, a crag when tall. */
export function rock(
  art: SymbolPen,
  width: number,
  height: number,
  material: Material = 'rock',
): void {
  const lit = art.unmirrored();
  const at = (x: number, y: number): Point => [
    (x + art.random.spread(0.06)) * width,
    -(y + art.random.spread(0.08) * y) * height +
      (y === 0 ? (0.5 - Math.abs(x)) * width * 0.22 : 0),
  ];
  const [leftFoot, leftHip, leftTop] = [at(-0.5, 0), at(-0.45, 0.48), at(-0.3, 0.88)];
  const [peak, rightTop, rightHip] = [at(0.02, 1), at(0.32, 0.86), at(0.44, 0.42)];
  const [rightFoot, toe, knee, brow] = [at(0.5, 0), at(0.14, 0), at(0.17, 0.36), at(0.06, 0.7)];
  const outline = polygon([leftFoot, leftHip, leftTop, peak, rightTop, rightHip, rightFoot, toe]);
  const top = [leftTop, peak, rightTop, brow, at(-0.16, 0.68)];
  lit.outlined(() => {
    lit.shape(outline, material);
    lit.patch(polygon([brow, rightTop, rightHip, rightFoot, toe, knee]), material, 'shade');
    lit.patch(polygon(top), art.snowy ? 'snow' : material, art.snowy ? 'mid' : 'light');
    lit.line(outline);
    if (width * height < 60) return;
    lit.line([polyline([top[4], brow, rightTop]), segment(brow, knee)]);
    lit.stroke(polyline([at(-0.22, 0.56), at(-0.2, 0.36), at(-0.29, 0.2)]), 0.6, material, 'shade');
    lit.stroke(segment(at(-0.06, 0.3), at(-0.05, 0.06)), 0.6, material, 'shade');
  });
}

/** A row of fallen stones. */
export function rubble(
  art: SymbolPen,
  reach: number,
  count: number,
  material: Material = 'stone',
): void {
  const { random } = art;
  const stones = spaced(-reach, reach, count).map((x): Point => [
    x + random.spread(2),
    random.spread(2.5),
  ]);
  for (const [x, y] of stones.sort((a, b) => a[1] - b[1])) {
    const size = random.between(3.5, 7.5);
    rock(art.at(x, y), size, size * 0.7, material);
  }
}

/** A flat-topped pillar of rock on the origin, fluted like the cliffs behind it. */
export function crag(given: SymbolPen, width: number, height: number): void {
  const art = given.unmirrored();
  const { random } = art;
  const slant = random.spread(0.22);
  const shares = [-0.5, random.between(-0.26, -0.12), random.between(0.12, 0.26), 0.5];
  const edges = shares.map((share) => {
    const bulge = (0.5 - Math.abs(share)) * Math.min(width, 26) * 0.36;
    const ledge = random.between(0.35, 0.7);
    return pointList`0 1, ${ledge} 0.95, ${ledge + 0.06} 0.84, 1 0.76`.map(
      ([level, spread]): Point => [
        share * width * spread + random.spread(1),
        bulge - level * (height + share * width * slant),
      ],
    );
  });
  const brow = edges.map((edge) => edge[3]);
  const top = polygon([...brow, [width * 0.18, brow[3][1] - 4.4], [-width * 0.2, brow[0][1] - 4]]);
  art.outlined(() => {
    (['light', 'mid', 'shade'] as const).forEach((tone, index) => {
      art.shape(polygonBetween(edges[index], edges[index + 1]), 'rock', tone);
    });
    if (art.verdant) art.shape(top, 'ground');
    else art.shape(top, art.snowy ? 'snow' : 'rock', 'light');
  });
  const strata = spaced(0.15, 0.85, Math.round(height / 6)).map((level) => {
    const [x, y] = [random.between(-0.36, 0.1) * width, -level * height + 2];
    return trace`M${x} ${y}L${x + width * 0.12} ${y + 1} ${x + width * 0.24} ${y + 0.6}`;
  });
  art.stroke(strata, 0.3, 'void');
}
