import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, polygon, polyline, type Path } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { lathe } from '../kit/lathe.ts';
import { limb, puff, traced } from '../kit/outlines.ts';
import { smoke, sparkle } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';

function terrace(art: SymbolPen, radius: number): void {
  const basin = puff(art.random, 0, 0, radius, radius);
  const pool = (y: number, share: number): SymbolPen =>
    art.plane([0, y], [share, 0], [0, share * 0.36]);
  art.outlined(() => {
    pool(3.6, 1).shape(basin, 'bone', 'shade');
    pool(0, 1).shape(basin, 'bone');
  });
  pool(0, 0.88).patch(basin, 'gold');
  pool(0, 0.74).shape(basin, 'water');
  pool(0, 0.42).patch(basin, 'magic');
  art.glow(0, 0, radius, 'magic');
}

/** A spurt that climbs from the origin and bursts into spray. */
function jet(art: SymbolPen, reach: number, height: number, material: Material): void {
  const { random } = art;
  const spine = trace`M0 0Q${reach * 0.15} ${-height * 0.75} ${reach} ${-height}`;
  const spray = traced(spine, 7)
    .slice(-4)
    .map(([x, y], index) =>
      puff(random, x + random.spread(1.5), y, 4 + index * 1.1, 4.4 + index * 0.7),
    );
  const outlines = [limb(spine, 4, 6, 9), ...spray];
  art.outlined(() => outlines.forEach((outline) => art.shape(outline, material, 'light')));
  for (const outline of outlines) art.patch(outline, material, 'light');
  art.stroke(polyline(traced(spine).slice(3, -7)), 0.6, 'water');
  art.stroke(
    trace`M${reach - 3} ${3 - height}Q${reach} ${6 - height} ${reach + 4} ${2 - height}`,
    0.6,
    'water',
    'light',
  );
  for (const fall of [0.3, 0.6, 1]) {
    const x = reach + Math.sign(reach) * (8 + fall * 5);
    art.shape(ellipse(x, fall * fall * 22 - height + random.spread(2), 0.9, 1.5), 'foam');
  }
}

/** One tall column or a fan of spurts, from a cone among terraced pools. */
export function geyser(art: SymbolPen): void {
  const { random } = art;
  const [middle, cone] = [random.spread(13), random.between(6, 24)];
  const height = (art.headroom - cone - 12) * random.between(0.65, 1);
  const vent = art.at(middle, -2 - cone).tilted(random.spread(0.2));
  for (const x of [-34, 35]) rock(art.at(x, -6), random.between(14, 22), random.between(8, 28));
  for (const x of spaced(-27, 25, random.int(2, 3)))
    terrace(art.at(x, 11 - Math.abs(x) * 0.1), random.between(14, 23));
  terrace(art.at(middle, -2), random.between(22, 32));
  lathe(art.at(middle, -3), {
    radii: [17, 11, 8.4, 7.4],
    height: cone,
    material: 'rock',
    texture: 'straw',
  });
  const fan = random.between(9, 25);
  const spurts = spaced(-1, 1, random.pick([2, 3, 4]));
  for (const side of spurts)
    jet(vent, side * fan + 0.5, height * random.between(0.4, 0.85), random.pick(['water', 'foam']));
  jet(vent, random.spread(3), height, 'foam');
  vent.shape(puff(random, 0, -1, 11, 4.4), 'foam');
  smoke(art.at(random.pick([-32, 28]), 9, 0.65), 'foam');
}

function crystal(given: SymbolPen, width: number, height: number): void {
  const art = given.unmirrored();
  const [half, shoulder] = [width / 2, width * 0.9 - height];
  const tip: Point = [art.random.spread(half * 0.3), -height];
  const facet = (from: number, to: number): Path =>
    polygon([
      [from * 0.7, 0],
      [from, shoulder + (Math.abs(from) < half ? 2 : 0)],
      tip,
      [to, shoulder + (Math.abs(to) < half ? 2 : 0)],
      [to * 0.7, 0],
    ]);
  art.outlined(() => {
    art.shape(facet(-half, -half * 0.35), 'magic', 'light');
    art.shape(facet(-half * 0.35, half * 0.4), 'magic');
    art.shape(facet(half * 0.4, half), 'magic', 'shade');
  });
  art.line(
    trace`M${-half} ${shoulder}L${-half * 0.35} ${shoulder + 2} ${half * 0.4} ${shoulder + 2} ${half} ${shoulder}`,
  );
  art.patch(
    trace`M${-half * 0.25} ${shoulder * 0.8}L${half * 0.3} ${shoulder * 0.92} ${half * 0.3} ${shoulder * 0.8} ${-half * 0.25} ${shoulder * 0.68}Z`,
    'foam',
  );
}

function cluster(art: SymbolPen, count: number): void {
  const { random } = art;
  const girth = random.between(14, 27);
  const leans = spaced(-random.between(0.25, 0.8), random.between(0.25, 0.8), count).sort(
    (a, b) => Math.abs(b) - Math.abs(a),
  );
  for (const lean of leans) {
    const size = (1 - Math.abs(lean) * 0.66) * random.between(0.55, 1);
    crystal(art.at(lean * 17, 0).tilted(lean + random.spread(0.16)), girth * size, 84 * size);
  }
  art.glow(0, -28, 52, 'magic');
}

export function crystals(art: SymbolPen): void {
  const { random } = art;
  castShadow(art, 32, 50);
  const lean = random.spread(0.3);
  if (random.chance(0.5)) cluster(art.at(20, -8, 0.55).tilted(0.2), 3);
  cluster(art.at(-lean * 25, -2, Math.min(1, art.headroom / 90)).tilted(lean), random.int(3, 7));
  crystal(art.at(-5, 5).tilted(-0.3), 11, 30);
  crystal(art.at(7, 5).tilted(0.36), 10, 24);
  rock(art.at(-17, 7), 21, 12);
  rock(art.at(18, 7), 20, 11);
  rock(art.at(0, 11), 18, 8);
  for (const x of [-35, 35]) {
    cluster(art.at(x, 13 + random.spread(3), random.between(0.18, 0.42)), random.int(2, 3));
    rubble(art.at(x, 16), 4, 3, 'rock');
  }
  for (const [x, y] of pointList`-26 -68, 24 -74, 40 -50`)
    sparkle(art.at(x, (y * art.headroom) / 95), random.between(3, 5));
}
