import { heading, moved } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, ellipse, polygon, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { edgesOf, limb, spaced, star } from '../kit/outlines.ts';
import { smoke, sparkle } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block } from '../kit/walls.ts';

/** Snow melts on a dragon. */
const WARM = { settles: false, shade: 0.26 };

function hoard(art: SymbolPen): void {
  const { random } = art;
  form(
    art,
    trace`M-48 9Q-42 -2 -30 -6Q-10 -22 14 -18Q36 -14 48 6Q40 16 22 17Q0 23 -20 18Q-38 17 -48 9Z`,
    'gold',
    { ...WARM, shade: 0.12 },
  );
  for (const angle of spaced(-0.3, 3.4, 46)) {
    const reach = random.between(0.35, 1.04);
    art.shape(ellipse(...around([0, 5], angle, 44 * reach, 16 * reach), 1.7, 1), 'gold', 'light');
  }
  for (const x of [-36, -17, 30])
    art
      .at(x + random.spread(3), 12)
      .shape(trace`M0 -2.4L2.4 0 0 2.4 -2.4 0Z`, random.pick(['magic', 'cloth']));
  for (const x of [-30, -8, 14, 36])
    art.at(x, 19 - Math.abs(x) * 0.16).patch(star(0, 0, 2.6, 4, 0.3), 'fire', 'light');
  art.glow(-8, 8, 40);
}

/** Spikes along the outer edge of a neck, back or tail. */
function crest(art: SymbolPen, spine: Path, widths: number[], height: number): void {
  const [edge] = edgesOf(spine, widths);
  for (let index = 1; index + 2 < edge.length; index += 2) {
    const [dx, dy] = heading(edge[index], edge[index + 2]);
    art.shape(
      polygon([edge[index], moved(edge[index + 2], [dy, -dx], height), edge[index + 2]]),
      'bone',
      'mid',
      'fine',
    );
  }
}

function wing(art: SymbolPen, hide: Material, membrane: Material): void {
  form(
    art,
    trace`M0 0L-7 -22 3 -44Q26 -46 42 -24Q33 -27 33 -11Q24 -17 21 -2Q12 -8 0 0Z`,
    membrane,
    {
      ...WARM,
      shade: 0.16,
    },
  );
  for (const finger of [trace`Q26 -46 42 -24`, trace`Q24 -34 33 -11`, trace`Q17 -26 21 -2`])
    art.shape(limb(trace`M3 -44${finger}`, 2.8, 0.6), hide);
  form(art, limb(trace`M1 2L-6 -20Q-6 -26 3 -45`, 7, 4.4, 3.6), hide, WARM);
  art.shape(trace`M1 -45L-1 -52 5 -46Z`, 'bone', 'mid', 'fine');
}

function head(art: SymbolPen, hide: Material): void {
  const horn = art.random.pick([trace`M3 -8Q12 -11 14 -22`, trace`M3 -8Q10 -18 20 -16`]);
  form(art.at(-5, -1), limb(horn, 4, 2.8, 0.3), 'bone', WARM);
  form(art, trace`M6 -4L15 -5 11 -1 15 3 9 3 11 8 3 5Z`, hide, WARM);
  form(
    art,
    trace`M7 -6Q1 -13 -7 -9Q-11 -4 -18 -3Q-22 -6 -24 -2Q-26 3 -22 5Q-20 8 -12 8Q6 10 8 3Z`,
    hide,
    WARM,
  );
  form(art, limb(horn, 4.6, 3, 0.3), 'bone', WARM);
  art.line(trace`M-23 3.4Q-12 5.6 -2 2.6M-8 -4Q-5 -0.6 -1 -4`, 'fine');
  art.line(trace`M-9 -6.4Q-5 -9 0 -6.6`);
  art.patch(ellipse(-21, -1.4, 1.1, 0.8), 'void');
  for (const x of [-18, -13, -8])
    art.shape(trace`M${x - 1} 4.2L${x} 7.4 ${x + 1.2} 4.2Z`, 'bone', 'light');
}

function paw(art: SymbolPen, hide: Material): void {
  form(art, trace`M12 -12Q16 -2 10 2L-6 3Q-9 -2 -3 -3L4 -4 3 -11Z`, hide, WARM);
  for (const y of [-1.4, 0.6, 2.4])
    art.shape(trace`M-5 ${y - 1}L-10 ${y + 1.4} -5 ${y + 1}Z`, 'bone');
}

export function dragon(art: SymbolPen): void {
  const { random } = art;
  const hide = random.pick<Material>(
    art.snowy ? ['water', 'cloth'] : ['cloth', 'cloth', 'needle', 'water'],
  );
  const membrane = hide === 'cloth' ? 'thatch' : 'canvas';
  const spread = random.between(0.85, 1.05);
  const neck = trace`M-22 -8C-26 -30 -10 -40 2 -20`;
  const tail = trace`M30 -16C50 -6 44 13 22 13Q8 13 -4 11`;
  castShadow(art.at(0, 6), 44, 30);
  hoard(art);
  wing(art.at(-4, -30, spread).tilted(-0.62), hide, membrane);
  crest(art, trace`M2 -22Q24 -40 36 -10`, [14, 14], 5);
  crest(art, tail, [14, 10, 6, 3], 2.6);
  form(art, limb(tail, 14, 10, 6, 3), hide, WARM);
  form(art, trace`M-2 11L1 6Q-8 6 -15 11Q-7 17 1 16Z`, hide, WARM);
  crest(art, neck, [11, 12, 17], 4.6);
  art.outlined(() => {
    form(art, limb(neck, 11, 12, 17), hide, WARM);
    form(art, trace`M-6 -24Q8 -40 26 -33Q42 -24 38 -8Q20 2 0 -3Q-10 -10 -6 -24Z`, hide, WARM);
  });
  const scales = spaced(0, 13, 14).map((index) => {
    const row = Math.floor(index / 5);
    return trace`M${(index % 5) * 4.4 + (row % 2) * 2.2 - 1} ${row * 4.4 - 22}q1.6 3 3.2 0`;
  });
  art.stroke(scales, 0.6, hide, 'shade');
  paw(art.at(24, 2, 0.9), hide);
  form(art, trace`M20 -8C16 -26 38 -28 38 -12Q37 -3 28 -3Z`, hide, WARM);
  paw(art.at(-1, 1), hide);
  wing(art.at(7, -25, spread * 0.95), hide, membrane);
  smoke(art.at(-45, -8, 0.6));
  head(art.at(-22, -5, 1.05).tilted(-0.1), hide);
  block(art.at(-27, 18), { length: 9, width: 6, height: 5.4, material: 'wood', walling: 'planks' });
  sparkle(art.at(42, 12), 3.6, 'gold');
}
