import type { Point } from '../../../geometry/point.ts';
import { polyline } from '../../../scene/path.ts';
import { brazier } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { jointed } from '../fixtures/kit.ts';
import { candle, skull } from './parts.ts';

/** Nothing settles on a wonder. */
export const BARE = { settles: false, shade: 0.22 };

/** A forked crack that runs down from a point. */
export function crack(art: SymbolPen, from: Point, length: number): void {
  const { random } = art;
  const step = length / 3;
  const line = jointed(
    from,
    [random.between(1, 2.1), step],
    [random.spread(1.1), step],
    [random.spread(1.1), step],
  );
  art.line([polyline(line), polyline(jointed(line[1], [random.spread(0.7), step]))], 'fine');
}

/** What has been left on either side of a holy thing: fire, candles, skulls or only fallen stone. */
export function offerings(art: SymbolPen, x: number, y: number): void {
  const { random } = art;
  const sort = random.pick(['fire', 'fire', 'candles', 'skulls']);
  for (const side of [-1, 1]) {
    const spot = art.at(side * x, y);
    if (random.chance(0.15)) rock(spot, 11, 7, 'stone');
    else if (sort === 'fire') brazier(spot.at(0, 0, 1.45));
    else
      for (const [dx, dy] of [
        [0, -4],
        [-4, 0],
        [4, 1],
      ])
        if (sort === 'skulls') skull(spot.at(dx, dy - 1).tilted(random.spread(0.5)));
        else candle(spot.at(dx, dy, 1.3), random.between(3, 10));
  }
}
