import { spaced } from '../../geometry/point.ts';
import { ellipse, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { house, PLANKS } from '../kit/houses.ts';
import { limb } from '../kit/outlines.ts';
import { barrel, birds, fence, ladder, lampPost, lantern } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { litWindow } from '../kit/walls.ts';
import { raggedMast } from '../ships/ship.ts';
import { stilts } from './dwellings.ts';
import { annex } from './grounds.ts';

function reeds(art: SymbolPen): void {
  if (!art.verdant) return;
  art.stroke(trace`M0 0L-3 -9M1 0L1 -12M2 0L5 -8M-1 0L-5 -5`, 0.6, 'leaf2', 'shade');
  art.stroke(trace`M-2.6 -8L-3.4 -10.6M1 -10L1 -13M4.6 -7L5.6 -9.6`, 1.3, 'trunk');
}

/** Its lake lies on the right. */
export function stiltHut(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(11, 32);
  castShadow(art.at(20, 4), 20, 20);
  annex(art.at(-24, -6, 1.3), ['snag', 'grove', 'crag', 'hay']);
  art.rod(trace`M3 6L22 ${10 - height}M22 10L3 ${6 - height}M24 9L42 ${4 - height}`, 0.7);
  const deck = stilts(art.at(21, 4, 1.25), 28, 23, height / 1.25);
  const floor = deck.at(1, -1).tilted(random.spread(0.13));
  const hut = {
    ...PLANKS,
    length: random.between(14, 24),
    width: 16,
    height: random.between(9, 16),
    rise: random.between(10, 22),
  };
  const { end } = house(floor, hut, 'smoking');
  end.shape(ellipse(0, -hut.height - 3, 2), 'window');
  fence(deck, [-20, -0.6], [-4, 6.6], 4);
  fence(deck, [-4, 6.6], [20, 1], 5);
  art.rod(trace`M-14 10L-14 -2M-25 12L-25 5`, 1, 'trunk');
  const walk = trace`M-36 11Q-16 6 -3 ${5 - height}`;
  art.outlinedShape(limb(walk, 7, 5), 'wood', 'light');
  art.line(
    spaced(0.06, 0.94, 11).map((share) => {
      const x = -36 + 40 * share - 7 * share * share;
      const y = 11 - 10 * share + (4 - height) * share * share;
      return segment([x - 1.6, y - 2.4], [x + 1.6, y + 2.4]);
    }),
  );
  ladder(art.at(30, 12), height + 2);
  lampPost(art.at(-40, 13, 1.2));
  form(art, trace`M22 14Q34 17 47 12Q44 21 33 21Q25 21 22 14Z`, 'wood');
  art.shape(trace`M25 15.4Q34 12 45 13.4Q35 18.4 25 15.4Z`, 'trunk', 'shade');
  for (const x of [-8, 6, 14]) reeds(art.at(x, 17 + random.spread(3)));
}

/** The sea lies on the right. */
export function wreck(art: SymbolPen): void {
  const { random } = art;
  const ship = art
    .at(-2, 7)
    .tilted(random.between(-0.14, 0.26))
    .stretched(1, random.between(0.75, 1.15));
  const torn = random.between(-10, 16);
  const rib = (x: number, lean: number): Path => {
    const spine = trace`M${x - 3} ${2 - Math.max(0, x - 20) * 0.5}Q${x + lean} -8 ${x + lean * 0.7} ${-random.between(18, 33)}`;
    return limb(spine, 3, 2.8, 1.8);
  };
  castShadow(art.at(0, 7), 38, 20);
  const farSide = trace`M-37 -38L-19 -37 -17 -29 ${torn + 6} -27 ${torn + 2} -21 ${torn + 12} -18 ${torn + 8} -11 ${torn + 17} -7 ${torn + 12} 1 -30 -2Z`;
  ship.outlinedShape(farSide, 'trunk', 'shade');
  for (const x of spaced(torn + 14, 31, 3)) ship.shape(rib(x, -7), 'trunk', 'mid', 'fine');
  raggedMast(
    ship.at(random.between(-22, -4), -20).tilted(random.between(-0.3, 0.6)),
    art.headroom * random.between(0.42, 0.62),
  );
  if (random.chance(0.6))
    ship.rod(trace`M${torn} -14l${random.between(2, 18)} ${-random.between(18, 36)}`, 2.2, 'trunk');
  form(ship, limb(trace`M-10 2L16 2Q38 0 40 -34Q40 -41 35 -39`, 4, 4, 4, 3), 'wood');
  const planks = spaced(-22, -1, 6).map((y, index) => [
    torn + random.between(0, 9) + index,
    y,
    torn + index - 3,
    y + 2.4,
  ]);
  form(
    ship,
    trace`M-42 -35L-23 -32 -21 -24Q-10 -22 ${planks[0].slice(0, 2)}L${planks.flat().slice(2)} ${torn + 6} 4 -29 4Q-40 -8 -42 -35Z`,
    'wood',
    { shade: 0.14 },
  );
  ship.line(
    spaced(-16, -2, 4).map(
      (y, index) => trace`M${-39 + index * 2} ${y - 2}Q-18 ${y + 2} ${torn} ${y + 1}`,
    ),
  );
  ship.rod(trace`M-40 -23Q-20 -18 ${torn - 4} -18`, 1.1, random.pick(['cloth', 'gold', 'water']));
  for (const x of [-37, -32, -27]) litWindow(ship, x, -25.4 + (x + 37) * 0.2, 2.8, 5);
  ship.shape(trace`M-20 -11L-13 -12 -15 -9 -10 -7 -17 -4 -22 -6 -18 -8Z`, 'void');
  for (const x of spaced(torn + 11, 29, 3)) form(ship, rib(x, 7), 'wood');
  lantern(ship.at(-43, -36));
  art.patch(trace`M-40 11Q-26 1 -12 10Q4 7 24 15Q-6 19 -40 11Z`, art.snowy ? 'snow' : 'sand');
  art.line(trace`M-37 9.4Q-25 2 -12 10Q2 8 16 12.4`);
  rock(art.at(27, 17), 18, 11);
  rock(art.at(41, 15), 13, 13);
  barrel(art.at(-30, 19).tilted(-0.5));
  art.rod(trace`M-16 19L-4 17M3 18L11 21`, 1.1, 'wood', 'light');
  birds(art.at(-33, -0.65 * art.headroom), 2);
}
