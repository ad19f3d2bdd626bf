import { around, ellipse, rectangle } from '../path.ts';
import { fabricOf, stilts } from './dwellings.ts';
import type { Easel } from './kit/easel.ts';
import { castShadow, form, rock, rubble } from './kit/forms.ts';
import { hall, house } from './kit/houses.ts';
import { lathe } from './kit/lathe.ts';
import { arch, limb, puff, segment, spaced } from './kit/outlines.ts';
import { deadTree, ivy, shrub, splotch, tree, trodden, verge } from './kit/plants.ts';
import { barrel, birds, fence, flame, ladder, lampPost, lantern, smoke } from './kit/props.ts';
import { block, litWindow } from './kit/walls.ts';

function millWheel(art: Easel, radius: number): void {
  const turn = art.random.next();
  const rim = (x: number, angle: number, reach = radius): [number, number] => [
    ...around([x, 0], angle + turn, reach * 0.62, reach),
  ];
  art.rod(ellipse(-4.6, 0, radius * 0.62, radius), 1.6, 'trunk');
  art.rod(
    spaced(0, 5.89, 16)
      .map((angle) => segment(rim(-4.6, angle, radius + 1), rim(0, angle, radius + 1)))
      .join(''),
    1.3,
    'wood',
  );
  art.rod(
    spaced(0, 2.36, 4)
      .map((angle) => segment(rim(0, angle), rim(0, angle + Math.PI)))
      .join(''),
    0.9,
    'wood',
    'light',
  );
  art.rod(ellipse(0, 0, radius * 0.58, radius - 1), 2, 'wood', 'light');
  art.shape(ellipse(0, 0, 1.8, 2.4), 'metal');
}

/** Its river runs on the right. */
export function watermill(art: Easel): void {
  const { random } = art;
  const fabric = fabricOf(art);
  const height = random.between(15, 20);
  const mill = art.at(6, -1, 1.25).mirrored();
  castShadow(art.at(-4, 0), 32, 34);
  trodden(art.at(-8, 10), 26, 9);
  tree(art.at(-30, -16, 1.35));
  house(
    art.at(-27, 0, 1.1).mirrored(),
    { ...fabric, length: 20, width: 13, height: 9, rise: 9 },
    'none',
  );
  const base = block(mill, {
    length: 28,
    width: 20,
    height: 9,
    material: 'stone',
    walling: 'masonry',
  });
  base.side.shape(arch(0, 0, 6, 8), 'trunk');
  const { end } = house(
    mill.at(0, -9),
    { ...fabric, length: 30, width: 22, height, rise: random.between(13, 17) },
    'smoking',
  );
  litWindow(end, 0, -height - 3, 3, 4.4);
  ivy(art.at(-11, 2), 8, 18);
  art.rod('M24 -9L37 -6', 2.2, 'trunk');
  millWheel(art.at(37.5, -6), 16.5);
  for (const [x, y] of [
    [31, 11],
    [43, 10],
    [37, 13],
  ])
    art.shape(puff(random, x, y, 5, 3), 'foam');
  art.shape(ellipse(-22, 9, 4.6, 5), 'stone', 'light', 'fine');
  art.shape(ellipse(-22, 9, 1.1), 'void');
  barrel(art.at(13, 13));
  fence(art, [-46, 11], [-28, 19], 5);
  verge(art.at(-10, 0), 34, 21);
}

function reeds(art: Easel): void {
  if (!art.verdant) return;
  art.stroke('M0 0L-3 -9M1 0L1 -12M2 0L5 -8M-1 0L-5 -5', 0.6, 'leaf2', 'shade');
  art.stroke('M-2.6 -8L-3.4 -10.6M1 -10L1 -13M4.6 -7L5.6 -9.6', 1.3, 'trunk');
}

