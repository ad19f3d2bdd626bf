import { between, mix, moved, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, polygon, polyline, rectangle, type Path } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { form } from '../kit/forms.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';

/** What all the sails of one ship share. */
export interface Suit {
  canvas: Material;
  dye: Material;
  device: 'none' | 'stripes' | 'cross' | 'disc' | 'band';
  /** How far they belly to the east, and from 0 to 1 how patched they are. */
  belly: number;
  wear: number;
}

/** Sets sail on a mast so tall, which stands on the origin. */
export type Rig = (art: SymbolPen, height: number, suit: Suit) => void;

const CLOTH = { settles: false, shade: 0.2 };

function mend(art: SymbolPen, [x, y]: Point, { wear }: Suit): void {
  if (art.random.chance(wear))
    art
      .at(x + art.random.spread(3), y)
      .tilted(art.random.spread(0.4))
      .shape(rectangle(-2, -2, 4, 4.4), 'thatch');
}

/** Hangs from a yard at the origin. */
function squareSail(art: SymbolPen, half: number, drop: number, suit: Suit, main: boolean): void {
  const { canvas, dye, device, belly } = suit;
  const at = (across: number, down: number): Point => [
    across * half * (1 + 0.14 * down) + belly * down * (2.3 - 2 * down),
    down * (drop - 3.4 * (1 - across * across)),
  ];
  const run = (from: Point, to: Point): Point[] =>
    spaced(0, 1, 6).map((share) => at(...between(from, to, share)));
  const panel = (left: number, right: number, top = 0, foot = 1): Path =>
    polygon([
      ...run([left, top], [left, foot]),
      ...run([left, foot], [right, foot]),
      ...run([right, foot], [right, top]),
      ...run([right, top], [left, top]),
    ]);
  form(art, panel(-1, 1), canvas, CLOTH);
  art.stroke(
    [-0.5, 0, 0.5].map((across) => polyline(run([across, 0], [across, 1]))),
    0.4,
    canvas,
    'shade',
  );
  if (device === 'stripes')
    art.patch(
      [-0.72, -0.14, 0.44].map((left) => panel(left, left + 0.28)),
      dye,
    );
  if (device === 'band') art.patch(panel(-0.97, 0.97, 0.55, 0.78), dye);
  if (main && device === 'cross')
    art.patch([panel(-0.14, 0.14, 0.15, 0.85), panel(-0.6, 0.6, 0.38, 0.53)], dye);
  if (main && device === 'disc')
    art.patch(ellipse(...at(0, 0.5), Math.min(half * 0.5, drop * 0.3)), dye);
  mend(art, at(-0.4, 0.7), suit);
  art.rod(trace`M${-half - 2} 0L${half + 2} 0`, 0.8, 'trunk');
}

/** Square sails one above another, the highest sometimes furled. */
export const square =
  (tiers: number, breadth: number): Rig =>
  (art, height, suit) => {
    const share = 0.8 / (tiers + 0.3);
    for (let tier = tiers - 1; tier >= 0; tier--) {
      const half = height * breadth * (1 - 0.22 * tier);
      const yard = art.at(0, -height * (0.14 + share * (tier + 1.3))).tilted(-0.05);
      if (tier > 0 && tier === tiers - 1 && art.random.chance(0.25)) {
        yard.shape(
          spaced(-half, half / 3, 3).map((x) => trace`M${x} 0q${half / 3} 6 ${half / 1.5} 0Z`),
          suit.canvas,
        );
        yard.rod(trace`M${-half - 2} 0L${half + 2} 0`, 0.8, 'trunk');
      } else squareSail(yard, half, height * share * (tier ? 0.95 : 1.25), suit, tier === 0);
    }
  };

