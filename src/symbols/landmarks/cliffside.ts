import { spaced } from '../../geometry/point.ts';
import { around, ellipse, rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { puff, star } from '../kit/outlines.ts';
import { ivy, shrub, tree, trodden, verge } from '../kit/plants.ts';
import { barrel, birds, brazier, flame, lantern } from '../kit/props.ts';
import { crag, rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { steps } from '../kit/walls.ts';
import { skull } from './giants.ts';

/** A knot of crags, with a broad face at the origin for an opening. */
function outcrop(art: SymbolPen, height: number): void {
  const { random } = art;
  castShadow(art, 42, 36);
  const [slope, reach] = [random.spread(0.7), random.between(15, 29)];
  for (const x of spaced(-reach, reach, random.int(2, 4))) {
    const top = Math.min(art.headroom - 26, height + random.between(-10, 14) + x * slope);
    crag(art.at(x + random.spread(3), -12), random.between(20, 32), top);
    if (random.chance(0.3)) tree(art.at(x - 2, -12 - top, 0.7));
  }
  for (const x of [-35, 35])
    if (random.chance(0.7)) crag(art.at(x, -2), 24, random.between(12, 36));
  crag(art.at(0, -3), 62, height);
  shrub(art.at(13, -height - 2), 4);
}

function oreCart(art: SymbolPen): void {
  form(art, puff(art.random, 0, -10, 6.4, 4), 'gold', NO_SNOW);
  form(art, trace`M-8 -10L8 -10 6 -2 -6 -2Z`, 'metal', NO_SNOW);
  for (const x of [-3.6, 3.6]) art.shape(ellipse(x, -1.4, 2.2), 'trunk', 'mid', 'fine');
}

export function mine(art: SymbolPen): void {
  const { random } = art;
  trodden(art.at(0, 10), 32, 10);
  outcrop(art, random.between(30, 48));
  const frame = art.at(random.between(24, 32), 6).stretched(1, random.between(0.65, 1));
  const height = random.between(56, 66);
  const spokes = spaced(0, 2.1, 3).map((angle) =>
    segment(around([0, -height], angle, 8), around([0, -height], angle, -8)),
  );
  frame.rod([ellipse(0, -height, 8), spokes], 1, 'metal');
  frame.rod(
    trace`M-11 0L-2 ${-height}M11 0L2 ${-height}M-9 -10L6 -28 -6 -28 9 -10ZM-4 -40L4 -40`,
    1.3,
    'wood',
    'light',
  );
  frame.line(trace`M8 ${-height}L14 -22`);
  barrel(frame.at(14, -16));
  art.shape(trace`M-11 3L-10 -22 10 -22 11 3Z`, 'void');
  art.stroke(trace`M-6 0L-5.4 -17 5.4 -17 6 0`, 1.2, 'trunk');
  art.rod(trace`M-12 3L-10.6 -22M12 3L10.6 -22M-11 -16L-6 -22M11 -16L6 -22`, 2.4, 'wood', 'light');
  art.rod(trace`M-15 -23L15 -23.6`, 3.2, 'wood', 'light');
  lantern(art.at(-16, -21, 1.4));
  art.rod(
    spaced(0, 1, 6).map((share) =>
      segment([-5 - share * 12, 3 + share * 18], [5 - share * 5, 3 + share * 18]),
    ),
    0.8,
  );
  art.line(trace`M-3 0Q-5 12 -14 22M3 0Q3 12 -3 22`, 'fine');
  oreCart(art.at(-4, 14, 1.05));
  rubble(art.at(-32, 10), 10, 5, 'rock');
  rubble(art.at(22, 15), 7, 4, 'gold');
}

export function cave(art: SymbolPen): void {
  const { random } = art;
  const mouth = art
    .at(random.spread(5), 3)
    .stretched(random.between(0.65, 1.1), random.between(0.7, 1.1));
  trodden(art.at(0, 9), 26, 9);
  outcrop(art, random.between(40, 54));
  mouth.shape(
    trace`M-23 -1L-22 -12 -18 -17 -17 -27 -8 -32 -2 -38 6 -33 15 -30 17 -21 22 -15 23 -1Z`,
    'rock',
    'shade',
    'fine',
  );
  mouth.shape(
    trace`M-18 0L-17 -11 -13 -16 -13 -25 -1 -33 12 -27 13 -19 18 -13 19 0Q0 4 -18 0Z`,
    'void',
  );
  for (const [x, y] of pointList`-10 -27, -5 -31, 3 -32, 9 -29`) {
    mouth.shape(
      trace`M${x - 2} ${y}L${x} ${y + random.between(5, 12)} ${x + 2} ${y}Z`,
      art.snowy ? 'snow' : 'rock',
      'light',
    );
  }
  if (random.chance(0.6)) {
    for (const side of [-1, 1])
      mouth.patch(
        trace`M${side * 2} -10Q${side * 4} -14 ${side * 7.4} -13.4Q${side * 6} -9 ${side * 2} -10Z`,
        'fire',
        'light',
      );
    mouth.glow(0, -11, 14);
  } else flame(mouth.at(2, -2, 0.8));
  ivy(art.at(-25, 2), 9, 28);
  rock(art.at(-21, 9), 13, 14);
  rock(art.at(23, 10), 16, 11);
  skull(art.at(7, 15, 0.22));
  art.rod(trace`M-6 13L0 15`, 0.8, 'bone');
  shrub(art.at(-38, 9), 6);
  shrub(art.at(38, 10));
  birds(art.at(26, -0.8 * art.headroom), 3);
  verge(art, 42, 21);
}

/** What is carved over a tomb's columns: a pediment, crow steps, or a round arch. */
const CROWNINGS: readonly ((art: SymbolPen) => void)[] = [
  (art) => {
    form(art, trace`M-27 0L0 -14 27 0Z`, 'stone', { shade: 0.1 });
    art.shape(trace`M-17 -2L0 -10.6 17 -2Z`, 'stone', 'shade');
    art.shape(ellipse(0, -5.4, 2.6), 'gold');
    form(art.at(0, -13), trace`M-2.4 0L-1 -2Q-6 -6 -2 -8L0 -11 2 -8Q6 -6 1 -2L2.4 0Z`, 'gold');
  },
  (art) => {
    for (const side of [art, art.mirrored()])
      form(side, trace`M0 0L0 -4 7 -4 7 -8 13 -8 13 -12 19 -12 19 -16 25 -16 25 0Z`, 'stone', {
        shade: 0.1,
      });
  },
  (art) => {
    form(art, trace`M-22 0C-22 -24 22 -24 22 0Z`, 'stone', { shade: 0.1 });
    art.shape(star(0, -8, 7, 10, 0.55), 'gold');
  },
];

export function rockTomb(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(23, 36);
  outcrop(art, height + random.between(16, 28));
  art.shape(rectangle(-24, -height, 48, height + 4), 'rock', 'shade');
  art.shape(rectangle(-6, -21, 12, 23), 'stone', 'light');
  art.shape(rectangle(-4, -18.6, 8, 21), 'void');
  for (const x of random.chance(0.5) ? [-20, -10.5, 10.5, 20] : [-21, -15, -9, 9, 15, 21]) {
    const top = random.chance(0.15) ? -height * 0.45 : -height;
    form(art, rectangle(x - 2.1, top, 4.2, 2 - top), 'stone', NO_SNOW);
    art.shape(rectangle(x - 3, -height, 6, 2.4), 'stone', 'light');
  }
  form(art, rectangle(-25, -height - 5, 50, 5), 'stone', { shade: 0.1, settles: false });
  art.line(spaced(-22, 22, 12).map((x) => segment([x, -height - 3.6], [x, -height - 1.4])));
  random.pick(CROWNINGS)(art.at(0, -height - 5));
  steps(art.at(0, 13), 56, 10.6, 0.88);
  for (const x of [-19, 19]) brazier(art.at(x, 17, 1.2));
  ivy(art.at(-30, 4), 8, 34);
  rubble(art.at(38, 11), 6, 3, 'rock');
  shrub(art.at(-39, 11));
}