/** Its lake lies on the right. */
export function stiltHut(art: Easel): void {
  const { random } = art;
  const height = random.between(18, 25);
  castShadow(art.at(20, 4), 20, 20);
  (art.verdant ? deadTree : tree)(art.at(-29, -4, 1.4));
  art.rod(`M3 6L22 ${10 - height}M22 10L3 ${6 - height}M24 9L42 ${4 - height}`, 0.7);
  const deck = stilts(art.at(21, 4, 1.25), 28, 23, height / 1.25);
  const { end } = house(
    deck.at(1, -1).tilted(random.spread(0.07)),
    {
      length: 20,
      width: 16,
      height: 12,
      rise: random.between(16, 21),
      material: 'wood',
      walling: 'planks',
      roofing: 'thatch',
    },
    'smoking',
  );
  end.shape(ellipse(0, -17, 2.2), 'window');
  fence(deck, [-20, -0.6], [-4, 6.6], 4);
  fence(deck, [-4, 6.6], [20, 1], 5);
  art.rod('M-14 10L-14 -2M-25 12L-25 5', 1, 'trunk');
  const walk = `M-36 11Q-16 6 -3 ${5 - height}`;
  art.outlined(() => art.shape(limb(walk, 7, 5), 'wood', 'light'));
  art.line(
    spaced(0.06, 0.94, 11)
      .map((share) => {
        const [x, y] = [
          -36 + 40 * share - 7 * share * share,
          11 - 10 * share + (4 - height) * share * share,
        ];
        return segment([x - 1.6, y - 2.4], [x + 1.6, y + 2.4]);
      })
      .join(''),
  );
  ladder(art.at(30, 12), height + 2);
  lampPost(art.at(-40, 13, 1.2));
  form(art, 'M22 14Q34 17 47 12Q44 21 33 21Q25 21 22 14Z', 'wood');
  art.shape('M25 15.4Q34 12 45 13.4Q35 18.4 25 15.4Z', 'trunk', 'shade');
  for (const x of [-8, 6, 14]) reeds(art.at(x, 17 + random.spread(3)));
}

function tatteredMast(art: Easel, height: number): void {
  const yard = art.at(0, 9 - height).tilted(art.random.spread(0.2));
  art.line(`M0 ${2 - height}L-24 -2M0 ${2 - height}L20 0M0 ${2 - height}L15 0`);
  art.rod(`M0 0L0 ${-height}`, 1.9);
  form(
    yard,
    'M-16 0L16 0Q20 10 17 21L13 14 10 24 6 13 2 18 -2 11 -6 25 -10 16 -14 21Q-12 9 -16 0Z',
    'canvas',
    { shade: 0.2 },
  );
  yard.shape('M6 4L10 6 7 9Z', 'void');
  yard.rod('M-18 0L18 0', 1.2);
  art.at(0, -height).shape('M0 0L11 1 7 3 10 5.4 0 5Z', 'void');
}

/** The sea lies on the right. */
export function wreck(art: Easel): void {
  const { random } = art;
  const ship = art.at(0, 6).tilted(random.between(0.06, 0.16));
  const hole = ship.at(random.between(-2, 8), 0);
  castShadow(art.at(0, 6), 38, 20);
  ship.outlined(() =>
    ship.shape('M-39 -36L-20 -35 -18 -27Q10 -22 36 -31L30 -14 -30 -12Z', 'trunk'),
  );
  tatteredMast(ship.at(-3, -20).tilted(random.between(-0.3, 0.05)), random.between(56, 66));
  form(ship, 'M19 -20L21 -41 23 -37 24.6 -43 23 -20Z', 'wood');
  ship.rod('M33 -26L44 -37', 1.5);
  form(ship, 'M-42 -33L-23 -30 -21 -21Q8 -13 37 -28Q36 -6 22 2L-29 4Q-40 -8 -42 -33Z', 'wood', {
    shade: 0.18,
  });
  ship.line('M-39 -15Q0 -2 35 -17M-36 -8Q0 3 32 -9M-33 -2Q0 5 27 -3');
  ship.rod('M-40 -21Q-2 -6 36 -23', 1.1, random.pick(['cloth', 'gold', 'water']));
  for (const x of [-37, -32, -27]) litWindow(ship, x, -23 + (x + 37) * 0.2, 2.8, 5);
  hole.shape('M-10 -18L16 -20 12 -14 18 -12 12 -7 14 -2 2 2 -9 1 -6 -4 -14 -7 -8 -11Z', 'void');
  for (const x of [-5, 1, 7, 12])
    hole.rod(`M${x - 2} 2Q${x + 2} -8 ${x} ${-random.between(19, 27)}`, 1.4, 'wood', 'light');
  lantern(ship.at(-43, -36));
  form(art, 'M-38 9Q-24 1 -10 10Q6 7 22 13Q-6 17 -38 9Z', art.snowy ? 'snow' : 'sand', {
    shade: 0.1,
  });
  rock(art.at(31, 14), 20, 14);
  rock(art.at(42, 17), 11, 7);
  barrel(art.at(-30, 18).tilted(-0.5));
  art.rod('M-16 19L-4 17M3 18L13 21', 1.3, 'wood', 'light');
  birds(art.at(33, -62), 2);
}

