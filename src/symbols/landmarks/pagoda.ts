import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof } from '../kit/houses.ts';
import { cone, lathe } from '../kit/lathe.ts';
import { TILT } from '../kit/outlines.ts';
import { lantern } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, litWindow, steps } from '../kit/walls.ts';
import { inGrounds } from './grounds.ts';

function stoneLantern(art: SymbolPen): void {
  art.rod(trace`M0 0L0 -6`, 2, 'stone');
  art.shape(rectangle(-2.2, -10, 4.4, 4), 'fire', 'light', 'fine');
  hipRoof(art.at(0, -10.6), 6.4, 4.4, 'stone', 0.6);
  art.glow(0, -8, 12);
}

interface Storey {
  span: number;
  height: number;
  eaves: number;
  roofing: Material;
}

function squareStorey(art: SymbolPen, { span, height, eaves, roofing }: Storey): void {
  const { end, side } = block(art, { length: span, width: span, height, material: 'canvas' });
  for (const wall of [end, side]) {
    const posts = [-span / 2, -span / 5 - 1, span / 5 - 0.8, span / 2 - 1.8];
    wall.patch(
      posts.map((x) => rectangle(x, -height, 1.8, height)),
      'cloth',
    );
    litWindow(wall, 0, -0.6, span / 6, height * 0.42);
  }
  for (const corner of [-1, 1])
    lantern(art.at(corner * (span + eaves) * 0.77, corner * span * 0.1 - height, 0.7));
  hipRoof(art.at(0, -height), span + eaves, 7 + span * 0.3, roofing, 1);
}

function roundStorey(art: SymbolPen, { span, height, eaves, roofing }: Storey): void {
  const radius = span * 0.62;
  lathe(art, { radii: [radius, radius], height, material: 'wall', texture: 'ribs' });
  for (const x of [-0.55, 0, 0.55])
    litWindow(art, x * radius, radius * TILT * (1 - x * x) - 0.6, 2.6, height * 0.42);
  cone(art.at(0, -height), radius + eaves * 0.5, 9 + span * 0.2, roofing);
}

/** From a broad hall of two roofs to a needle of seven. */
export function pagoda(art: SymbolPen): void {
  const { random } = art;
  const tall = (art.headroom - 26) * random.between(0.62, 1);
  const tiers = Math.max(2, Math.round(tall / random.between(9.5, 17)));
  const base = random.between(20, 27) + 16 / tiers;
  const plan = {
    height: tall / tiers,
    eaves: random.between(9, 17),
    roofing: random.pick<Material>(['needle', 'roof', 'ray', 'gold', 'verdigris']),
  };
  const storey = random.pick([squareStorey, squareStorey, roundStorey]);
  inGrounds(art, base + 2, ['grove', 'crag', 'grove'], (site) => {
    castShadow(site, base, tall);
    block(site.at(0, 6), {
      length: base + 11,
      width: base + 11,
      height: 6,
      material: 'stone',
      walling: 'masonry',
    });
    spaced(base, base * random.between(0.35, 0.65), tiers).forEach((span, tier) =>
      storey(site.at(0, -tier * plan.height), { ...plan, span }),
    );
    site
      .at(0, -tall - 9)
      .rod(trace`M0 0L0 -15M-3 -5L3 -5M-2.2 -8L2.2 -8M-1.4 -11L1.4 -11`, 0.8, 'gold');
    steps(site.plane([base * 0.5, 16], [0.9, -0.21], [0.35, 1]), 13, 8);
    for (const side of [-1, 1])
      if (random.chance(0.7)) stoneLantern(site.at(side * (base + 1), 17));
  });
}
