import { spaced, type Point } from '../../geometry/point.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { arch } from '../kit/outlines.ts';
import { ivy, verge } from '../kit/plants.ts';
import { birds } from '../kit/props.ts';
import { rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { brokenTower } from '../kit/towers.ts';
import { ALONG, breach, crenels, facesOf, litWindow, rampart, spot } from '../kit/walls.ts';
import { annex } from './grounds.ts';

function roofless(art: SymbolPen, span: number, height: number): void {
  const { end, side } = facesOf(art, span, span);
  const fallen = art.random.between(0.3, 0.5);
  const edge = (...shares: number[]): Point[] =>
    breach(
      art,
      span,
      shares.map((share) => share * height),
    );
  const far = art.plane(spot(0, span / 2, 0), ALONG);
  art.outlined(() => {
    rampart(far, edge(1, 1, 0.96, 0.75, 0.66), 'shade');
    far.shape(arch(span * 0.1, -height * 0.62, 4, 8), 'void');
    rampart(side, edge(0.92, 0.78, 0.5, fallen, fallen), art.dimFlank(1));
    rampart(
      end,
      crenels(span, -height + 2).map(([x, y]) => [x, y + Math.max(0, x - 2) * 0.5]),
      art.flank(-1),
    );
  });
  for (const x of [-span / 5, span / 5]) end.shape(arch(x, -height * 0.68, 3.6, 8), 'void');
  litWindow(end, 0, -height * 0.38, 4, 9);
  side.shape(arch(-2, 0, 12, 16), 'stone', 'light');
  side.shape([arch(-2, 0, 8.6, 14), arch(-span * 0.32, -height * 0.5, 3, 7)], 'void');
  end.line(
    trace`M${span * 0.3} ${-height * 0.6}L${span * 0.2} ${-height * 0.5} ${span * 0.34} ${-height * 0.42} ${span * 0.26} ${-height * 0.3}`,
  );
  ivy(end.at(-span * 0.25, 0), 15, height * 0.7);
}

/** A square keep or a round one, and what is left of its towers and curtain wall. */
export function ruinedKeep(art: SymbolPen): void {
  const { random } = art;
  const height = art.headroom * random.between(0.42, 0.72);
  const middle = random.between(-18, 2);
  const stump = (at: SymbolPen, radius: number, tallest: number): void => {
    const fall = random.pick([
      [0.5, 0.6, 0.95, 1],
      [1, 0.9, 0.5, 0.4],
      [0.9, 1, 0.45, 0.7],
    ]);
    brokenTower(
      at,
      radius,
      fall.map((share) => share * tallest),
    );
    at.shape(arch(-1, -tallest * 0.15, 3, 7), 'void');
    ivy(at.at(random.spread(radius * 0.6), 4), radius, tallest * random.between(0.2, 0.6));
  };
  castShadow(art, 38, 44);
  rampart(
    art.plane([16, -8], [1, 0.1]),
    breach(
      art,
      44,
      spaced(0, 1, 3).map(() => random.between(8, 26)),
    ),
    'mid',
  );
  if (random.chance(0.5))
    stump(art.at(random.between(18, 32), -12), 7.5, random.between(24, height));
  if (random.chance(0.6)) roofless(art.at(middle, -4), random.between(24, 34), height);
  else {
    stump(art.at(middle, -2), random.between(15, 21), height);
    litWindow(art, middle - 6, -height * 0.28, 4, 8);
  }
  if (random.chance(0.6)) stump(art.at(34, 6), random.between(7, 11), random.between(16, 42));
  else annex(art.at(34, 7), ['snag', 'grove', 'columns']);
  rampart(art.plane([-33, 10], [1, 0.25]), breach(art, 26, [random.between(8, 24), 12, 4]), 'mid');
  rubble(art.at(17, 10), 12, 6);
  rubble(art.at(-14, 17), 8, 3);
  birds(art.at(26, -height - 4), 3);
  verge(art, 44, 21);
}