function anvil(art: Easel): void {
  lathe(art, { radii: [5.4, 4.8], height: 4, material: 'wood' });
  form(art, 'M-5 -4L-2.4 -8Q-8 -8 -11 -13L8 -13 8 -10Q3 -10 2.6 -8L5 -4Z', 'metal');
  art.rod('M-3 -14L4 -14.4', 0.9, 'fire');
}

export function forge(art: Easel): void {
  const { random } = art;
  const height = random.between(50, 58);
  castShadow(art, 36, 50);
  trodden(art.at(0, 9), 36, 11);
  for (const x of random.chance(0.5) ? [-22] : [-22, 22]) {
    const stack = random.between(36, 46);
    smoke(art.at(x, -8 - stack, 0.7));
    lathe(art.at(x, -8), {
      radii: [7, 5, 4.6, 4.4, 4.4, 5.4],
      height: stack,
      material: 'stone',
      texture: 'masonry',
    });
    art.patch(ellipse(x, -8 - stack, 3.8, 1.3), 'void');
  }
  const shed = hall(art.at(30, 0), {
    length: 22,
    width: 15,
    height: 13,
    rise: 9,
    material: 'stone',
    walling: 'masonry',
    roofing: 'roof',
  });
  litWindow(shed.side, 4, 0, 7, 9);
  smoke(art.at(1, -height - 6, 1));
  lathe(art, { radii: [25, 24, 20, 13, 10, 9, 11], height, material: 'stone', texture: 'blocks' });
  art.shape(ellipse(0, -height, 8.6, 2.8), 'fire');
  flame(art.at(0, 1 - height, 1.3));
  art.rod(
    `M-20 ${-height / 3}Q0 ${15 - height / 3} 20 ${-height / 3}M-10 ${-height * 0.68}Q0 ${7 - height * 0.68} 10 ${-height * 0.68}`,
    1.4,
    'metal',
    'shade',
  );
  art.shape(arch(0, 9, 25, 27), 'stone', 'light', 'fine');
  art.line(
    spaced(3.2, 6.2, 8)
      .map((angle) => segment([0, -5], around([0, -5], angle, 12.4)))
      .join(''),
  );
  art.shape(arch(0, 9, 17, 22), 'void');
  flame(art.at(0, 9, 1.55));
  art.shape(limb('M0 8C-2 15 10 13 12 19', 8, 3.4, 3), 'fire');
  art.shape(splotch(art, 15, 19.6, 8, 2.8), 'fire', 'light');
  art.glow(12, 18, 16);
  form(art, 'M-22 -5L-40 -17Q-47 -8 -41 2Z', 'wood');
  art.line('M-22 -5L-43 -12M-22 -5L-44 -7M-22 -5L-43 -2');
  art.rod('M-22 -6L-45 -20', 1.1, 'trunk');
  anvil(art.at(-28, 18));
  barrel(art.at(34, 13));
  art.shape(rectangle(39, 12, 7, 2.6) + rectangle(40, 9.4, 5, 2.6), 'gold');
}

/** A knot of crags, with room for an opening at the origin. */
export function outcrop(art: Easel): void {
  const { random } = art;
  castShadow(art, 42, 36);
  rock(art.at(random.between(-20, -12), -14), 36, random.between(46, 58));
  tree(art.at(28, -32, 0.9));
  rock(art.at(random.between(8, 15), -12), 38, random.between(40, 52));
  rock(art.at(-33, -2), 27, random.between(26, 36));
  rock(art.at(33, -1), 27, random.between(26, 34));
  form(art, 'M-28 3L-27 -16 -20 -33 -7 -41 10 -39 22 -30 28 -12 29 3Z', 'rock', {
    mossy: true,
    shade: 0.22,
  });
  art.line('M-20 -33L-15 -26M10 -39L8 -32 12 -28M-27 -14L-21 -12M27 -14L21 -15');
}

