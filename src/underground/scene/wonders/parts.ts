import { spaced } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, polygon, rectangle, segment, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { stoneDrum } from '../../../symbols/kit/lathe.ts';
import { limb, puff } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';

// A wonder stands up from the map, so its parts are seen from the south.

/** A box with its top and its south side in view. Gives a pen on the middle of the top. */
export function slab(
  art: SymbolPen,
  w: number,
  h: number,
  rise: number,
  material: Material,
): SymbolPen {
  art.shadow(rectangle(2 - w / 2, -h / 2, w + 0.5, h + 2));
  art.outlined(() => {
    art.shape(rectangle(-w / 2, h / 2 - rise, w, rise), material, 'shade');
    art.shape(rectangle(-w / 2, -h / 2 - rise, w, h), material);
  });
  return art.at(0, -rise);
}

/** A drum that stands on the origin. Gives a pen on its top. */
export function drum(art: SymbolPen, radius: number, rise: number, material: Material): SymbolPen {
  const sag = radius * 0.8;
  const side = trace`M${-radius} ${-rise}L${-radius} 0C${-radius} ${sag} ${radius} ${sag} ${radius} 0L${radius} ${-rise}Z`;
  const shade = trace`M${radius * 0.4} ${-rise}L${radius * 0.4} ${sag * 0.66}Q${radius} ${sag * 0.45} ${radius} 0L${radius} ${-rise}Z`;
  art.outlined(() => {
    art.shape(side, material);
    art.patch(shade, material, 'shade');
    art.shape(ellipse(0, -rise, radius, radius * 0.6), material, 'light');
  });
  return art.at(0, -rise);
}

export function skull(art: SymbolPen): void {
  art.shape(trace`M-3 0.6C-4.4 -5 4.4 -5 3 0.6L1.8 1.2 1.8 3 -1.8 3 -1.8 1.2Z`, 'bone', 'light');
  art.patch([ellipse(-1.3, -0.5, 0.9), ellipse(1.3, -0.5, 0.9)], 'void');
}

export function candle(art: SymbolPen, height: number): void {
  art.shape(rectangle(-0.9, -height, 1.8, height), 'canvas', 'light');
  art.shape(
    trace`M0 ${-height}Q-2.2 ${-height - 1.4} 0 ${-height - 4}Q2.2 ${-height - 1.4} 0 ${-height}Z`,
    'fire',
    'light',
  );
}

export function scatterCoins(art: SymbolPen, count: number, reach: number): void {
  for (const angle of spaced(0, count * 2.4, count)) {
    const out = art.random.between(0.3, 1) * reach;
    art.shape(ellipse(...around([0, 0], angle, out, out * 0.6), 1.7, 1.15), 'gold', 'light');
  }
}

/** A cone of dripstone that stands on the origin. */
export function spike(art: SymbolPen, half: number, height: number, material: Material): void {
  const lean = art.random.spread(half * 0.25);

  form(
    art,
    trace`M${-half} 0C${-half * 0.5} ${-height * 0.2} ${lean - half * 0.45} ${-height * 0.6} ${lean - 0.7} ${-height}L${lean + 0.7} ${-height}C${half * 0.45 + lean} ${-height * 0.6} ${half * 0.5} ${-height * 0.2} ${half} 0Q0 ${half * 0.7} ${-half} 0Z`,
    material,
    { settles: false, shade: 0.36 },
  );
  art.line(
    [0.25, 0.5].map((share) =>
      segment([-half * (0.68 - share * 0.6), -height * share], [-half * 0.05, 1 - height * share]),
    ),
  );
}

/** A three-faced crystal that stands on the origin. */
export function prism(art: SymbolPen, half: number, height: number, material: Material): void {
  const shoulder = half * 1.7 - height;
  const face = (from: number, to: number): Path =>
    polygon([
      [from * half * 0.7, 0],
      [from * half, shoulder],
      [0, -height],
      [to * half, shoulder],
      [to * half * 0.7, 0],
    ]);
  art.outlined(() => {
    art.shape(face(-1, 1), material);
    art.patch(face(-1, -0.3), material, 'light');
    art.patch(face(0.45, 1), material, 'shade');
  });
  art.stroke(segment([-0.3 * half, shoulder], [0, 1 - height]), 0.4, 'foam');
}

export function mushroom(art: SymbolPen, radius: number, height: number, cap: Material): void {
  const { random } = art;
  const lean = random.spread(radius * 0.3);
  const stalk = trace`M0 0Q${-lean} ${-height / 2} ${lean} ${-height}`;
  form(art, limb(stalk, radius * 0.6, radius * 0.36, radius * 0.42), 'canvas', NO_SNOW);
  const top = art.at(lean, -height).tilted(lean * 0.08);
  const dome = radius * random.between(0.95, 1.5);
  top.shape(ellipse(0, 0.4, radius * 0.92, radius * 0.3), 'magic', 'light');
  form(
    top,
    trace`M${-radius} 0C${-radius * 0.9} ${-dome} ${radius * 0.9} ${-dome} ${radius} 0Q0 ${radius * 0.2} ${-radius} 0Z`,
    cap,
    { settles: false, shade: 0.22 },
  );
  const spot = (x: number, y: number, size: number): Path =>
    ellipse(x * radius, -y * dome, size * radius, size * radius * 0.7);
  top.patch(
    [spot(-0.5, 0.2, 0.15), spot(0, 0.48, 0.18), spot(0.45, 0.22, 0.13)],
    'flower',
    'light',
  );
}

export function basin(art: SymbolPen, radius: number, material: Material): void {
  const rim = puff(art.random, 0, 0, radius, radius);
  const level = (y: number, share: number): SymbolPen =>
    art.plane([0, y], [share, 0], [0, share * 0.55]);
  art.outlined(() => {
    level(2, 1).shape(rim, 'stone', 'shade');
    level(0, 1).shape(rim, 'stone', 'light');
  });
  level(0, 0.74).shape(rim, material);
  level(0.3, 0.4).patch(rim, material, 'light');
}

/** A low round kerb, filled with something. */
export function kerb(art: SymbolPen, radius: number, filling: Material): void {
  stoneDrum(art, [radius, radius], 6);
  art.shape(ellipse(0, -6, radius - 4.6, (radius - 4.6) * 0.36), filling, 'mid', 'fine');
}