export const lateen: Rig = (art, height, suit) => {
  const [tack, peak, clew] =
    pointList`${height * 0.36} ${-height * 0.2}, ${-height * 0.36} ${-height * 1.12}, ${-height * 0.36} ${-height * 0.14}`;
  const yard = trace`M${tack}Q${height * 0.12} ${-height * 0.8} ${peak}`;
  form(
    art,
    trace`${yard}Q${suit.belly - height * 0.34} ${-height * 0.6} ${clew}Q0 ${-height * 0.26} ${tack}Z`,
    suit.canvas,
    CLOTH,
  );
  const seams = [0.3, 0.6].map(
    (share) =>
      trace`M${peak}Q${suit.belly + height * (share * 0.5 - 0.32)} ${-height * 0.6} ${between(clew, tack, share)[0]} ${-height * 0.22}`,
  );
  if (suit.device === 'none') art.stroke(seams, 0.4, suit.canvas, 'shade');
  else art.stroke(seams, height * 0.04, suit.dye);
  mend(art, [0, -height * 0.4], suit);
  art.rod(yard, 0.8, 'trunk');
};

export const gaff: Rig = (art, height, suit) => {
  const [throat, peak, clew] =
    pointList`0 ${-height * 0.68}, ${-height * 0.3} ${-height * 0.9}, ${-height * 0.42} ${-height * 0.2}`;
  form(
    art,
    trace`M${throat}L${peak}Q${suit.belly / 2 - height * 0.36} ${-height * 0.5} ${clew}L0 ${-height * 0.16}Z`,
    suit.canvas,
    CLOTH,
  );
  art.stroke(
    [0.3, 0.4].map((up) => trace`M-1 ${-height * up}L${-height * 0.35} ${-height * (up + 0.04)}`),
    0.5,
    suit.canvas,
    'shade',
  );
  mend(art, [-height * 0.16, -height * 0.55], suit);
  art.rod(trace`M${throat} ${peak}M0 ${-height * 0.16} ${clew}`, 0.7, 'trunk');
};

/** A junk's, ribbed like a fan. */
export const battened: Rig = (art, height, suit) => {
  const roach = art.random.between(0.3, 0.42);
  const battens = spaced(0, 1, art.random.int(5, 7)).map((share): Point[] => [
    [height * 0.14, -height * mix(0.1, 0.74, share)],
    [-height * (roach * Math.sin(1 + share * 1.65)), -height * mix(0.1, 1, share)],
  ]);
  const leech = battens
    .slice(1)
    .map(
      ([, end], index) =>
        trace`Q${moved(between(battens[index][1], end, 0.5), [1, 0], 2.4)} ${end}`,
    );
  form(art, trace`M${battens[0]}${leech}L${battens[battens.length - 1][0]}Z`, suit.canvas, CLOTH);
  mend(art, [-height * 0.1, -height * 0.4], suit);
  art.stroke(battens.map(polyline), 0.8, 'void');
};

/** An outrigger's, between two curved spars. */
export const crabClaw: Rig = (art, height, suit) => {
  const spread = art.random.between(0.35, 0.6) * height;
  form(
    art,
    trace`M10 -4Q${-spread * 0.8} ${-height * 0.3} ${-spread} ${-height * 0.95}Q-6 ${-height * 0.7} 12 ${-height * 1.1}Q21 ${-height * 0.55} 10 -4Z`,
    suit.canvas,
    CLOTH,
  );
  art.stroke(
    trace`M${-spread * 0.68} ${-height * 0.55}Q0 ${-height * 0.5} 15 ${-height * 0.66}`,
    3,
    suit.dye,
  );
};

/** From a masthead down to the bowsprit. */
export function jib(art: SymbolPen, head: Point, tack: Point, { canvas }: Suit): void {
  const [top, clew] = [
    between(head, tack, 0.12),
    [mix(head[0], tack[0], 0.42), tack[1] - 1] as const,
  ];
  form(
    art,
    trace`M${top}L${tack}Q${between(tack, clew, 0.5)} ${clew}Q${moved(between(top, clew, 0.5), [1, 0], 4)} ${top}Z`,
    canvas,
    CLOTH,
  );
}