function oreCart(art: Easel): void {
  form(art, puff(art.random, 0, -10, 6.4, 4), 'gold', { settles: false });
  form(art, 'M-8 -10L8 -10 6 -2 -6 -2Z', 'metal', { settles: false });
  for (const x of [-3.6, 3.6]) art.shape(ellipse(x, -1.4, 2.2), 'trunk', 'mid', 'fine');
}

export function mine(art: Easel): void {
  const { random } = art;
  trodden(art.at(0, 10), 32, 10);
  outcrop(art);
  const frame = art.at(29, 4);
  const height = random.between(46, 58);
  frame.rod(
    ellipse(0, -height, 8) +
      spaced(0, 2.1, 3)
        .map((angle) => segment(around([0, -height], angle, 8), around([0, -height], angle, -8)))
        .join(''),
    1,
    'metal',
  );
  frame.rod(
    `M-11 0L-2 ${-height}M11 0L2 ${-height}M-9 -10L6 -28 -6 -28 9 -10ZM-4 -40L4 -40`,
    1.3,
    'wood',
    'light',
  );
  frame.line(`M8 ${-height}L14 -22`);
  barrel(frame.at(14, -16));
  art.shape('M-11 3L-10 -22 10 -22 11 3Z', 'void');
  art.stroke('M-6 0L-5.4 -17 5.4 -17 6 0', 1.2, 'trunk');
  art.rod('M-12 3L-10.6 -22M12 3L10.6 -22M-11 -16L-6 -22M11 -16L6 -22', 2.4, 'wood', 'light');
  art.rod('M-15 -23L15 -23.6', 3.2, 'wood', 'light');
  lantern(art.at(-16, -21, 1.2));
  art.rod(
    spaced(0, 1, 6)
      .map((share) => segment([-5 - share * 12, 3 + share * 18], [5 - share * 5, 3 + share * 18]))
      .join(''),
    0.8,
  );
  art.line('M-3 0Q-5 12 -14 22M3 0Q3 12 -3 22', 'fine');
  oreCart(art.at(-4, 14, 1.05));
  rubble(art.at(-32, 10), 10, 5, 'rock');
  rubble(art.at(22, 15), 7, 4, 'gold');
}

export function cave(art: Easel): void {
  const { random } = art;
  const mouth = art.at(0, 3, random.between(0.95, 1.1));
  trodden(art.at(0, 9), 26, 9);
  outcrop(art);
  mouth.shape('M-21 0L-20 -15 -13 -29 -2 -35 11 -31 19 -18 22 0Z', 'rock', 'shade', 'fine');
  mouth.shape('M-17 0L-16 -14 -10 -26 -1 -31 9 -27 16 -16 18 0Q0 4 -17 0Z', 'void');
  for (const [x, y] of [
    [-11, -24],
    [-5, -30],
    [2, -31],
    [9, -27],
  ]) {
    mouth.shape(
      `M${x - 2.8} ${y}L${x} ${y + random.between(7, 12)} ${x + 2.8} ${y}Z`,
      art.snowy ? 'snow' : 'rock',
      'light',
    );
  }
  if (random.chance(0.6)) {
    for (const side of [-1, 1])
      mouth.patch(
        `M${side * 2} -10Q${side * 4} -14 ${side * 7.4} -13.4Q${side * 6} -9 ${side * 2} -10Z`,
        'fire',
        'light',
      );
    mouth.glow(0, -11, 14);
  } else flame(mouth.at(2, -2, 0.8));
  ivy(art.at(-25, 2), 9, 28);
  rock(art.at(-21, 9), 13, 14);
  rock(art.at(23, 10), 16, 11);
  art.rod('M2 14L10 11M4 10L9 16', 0.9, 'bone');
  shrub(art.at(-38, 9), 6);
  shrub(art.at(38, 10));
  birds(art.at(14, -74), 3);
  verge(art, 42, 21);
}
