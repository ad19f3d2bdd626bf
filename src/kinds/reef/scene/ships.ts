import type { Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { ellipse, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { form } from '../../../symbols/kit/forms.ts';
import { limb, spaced } from '../../../symbols/kit/outlines.ts';
import { lantern } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { litWindow } from '../../../symbols/kit/walls.ts';
import type { ReefTheme } from '../themes.ts';
import { wash } from './wash.ts';

// Each sails east, with its waterline on the origin, and is about 100 units long.

const BARE = { settles: false, shade: 0.2 };

function afloat(art: SymbolPen, half: number): void {
  art.shadow(ellipse(3, 3, half * 1.1, 6));
  art
    .onGround()
    .stroke(
      trace`M${-half} 2Q${-half - 10} 0 ${-half - 20} 3M${-half + 6} 8Q${-half - 6} 7 ${-half - 14} 11`,
      1,
      'foam',
    );
  wash(art.at(0, 1), half);
}

function mast(art: SymbolPen, height: number, pennant: Material = 'cloth'): void {
  art.line(trace`M-9 0L0 ${-height * 0.8} -5 0M0 ${-height * 0.8}L5 0`);
  art.rod(trace`M0 0L0 ${-height}`, 1.3, 'trunk');
  art.at(0, -height).shape(trace`M0 0C5 -2.4 9 2 17 -1C10 5 6 1.6 0 4Z`, pennant);
}

/** Hangs from a yard at the origin, and bellies to the east. */
function squareSail(art: SymbolPen, half: number, drop: number, stripes?: Material): void {
  const seam = (x: number): Point[] => [
    [x + 9, drop * 0.45],
    [x * 1.12 + 2, drop - 3 * (1 - (x / half) ** 2)],
  ];
  const cloth = trace`M${-half} 0Q${seam(-half)}Q2 ${drop - 6} ${half * 1.12 + 2} ${drop}Q${half + 10} ${drop * 0.45} ${half} 0Z`;
  form(art, cloth, 'canvas', BARE);
  if (stripes)
    for (const x of spaced(-half * 0.8, half * 0.56, 4)) {
      const next = x + half * 0.23;
      art.patch(
        trace`M${x} 0Q${seam(x)}L${seam(next)[1]}Q${next + 9} ${drop * 0.45} ${next} 0Z`,
        stripes,
      );
    }
  else
    art.stroke(
      [-0.4, 0.2].map((share) => trace`M${half * share} 0Q${seam(half * share)}`),
      0.5,
      'canvas',
      'shade',
    );
  art.rod(trace`M${-half - 2} 0L${half + 2} 0`, 0.9, 'trunk');
}

function galleon(art: SymbolPen): void {
  art.line(trace`M-42 -26L-26 -58 -3 -80 21 -64 52 -26`);
  art.rod(trace`M30 -14L53 -26`, 1.3, 'trunk');
  mast(art.at(-26, -14), 44);
  form(art, trace`M-13 -56L-44 -30Q-30 -26 -18 -26Q-11 -40 -13 -56Z`, 'canvas', BARE);
  for (const [x, height, half] of [
    [-3, 72, 14],
    [21, 56, 10.5],
  ]) {
    mast(art.at(x, -10), height);
    squareSail(art.at(x, -height - 3), half * 0.7, height * 0.26);
    squareSail(art.at(x, -height * 0.76), half, height * 0.46);
  }
  art.stroke(trace`M1 -50Q3 -40 1.6 -30M-6 -42L10 -42`, 3, 'cloth');
  form(
    art,
    trace`M-43 -29L-27 -26 -26 -19 -15 -17 -14 -12Q2 -9 18 -12L19 -18 33 -20 33 -14 42 -15Q33 -7 28 2L-31 2Q-39 -8 -43 -29Z`,
    'wood',
    BARE,
  );
  art.rod(trace`M-38 -13Q0 -1 34 -11`, 1.5, 'cloth');
  art.stroke(trace`M-42 -27L-28 -24.4M-39 -17L-16 -14M20 -16L32 -18`, 1, 'gold');
  for (const x of [-38, -34, -30]) litWindow(art, x, -18.4, 2.2, 4);
  art.stroke(
    spaced(-20, 20, 6).map((x) => trace`M${x} -3L${x + 0.6} -3`),
    2,
    'void',
  );
  lantern(art.at(-44, -37));
  afloat(art, 32);
}

function junk(art: SymbolPen): void {
  for (const [x, y, size] of [
    [-31, -18, 0.55],
    [-4, -10, 1],
    [25, -11, 0.72],
  ]) {
    const rig = art.at(x, y, size);
    mast(rig, 72, 'gold');
    form(
      rig,
      trace`M9 -54L-12 -70Q-15 -62 -22 -57Q-22 -49 -27 -43Q-24 -35 -28 -29Q-24 -22 -26 -16Q-22 -12 -22 -6L11 -7Q15 -32 9 -54Z`,
      'cloth',
      BARE,
    );
    rig.rod(
      trace`M10 -54L-12 -70M11 -45L-22 -57M12 -36L-27 -43M12 -26L-28 -29M12 -16L-26 -16M11 -7L-22 -6`,
      0.6,
      'trunk',
    );
  }
  form(
    art,
    trace`M-46 -27L-26 -22 -23 -14Q4 -6 28 -14L43 -21Q39 -6 27 2L-29 2Q-42 -8 -46 -27Z`,
    'wood',
    BARE,
  );
  art.rod(trace`M-41 -15Q0 3 38 -12`, 1.4, 'gold');
  art.shape(ellipse(31, -7, 2.6, 1.8), 'canvas', 'light');
  art.patch(ellipse(31.6, -7, 1), 'void');
  for (const x of [-39, -34, -29]) litWindow(art, x, -16 + (x + 39) * 0.25, 2.4, 4);
  lantern(art.at(-48, -28));
  afloat(art, 31);
}

function longship(art: SymbolPen): void {
  art.line(trace`M-38 -20L0 -68 38 -20`);
  mast(art.at(0, -6), 64);
  squareSail(art.at(-2, -61), 23, 42, 'cloth');
  form(art, limb(trace`M-30 -3Q-46 -12 -43 -28Q-40 -37 -35 -31`, 8, 5, 3, 1.6), 'wood', BARE);
  form(art, limb(trace`M30 -3Q45 -12 41 -27Q40 -35 45 -36`, 8, 5, 4, 4), 'wood', BARE);
  form(art, trace`M41 -38L39 -44 46 -40 55 -37 49 -35 53 -31 43 -32Z`, 'gold', BARE);
  form(art, trace`M-41 -16Q0 -4 41 -16Q38 -2 28 2L-28 2Q-38 -2 -41 -16Z`, 'wood', BARE);
  art.line(trace`M-37 -8Q0 1 37 -8`);
  spaced(-27, 27, 8).forEach((x, index) => {
    const y = -9.5 - (x * x) / 330;
    art.rod(trace`M${x + 3} ${y + 4}L${x - 4} 9`, 0.6, 'wood', 'light');
    art.shape(ellipse(x, y, 3.4), index % 2 ? 'gold' : 'cloth');
    art.patch(ellipse(x, y, 0.9), 'void');
  });
  lantern(art.at(-35, -30));
  afloat(art, 31);
}

function whaler(art: SymbolPen): void {
  art.rod(trace`M32 -13L56 -21`, 1.2, 'trunk');
  form(art, trace`M22 -62Q42 -44 53 -22Q42 -25 33 -21Q32 -42 22 -62Z`, 'canvas', BARE);
  mast(art.at(-25, -10), 50);
  form(art, trace`M-26 -46L-41 -54Q-41 -36 -47 -21L-26 -19Z`, 'thatch', BARE);
  for (const [x, height] of [
    [-6, 72],
    [17, 64],
  ]) {
    mast(art.at(x, -10), height);
    [7, 9.5, 11.5].forEach((half, tier) =>
      squareSail(art.at(x, -height * (1.02 - 0.245 * tier)), half, height * 0.23),
    );
  }
  form(art, trace`M-41 -17L-28 -16 -27 -13Q4 -9 39 -16Q36 -4 29 2L-33 2Q-40 -6 -41 -17Z`, 'trunk', {
    shade: 0.2,
  });
  art.rod(trace`M-38 -8Q0 -3 35 -9`, 2, 'canvas', 'light');
  art.stroke(
    spaced(-28, 26, 7).map(
      (x) => trace`M${x} ${-5.8 - (x * x) / 520}L${x + 1} ${-5.8 - (x * x) / 520}`,
    ),
    1.6,
    'void',
  );
  lantern(art.at(-43, -24));
  afloat(art, 33);
}

export const SHIPS: Record<ReefTheme['waters'], (art: SymbolPen) => void> = {
  tropical: galleon,
  volcanic: junk,
  kelp: longship,
  ice: whaler,
};

const BOAT_SAILS: Record<Exclude<ReefTheme['waters'], 'ice'>, [Path, Material]> = {
  tropical: [trace`M14 -8Q-20 -24 -26 -58Q-6 -44 16 -66Q24 -36 14 -8Z`, 'thatch'],
  volcanic: [trace`M32 -14L-22 -66Q-12 -36 -24 -14Q4 -18 32 -14Z`, 'canvas'],
  kelp: [trace`M16 -46L-14 -62Q-12 -36 -24 -14L20 -14Q24 -30 16 -46Z`, 'cloth'],
};

/** The people's own boat: an outrigger, a felucca, a lugger or a kayak. */
export function boat(art: SymbolPen, waters: ReefTheme['waters']): void {
  if (waters !== 'ice') {
    art.rod(trace`M4 -4L2 -52`, 1.8, 'trunk');
    form(art, ...BOAT_SAILS[waters], BARE);
  }
  const x = waters === 'ice' ? 0 : -26;
  art.outlined(() => {
    art.shape(trace`M${x - 6} -4L${x - 4} -18 ${x + 4} -18 ${x + 6} -4Z`, 'cloth');
    art.shape(ellipse(x, -21, 4.4), 'thatch');
  });
  form(art, trace`M-44 -13Q0 -2 46 -14Q36 1 24 2L-26 2Q-38 0 -44 -13Z`, 'wood', BARE);
  if (waters === 'ice') art.rod(trace`M-18 -26L20 6`, 2, 'bone');
  if (waters === 'tropical')
    art.rod(trace`M-12 -6L-18 10M12 -6L8 10M-30 10Q-4 13 22 9`, 2, 'wood', 'light');
  lantern(art.at(40, -24, 1.6));
  art.onGround().stroke(trace`M-50 5Q-30 2 -14 7Q10 10 40 4`, 2, 'foam');
}

/** A sunken ship, of which only the stern and the masts still show. */
export function hulk(art: SymbolPen): void {
  const ship = art.tilted(0.38);
  for (const [x, y, height] of [
    [-4, 2, 58],
    [26, -10, 34],
  ]) {
    const spar = ship.at(x, y);
    spar.line(trace`M-12 4L0 ${-height * 0.8} 10 -4`, 'fine');
    spar.rod(trace`M0 0L0 ${-height}M-13 ${10 - height}L13 ${8 - height}`, 2.4, 'trunk');
    form(
      spar.at(0, 10 - height),
      trace`M-11 0L11 -1 12 12 7 7 4 16 0 8 -4 20 -8 9 -11 12Z`,
      'canvas',
      BARE,
    );
    wash(spar.tilted(-0.38), 7);
  }
  form(art, trace`M-48 -20L-34 -28 -28 -18 -20 -19 -4 2 -38 2Q-46 -6 -48 -20Z`, 'wood');
  art.line(trace`M-45 -11L-29 -18M-41 -3L-18 -13M-30 1L-13 -7`, 'fine');
  wash(art.at(-22, 2), 20);
}
