import { spaced } from '../../../../geometry/point.ts';
import type { Material } from '../../../../scene/materials.ts';
import { ellipse, polygon, rectangle } from '../../../../scene/path.ts';
import { trace } from '../../../../scene/trace.ts';
import { castShadow } from '../../../../symbols/kit/forms.ts';
import { hall, STONE } from '../../../../symbols/kit/houses.ts';
import { dome, lathe, onion, stoneDrum } from '../../../../symbols/kit/lathe.ts';
import { arch, lancet, star } from '../../../../symbols/kit/outlines.ts';
import { birds, brazier } from '../../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../../symbols/kit/symbol-pen.ts';
import { squareTower } from '../../../../symbols/kit/towers.ts';
import { block, crenels, door, litWindow, steps } from '../../../../symbols/kit/walls.ts';
import { arcade, on } from './halls.ts';

function minaret(art: SymbolPen, height: number, cap: Material): void {
  art.outlined(() => {
    lathe(art, { radii: [4.6, 3.8, 3.4], height: height * 0.74, material: 'wall' });
    lathe(art.at(0, -height * 0.72), { radii: [3.6, 5.8, 5.8], height: 4, material: 'stone' });
    lathe(art.at(0, -height * 0.72 - 4), {
      radii: [2.8, 2.8],
      height: height * 0.2,
      material: 'wall',
    });
    litWindow(art, 0, -height * 0.72 - 5, 1.8, 4);
    onion(art.at(0, -height * 0.92 - 3), 4.2, cap);
  });
}

function drum(art: SymbolPen, radius: number, height: number): void {
  lathe(art, { radii: [radius, radius], height, material: 'wall' });
  for (const share of [-0.7, -0.25, 0.25, 0.7])
    art.shape(
      arch(share * radius, radius * 0.3 - Math.abs(share) * 2.2 - 1.5, 2.2, height * 0.55),
      'window',
    );
}

export function domedTemple(art: SymbolPen): void {
  const { random } = art;
  const [span, height, radius, neck] = [
    random.between(36, 48),
    random.between(17, 27),
    random.between(12, 18),
    random.between(6, 15),
  ];
  const cap = random.pick<Material>(['roof', 'gold', 'verdigris']);
  castShadow(art, 34, 45);
  for (const x of random.pick([[33], [-34, 34], [-22, 36]]))
    minaret(art.at(x, -6), random.between(52, 72), cap);
  art.outlined(() => {
    const { side, end } = block(art, { length: span, width: span, height, material: 'wall' });
    const bays = random.pick([3, 5]);
    for (const wall of [side, end]) arcade(wall, span, bays, height * 0.7);
  });
  art.outlined(() => {
    const top = art.at(0, -height - neck);
    drum(art.at(0, -height), radius, neck);
    top.rod(trace`M0 0L0 ${-radius - 10}`, 0.9, 'gold');
    if (random.chance(0.6)) dome(top, radius + 1.5, cap, 'ribs');
    else onion(top, radius + 2, cap);
  });
  art.outlined(() => dome(on(art, 5 - span / 2, 5 - span / 2, height), 5, 'gold'));
}

