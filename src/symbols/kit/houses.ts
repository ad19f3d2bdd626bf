import { between, distance, heading, moved, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { curve, joined, polygon, rectangle, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { smoke } from './props.ts';
import type { SymbolPen } from './symbol-pen.ts';
import {
  ALONG,
  block,
  door,
  dress,
  facesOf,
  litWindow,
  spot,
  type Block,
  type Faces,
} from './walls.ts';

export interface Hall extends Block {
  /** From eave to ridge. */
  rise: number;
  roofing: Material;
}

/** What a building is made of. */
export type Fabric = Pick<Hall, 'material' | 'walling' | 'roofing'>;

export const STONE: Fabric = { material: 'stone', walling: 'masonry', roofing: 'roof' };
export const PLASTER: Fabric = { material: 'wall', walling: 'plain', roofing: 'roof' };
export const TIMBERED: Fabric = { material: 'wall', walling: 'timber', roofing: 'roof' };
export const PLANKS: Fabric = { material: 'wood', walling: 'planks', roofing: 'thatch' };

const OVERHANG = 1.5;

/** One slope of a roof, on a pen whose origin is the middle of the ridge. */
function slope(roof: SymbolPen, half: number, depth: number, material: Material): void {
  const { random } = roof;
  const tiled = material !== 'thatch';
  const sag = Math.min(2, half * 0.14);
  const hem = tiled
    ? trace`L${-half} ${depth}`
    : joined(curve(spaced(half, -half, 9).map((x, index) => [x, depth + (index % 2) * 1.3])));
  const eaves = trace`Q${half - 0.6} ${depth / 2} ${half} ${depth}${hem}`;
  roof.shape(trace`M${-half} 0Q0 ${sag} ${half} 0${eaves}Z`, material);
  roof.patch(
    trace`M${-half} 0Q0 ${sag} ${half} 0L${half - 0.3} ${depth * 0.2}Q0 ${depth * 0.34} ${-half} ${depth * 0.3}Z`,
    material,
    'light',
  );
  const marks: Path[] = [];
  const widest = tiled ? 6 : 3.4;
  for (let y = 3; y < depth - 1; y += 2.8) {
    if (tiled) marks.push(trace`M${-half} ${y}Q0 ${y + sag / 2} ${half - 0.4} ${y}`);
    for (let x = -half + random.between(1, 3); x < half - 1; x += random.between(1.6, widest)) {
      marks.push(segment([x, y], [x, Math.min(depth, y + 2.4)]));
      if (tiled && x + 3 < half && y + 3 < depth && random.chance(0.2))
        roof.patch(rectangle(x, y + 0.4, 2.6, 2.3), material, 'light');
    }
  }
  roof.stroke(marks, 0.45, material, 'shade');
  if (roof.snowy) {
    const drifts = curve(
      spaced(half, -half, 8).map((x) => [x, depth * random.between(0.55, 0.88)]),
    );
    roof.shape(trace`M${-half} -0.6Q0 ${sag - 1} ${half} -0.6${joined(drifts)}Z`, 'snow');
  }
  roof.line(trace`M${half} 0${eaves}`);
}

/** A gabled building on the origin, with bare walls. */
export function hall(art: SymbolPen, plan: Hall): Faces {
  const { length, width, height, rise, material, roofing } = plan;
  const faces = facesOf(art, length, width);
  const half = length / 2 + OVERHANG;
  const eave = (along: number, side: number): Point =>
    spot(along, side * (width / 2 + OVERHANG), height - 1);
  const ridge = (along: number): Point => spot(along, 0, height + rise);
  const depth = distance(ridge(0), eave(0, -1));
  const fall = heading(ridge(0), eave(0, -1));
  const gable = trace`M${-width / 2} 0L${-width / 2} ${-height} 0 ${-height - rise} ${width / 2} ${-height} ${width / 2} 0Z`;
  art.outlined(() => {
    const farSlope = polygon([ridge(-half), ridge(half), eave(half, 1), eave(-half, 1)]);
    art.shape(farSlope, art.snowy ? 'snow' : roofing);
    faces.side.shape(rectangle(-length / 2, -height, length, height), material, art.flank(1));
    faces.side.patch(rectangle(-length / 2, -height, length, 2.6), material, 'shade');
    faces.end.shape(gable, material, art.flank(-1));
    dress(faces.side, length, plan, art.flank(1));
    dress(faces.end, width, plan, art.flank(-1));
    if (plan.walling === 'timber') {
      faces.end.stroke(
        trace`M0 ${-height}L0 ${-height - rise}M${-width / 4} ${-height - rise / 2}L0 ${-height} ${width / 4} ${-height - rise / 2}`,
        0.7,
        'trunk',
      );
    }
    slope(art.plane(ridge(0), ALONG, fall), half, depth, roofing);
  });
  const verge = trace`M${eave(-half, 1)} ${ridge(-half)} ${eave(-half, -1)}`;
  art.rod(verge, roofing === 'roof' ? 0.7 : 1.4, art.snowy ? 'snow' : roofing, 'light');
  return faces;
}

export function chimney(art: SymbolPen, smoking: boolean): void {
  if (smoking) smoke(art.at(0, -6, 0.55));
  block(art, { length: 2.8, width: 2.8, height: 6, material: 'stone' });
}

/** A hall that is lived in: door, windows on every storey, and perhaps a chimney. */
export function house(
  art: SymbolPen,
  plan: Hall,
  hearth: 'none' | 'cold' | 'smoking' = 'cold',
): Faces {
  const { length, width, height, rise } = plan;
  const faces = hall(art, plan);
  const bays = spaced(-length / 2 + 3.6, length / 2 - 3.6, Math.max(2, Math.floor(length / 6)));
  const doorway = art.random.int(0, bays.length - 1);
  bays.forEach((x, index) => {
    if (index === doorway) door(faces.side, x, 3.4, Math.min(6.2, height - 2));
    else litWindow(faces.side, x, -2.2, 2.4, 3.2);
    if (height > 14) litWindow(faces.side, x, 6.4 - height, 2.4, 3.4);
  });
  for (const x of width > 15 ? [-width / 5, width / 5] : [0]) {
    litWindow(faces.end, x, -2.8, 2.8, 3.6);
    if (height > 14) litWindow(faces.end, x, 6 - height, 2.8, 3.6);
  }
  if (hearth !== 'none')
    chimney(art.at(...spot(length * 0.27, -1.4, height + rise - 3)), hearth === 'smoking');
  return faces;
}

/** A four-sided roof or spire on the origin; `flare` sweeps its eaves out and up. */
export function hipRoof(
  art: SymbolPen,
  span: number,
  rise: number,
  material: Material,
  flare = 0,
): void {
  const half = span / 2;
  const [left, near, right] = [spot(-half, half, 0), spot(-half, -half, 0), spot(half, -half, 0)];
  const apex: Point = [0, -rise];
  const hip = ([x, y]: Point): Point => [
    x * (0.5 - flare * 0.2),
    (y - rise) / 2 + rise * flare * 0.32,
  ];
  const facet = (from: Point, to: Point): Path =>
    trace`M${apex}Q${hip(from)} ${from}Q${(from[0] + to[0]) / 2} ${(from[1] + to[1]) / 2 + flare * span * 0.14} ${to}Q${hip(to)} ${apex}Z`;
  art.outlined(() => {
    for (const side of [-1, 1]) {
      const [from, to] = side < 0 ? [left, near] : [near, right];
      const tone = art.dimFlank(side);
      art.shape(facet(from, to), material, tone);
      const ribs = spaced(0.15, 0.85, Math.round(span / 4)).map((share) => {
        const sag = flare * span * 0.28 * share * (1 - share);
        const foot = moved(between(from, to, share), [0, 1], sag);
        return trace`M${apex}Q${hip(foot)} ${foot}`;
      });
      art.stroke(ribs, 0.25, 'void');
      if (art.snowy) art.at(0, -rise * 0.18, 0.82).shape(facet(from, to), 'snow', tone);
    }
  });
}
