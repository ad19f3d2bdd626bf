import { between, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import type { Marks } from '../../../scene/marks.ts';
import type { Tone } from '../../../scene/materials.ts';
import { polygon, polygonBetween, polyline, segment, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { raised, shadowOf, type TownContext } from './context.ts';

/** The rock under a hill town, as facets that catch the light or turn from it. */
export function drawCrags({ map, random }: TownContext): Marks {
  const stream = random.fork('crags');
  const pen = new Pen();
  for (const crag of map.crags) {
    const [brink, foot] = [crag.brink.map(inUnits), crag.foot.map(inUnits)];
    const outline = polygonBetween(brink, foot);
    pen.shadow(
      polygon([...brink, ...foot.map((point) => raised(shadowOf(point, 22), -3)).reverse()]),
    );
    pen.patch(outline, 'rock');
    const facets: Record<Tone, Path[]> = { light: [], mid: [], shade: [] };
    const cracks: Path[] = [];
    const ribs = brink.map((top, index): Point[] => {
      const [x, y] = between(top, foot[index], stream.between(0.3, 0.7));
      return [top, [x + stream.spread(4), y], foot[index]];
    });
    ribs.slice(1).forEach((rib, index) => {
      const eastward = (brink[index + 1][1] - brink[index][1]) / 16 + stream.spread(0.85);
      const tone = eastward > 0.35 ? 'shade' : eastward < -0.3 ? 'light' : 'mid';
      facets[tone].push(polygonBetween(ribs[index], rib));
      cracks.push(polyline(stream.chance(0.55) ? rib : rib.slice(0, 2)));
      for (let share = 0.2; share < 1 && tone !== 'shade'; share += 0.3) {
        const [top, base] = [0, 2].map((level) => between(ribs[index][level], rib[level], share));
        cracks.push(segment(between(top, base, stream.between(0.4, 0.85)), base));
      }
      if (stream.chance(0.45))
        cracks.push(segment(ribs[index][1], between(ribs[index][1], rib[1], 0.8)));
    });
    for (const tone of ['light', 'shade'] as const) pen.patch(facets[tone], 'rock', tone);
    pen.line(cracks);
    pen.line(outline, 'fine');
    pen.line(polyline(brink), 'bold');
  }
  return pen.marks;
}