export function palace(art: SymbolPen): void {
  const front = (half: number, height: number, foot: number): SymbolPen => {
    const wall = art.at(0, foot);
    wall.shape(rectangle(-half, -height - 8, 2 * half, 8), 'wall', 'shade');
    wall.shape(
      polygon([[-half, 0], ...crenels(2 * half, -height, 2.2), [half, 0]]),
      'wall',
      'light',
    );
    wall.shape(rectangle(-half, 3 - height, 2 * half, 1.6), 'roof');
    return wall;
  };
  castShadow(art, 44, 50);
  const { random } = art;
  const [radius, wings] = [random.between(10, 16), random.between(19, 33)];
  const crown = random.pick([onion, dome]);
  for (const x of random.pick([[-31, 31], [33], []]))
    minaret(art.at(x, -12), random.between(52, 70), 'gold');
  art.outlined(() => arcade(front(24, 24, -12).at(0, -9), 44, 7, 8));
  art.outlined(() => {
    drum(art.at(0, -39), radius, 9);
    crown(art.at(0, -47), radius + 2.5, 'gold');
  });
  art.outlined(() => arcade(front(42, 18, 7), 80, 11, 10.5));
  for (const x of [-wings, wings]) {
    art.outlined(() => {
      drum(art.at(x, -14), 7, 6);
      crown(art.at(x, -20), 8.5, 'roof');
    });
  }
  art.outlined(() => {
    art.shape(rectangle(-11.5, -22, 23, 32), 'wall', 'light');
    art.shape(rectangle(-9.3, -19.8, 18.6, 29.8), 'roof');
    art.shape(lancet(0, 10, 14, 27), 'wall', 'shade');
    art.shape(lancet(0, 10, 7, 15), 'window');
  });
  const corner = random.between(28, 56);
  for (const x of [-44, 44]) minaret(art.at(x, 10), corner, 'roof');
  steps(art.at(0, 15), 22, 5);
  for (const x of [-17, 17]) brazier(art.at(x, 16, 0.8));
}

/** A row of tall windows along a wall. */
function lancets(wall: SymbolPen, length: number, count: number, sill: number, tall: number): void {
  for (const x of spaced(4.5 - length / 2, length / 2 - 4.5, count))
    wall.shape(lancet(x, -sill, 3.4, tall), 'window');
  wall.glow(0, -sill - tall / 2, length / 3);
}

export function cathedral(art: SymbolPen): void {
  const church = art.at(2, 2);
  castShadow(art, 42, 70);
  const { random } = art;
  const top = random.pick(['spire', 'battlement'] as const);
  const height = random.between(44, 58) + (top === 'spire' ? 0 : 10);
  const crossing = on(church, 24, 0, 36);
  if (random.chance(0.35)) {
    stoneDrum(crossing, [12, 12], 20);
    dome(crossing.at(0, -20), 13, 'verdigris', 'ribs');
  } else squareTower(crossing, random.between(7, 14), random.between(16, 27), 'spire');
  const nave = { ...STONE, length: 66, width: 22, height: 32, rise: 17 };
  const aisle = { ...STONE, length: 58, width: 11, height: 14, rise: 6 };
  church.outlined(() => lancets(hall(on(church, 10, 0), nave).side, 66, 8, 20, 9));
  church.outlined(() => lancets(hall(on(church, 14, -15), aisle).side, 58, 7, 2.5, 9));
  const transept = on(church, 22, -17).mirrored();
  transept.outlined(() => {
    const { end } = hall(transept, { ...STONE, length: 16, width: 17, height: 28, rise: 14 });
    lancets(end, 17, 2, 8, 16);
  });
  const tower = (back: number): void => {
    // The money for the second tower sometimes ran out.
    const isShort = back < 0 && random.chance(0.3);
    const { side, end } = squareTower(
      on(church, -26, back),
      14,
      isShort ? 44 : height,
      isShort ? 'battlement' : top,
    );
    for (const wall of [side, end]) wall.shape(lancet(0, -22, 4, 14), 'window');
    door(end, 0, 4.5, 9);
  };
  tower(17);
  church.outlined(() => {
    const front = { ...STONE, length: 10, width: 21, height: 38, rise: 14 };
    const { end } = hall(on(church, -27, 0), front);
    end.shape(ellipse(0, -29, 8.2), 'stone', 'light');
    end.shape(ellipse(0, -29, 6.6), 'window');
    end.stroke(star(0, -29, 6.4, 8, 0), 0.7, 'gold');
    end.glow(0, -29, 18);
    door(end, 0, 9, 16);
  });
  tower(-17);
  birds(art.at(26, -80), 3);
}
