import { mix, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, polygon, polyline, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { flatTop } from './forms.ts';
import { sampled, TILT } from './outlines.ts';
import type { SymbolPen } from './symbol-pen.ts';

export type Texture = 'plain' | 'masonry' | 'blocks' | 'tiles' | 'straw' | 'ribs';

/** A round solid that stands on the origin: a tower, a cone, a dome, a barrel. */
export interface Turning {
  /** Evenly spaced, from foot to top. */
  radii: readonly number[];
  height: number;
  material: Material;
  texture?: Texture;
  /** True where snow settles on it. */
  roof?: boolean;
}

/** A point on the near side: `angle` from -1 (left edge) to 1 (right), `level` from 0 to 1. */
export function onTurning({ radii, height }: Turning, angle: number, level: number): Point {
  const radius = sampled(radii, level);
  const turn = (angle * Math.PI) / 2;
  return [radius * Math.sin(turn), radius * TILT * Math.cos(turn) - level * height];
}

function hoop(solid: Turning, from: number, to: number, level: number): Point[] {
  const count = 2 + Math.ceil(Math.abs(to - from) * (3 + solid.radii[0] / 4));
  return spaced(from, to, count).map((angle) => onTurning(solid, angle, level));
}

function seam(solid: Turning, angle: number, from: number, to: number): Point[] {
  const count = solid.radii.length === 2 ? 2 : solid.radii.length * 2 - 1;
  return spaced(from, to, count).map((level) => onTurning(solid, angle, level));
}

/** The part of the surface between two angles and two levels. */
export function panel(solid: Turning, from: number, to: number, low = 0, high = 1): Path {
  return polygon([
    ...hoop(solid, from, to, low),
    ...seam(solid, to, low, high),
    ...hoop(solid, to, from, high),
    ...seam(solid, from, high, low),
  ]);
}

function texture(art: SymbolPen, solid: Turning): void {
  const { random } = art;
  const rows = Math.max(2, Math.round(solid.height / 3.6));
  const marks: Path[] = [];
  for (let row = 0; row < rows; row++) {
    const [low, high] = [row / rows, (row + 1) / rows];
    const step = Math.min(0.6, 3.2 / sampled(solid.radii, low));
    if (solid.texture === 'tiles' || solid.texture === 'blocks') {
      if (row > 0) marks.push(polyline(hoop(solid, -1, 1, low)));
    }
    for (let angle = -0.8 + ((row % 2) * step) / 2; angle < 0.85 - step / 2; angle += step) {
      const joint = segment(onTurning(solid, angle, low), onTurning(solid, angle, high));
      if (solid.texture === 'blocks' || (solid.texture === 'straw' && random.chance(0.8)))
        marks.push(joint);
      if (solid.texture === 'masonry' && random.chance(art.grand ? 0.45 : 0.3)) {
        if (angle < 0.2 && random.chance(0.45)) {
          const stone = panel(solid, angle, angle + step, low, mix(low, high, 0.8));
          art.patch(stone, solid.material, angle < -0.4 ? 'mid' : 'light');
        }
        marks.push(polyline(hoop(solid, angle - step * 0.3, angle + step, low)), joint);
      }
    }
  }
  if (solid.texture === 'ribs') {
    marks.push(...spaced(-0.6, 0.6, 5).map((angle) => polyline(seam(solid, angle, 0, 1))));
  }
  art.stroke(marks, 0.22, 'void');
  art.stroke(marks, 0.3, solid.material, 'shade');
}

function snowCap(art: SymbolPen, solid: Turning): void {
  const hem = (from: number, to: number): Point[] =>
    spaced(from, to, 11).map((angle) =>
      onTurning(solid, angle, 0.24 + 0.07 * Math.sin(angle * 11)),
    );
  const cap = (from: number): Path =>
    polygon([...hem(from, 1), ...seam(solid, 1, 0.25, 1), ...seam(solid, from, 1, 0.25)]);
  art.patch(cap(-1), 'snow');
  art.patch(cap(0.36), 'snow', 'shade');
}

export function lathe(given: SymbolPen, solid: Turning): void {
  const art = given.unmirrored();
  const { material, height, radii } = solid;
  const top = radii[radii.length - 1];
  art.outlined(() => {
    art.shape(panel(solid, -1, 1), material);
    art.patch(panel(solid, -0.75, -0.2), material, 'light');
    art.patch(panel(solid, 0.26, 1), material, 'shade');
    if (radii[0] > (art.grand ? 6 : 9)) {
      const strokes = spaced(0.04, 0.9, Math.round(height / 2)).map((level) =>
        polyline(hoop(solid, art.random.between(0.06, 0.24), 0.3, level)),
      );
      art.stroke(strokes, 0.4, material, 'shade');
    }
    if (solid.texture) texture(art, solid);
    if (solid.roof && art.snowy) snowCap(art, solid);
    art.line(panel(solid, -1, 1));
    if (top > 0.5) flatTop(art, ellipse(0, -height, top, top * TILT), material);
  });
}

/** A round piece of stonework. */
export function stoneDrum(art: SymbolPen, radii: readonly number[], height: number): void {
  lathe(art, { radii, height, material: 'stone', texture: 'masonry' });
}

/** A pointed roof with a flared eave. */
export function cone(
  art: SymbolPen,
  radius: number,
  height: number,
  material: Material = 'roof',
): void {
  const straw = material === 'thatch';
  const radii = (straw ? [1, 0.8, 0.56, 0.28, 0] : [1, 0.64, 0.38, 0.17, 0]).map(
    (share) => share * radius,
  );
  lathe(art, { radii, height, material, texture: straw ? 'straw' : 'tiles', roof: true });
}

const DOME = [1, 0.99, 0.97, 0.93, 0.87, 0.8, 0.7, 0.58, 0.4, 0];
const ONION = [0.82, 1, 1.04, 0.96, 0.76, 0.44, 0.16, 0];

export function dome(
  art: SymbolPen,
  radius: number,
  material: Material,
  texture: Texture = 'plain',
): void {
  const radii = DOME.map((share) => share * radius);
  lathe(art, { radii, height: radius * 1.05, material, texture, roof: material !== 'snow' });
}

export function onion(art: SymbolPen, radius: number, material: Material): void {
  art.rod(trace`M0 0L0 ${-radius * 2.3}`, 0.5, 'gold');
  const radii = ONION.map((share) => share * radius);
  lathe(art, { radii, height: radius * 1.8, material, roof: true });
}
