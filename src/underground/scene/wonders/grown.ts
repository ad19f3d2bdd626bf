import { resampled } from '../../../geometry/line.ts';
import { spaced, type Point } from '../../../geometry/point.ts';
import { around, ellipse, polygon, segment } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { lathe } from '../../../symbols/kit/lathe.ts';
import { arch, lancet } from '../../../symbols/kit/outlines.ts';
import { lantern, smoke, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { lump } from '../fixtures/kit.ts';
import { basin, mushroom, prism, slab, spike } from './parts.ts';
import { BARE, crack } from './wear.ts';

function cluster(art: SymbolPen, height: number): void {
  const { random } = art;
  for (const lean of [0.6, -0.5, 0.1].slice(random.int(0, 1)))
    prism(
      art.at(lean * 9, 0).tilted(lean + random.spread(0.2)),
      random.between(3.6, 5.6),
      height * (1 - Math.abs(lean) * 0.55),
      'magic',
    );
}

/** A boulder that has burst open: bands of agate, a lining of crystals, and one clear stone at its heart. */
export function geode(art: SymbolPen): void {
  const { random } = art;
  const [rx, ry] = [random.between(36, 50), random.between(34, 50)];
  castShadow(art.at(0, 6), 40, 36);
  const middle = art.at(0, 14 - ry * 0.92);
  for (let count = random.int(1, 2); count > 0; count--) {
    const lean = random.spread(0.9);
    cluster(middle.at(...around([0, 0], lean - 1.57, rx * 0.75, ry * 0.75)).tilted(lean), 30);
  }
  form(middle, polygon(lump(random, rx, ry, 13)), 'rock', BARE);
  crack(middle, [-rx * 0.6, -ry * 0.55], 18);
  const open = random.between(0.58, 0.72);
  const cleft = lump(random, rx * open, ry * open, 15);
  const inside = middle.at(random.spread(3), 3);
  const band = (share: number): Point[] => cleft.map(([x, y]) => [x * share, y * share]);
  inside.shape(polygon(band(1.14)), 'stone', 'light', 'fine');
  inside.patch(polygon(band(1.07)), 'magic', 'shade');
  inside.patch(polygon(band(1.02)), 'foam');
  inside.shape(polygon(band(0.96)), 'rock', 'shade', 'fine');
  for (const share of [0.76, 0.96])
    for (const [x, y] of resampled([...band(share), band(share)[0]], 6.4)) {
      const inward = inside.at(x, y).tilted(Math.atan2(y, x) - Math.PI / 2 + random.spread(0.25));
      const height = 10 * random.between(0.6, 1.25);
      if (share > 0.9) prism(inward, random.between(2.4, 3.4), height, 'magic');
      else inward.shape(trace`M-3.4 2L0 ${-height} 3.4 2Z`, 'magic', 'shade');
    }
  const heart = inside.at(0, ry * open * 0.8).tilted(random.spread(0.35));
  for (const lean of [-0.6, 0.55].slice(random.int(0, 2)))
    prism(heart.at(lean * 9, 0).tilted(lean), 4.4, 21, 'flower');
  prism(heart, random.between(5, 8), ry * random.between(0.65, 0.95), 'foam');
  for (const x of [-35, 33]) cluster(art.at(x + random.spread(5), 17), random.between(16, 34));
  for (const x of [-14, 8]) rock(art.at(x + random.spread(6), 19), random.between(9, 20), 9);
  for (const side of [-1, 1]) sparkle(art.at(side * 40, -random.between(50, 72)), 5, 'foam');
}

function roundWindow(art: SymbolPen, size: number): void {
  art.shape(ellipse(0, 0, size), 'fire', 'light', 'fine');
  art.line(trace`M${-size} 0L${size} 0M0 ${-size}L0 ${size}`);
}

/** One that is lived in: squat or tall, under a flat cap or a pointed one. */
export function toadstool(art: SymbolPen): void {
  const { random } = art;
  const [stem, half, lean] = [random.between(30, 54), random.between(32, 48), random.spread(11)];
  const [dome, round, foot] = [
    random.between(26, 88 - stem),
    random.between(0.1, 0.65),
    random.between(15, 22),
  ];
  const colour = random.pick(['cloth', 'cloth', 'roof'] as const);
  castShadow(art.at(0, 6), 34, 40);
  for (const x of [34, -34])
    mushroom(
      art.at(x, 3),
      random.between(8, 15),
      random.between(14, stem * 0.7),
      random.pick(['roof', 'magic']),
    );
  const cap = art.at(lean, -stem).tilted(lean * 0.018);
  cap.shape(ellipse(0, 0, half - 3, 10), 'magic', 'light', 'fine');
  cap.line(
    spaced(0.1, 3.04, 22).map((angle) => segment([0, -3], around([0, 0], angle, half - 3, 10))),
  );
  form(
    art,
    trace`M${lean - 10} ${-stem}Q-9 ${-stem / 2} ${-foot} -4Q${-foot - 5} 12 0 13Q${foot + 5} 12 ${foot} -4Q9 ${-stem / 2} ${lean + 10} ${-stem}Z`,
    'canvas',
    BARE,
  );
  if (stem > 40)
    art
      .at(lean * 0.55, 11 - stem)
      .shape(trace`M-11 0Q0 4 11 0L15 8 9 7 5 11 0 8 -5 11 -9 7 -15 8Z`, 'canvas', 'light', 'fine');
  const chimney = cap.at(half * 0.45, -dome * 0.45);
  slab(chimney, 6, 3, 14, 'stone');
  smoke(chimney.at(0, -14, 0.4));
  const bite = random.chance(0.4) ? trace`L${half * 0.6} -2q-1 -9 -6 -7q-5 -3 -7 5` : [];
  form(
    cap,
    trace`M${-half} -2C${-half * 0.9} ${-dome * 0.55} ${-half * round} ${-dome} 0 ${-dome}C${half * round} ${-dome} ${half * 0.9} ${-dome * 0.55} ${half} -2Q${half - 2} 4 ${half * 0.75} 0${bite}Q0 -8 ${-half * 0.75} 0Q${2 - half} 4 ${-half} -2Z`,
    colour,
    BARE,
  );
  for (const angle of spaced(-2.75, -0.4, random.int(4, 8))) {
    const [size, out] = [random.between(2.4, 5.4), random.between(0.55, 0.74)];
    cap.shape(
      ellipse(...around([0, -3], angle, half * out, dome * out), size, size * 0.72),
      'flower',
      'light',
    );
  }
  const door = random.spread(6);
  art.shape(arch(door, 12, 11, 19), 'wood', 'mid', 'fine');
  art.line(trace`M${door - 2} 12l0 -17M${door + 2} 12l0 -17`);
  roundWindow(art.at(door - Math.sign(door) * 12, -2), 3.2);
  roundWindow(art.at(lean * 0.2, -15), 3.2);
  roundWindow(cap.at(random.spread(5), -dome * 0.38), 5);
  for (const share of [-0.8, -0.5, 0.6].slice(random.int(0, 1)))
    lantern(cap.at(half * share, 6, 1.5));
  for (const x of [-26, 26, 37, -36].slice(random.int(0, 2))) {
    const size = random.between(4, 8);
    mushroom(art.at(x, 18), size, size * 1.3, size > 6 ? colour : 'roof');
  }
  for (const step of [0, 1])
    art.shape(ellipse(door + step * 2, 16 + step * 5, 6 - step, 2), 'stone');
}

/** A stalagmite grown tall, ringed like a candle that has run. A snapped one is blunt. */
function pipe(art: SymbolPen, radius: number, height: number, taper: number): void {
  const radii = spaced(0, 1, 11).map(
    (level, index) => radius * (1.25 - taper * level ** 3 + (index % 2) * 0.1),
  );
  lathe(art, { radii, height, material: 'stone' });
  art.line(
    [0.6, 0.72].map(
      (level) =>
        trace`M${-radius * 0.8} ${-height * level}Q0 ${3 - height * level} ${radius * 0.8} ${-height * level}`,
    ),
  );
  art.shape(lancet(0, -height * 0.36, radius * 0.75, radius * 1.8), 'magic');
}

export function organ(art: SymbolPen): void {
  const { random } = art;
  const [count, tallest] = [random.int(7, 11), random.pick([0, 0, 0.55, 1])];
  const [twin, fall] = [random.chance(0.4), random.between(35, 58)];
  castShadow(art.at(0, 6), 42, 40);
  for (const share of spaced(-1, 1, count).sort((a, b) => Math.abs(b) - Math.abs(a))) {
    const from = Math.abs((twin ? Math.abs(share) : share) - tallest) / (twin ? 1 : 1 + tallest);
    const [height, isSnapped] = [88 - from * fall + random.spread(4), random.chance(0.15)];
    const foot = art.at(share * 38, -6 - 5 * share * share).tilted(random.spread(0.04));
    pipe(
      foot,
      (50 / count) * (1 - 0.2 * from),
      height * (isSnapped ? 0.6 : 1),
      isSnapped ? 0.3 : 1.2,
    );
  }
  for (const [tier, y] of [12, 2, -7].slice(0, random.int(2, 3)).entries())
    for (const x of spaced(13 * tier - 26, 26 - 13 * tier, 3 - tier))
      basin(art.at(x + random.spread(4), y, 1.1), random.between(15, 21), 'water');
  for (const x of [-44, 44, -39, 37].slice(0, random.int(2, 4)))
    spike(art.at(x, Math.abs(x) > 40 ? 5 : 20), 5.4, random.between(12, 30), 'stone');
  for (const x of [-30, 27, 40]) sparkle(art.at(x, -random.between(56, 80)), 3);
}
