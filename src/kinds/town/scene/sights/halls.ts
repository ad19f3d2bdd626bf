import { spaced } from '../../../../geometry/point.ts';
import { ellipse, rectangle } from '../../../../scene/path.ts';
import { pointList, trace } from '../../../../scene/trace.ts';
import { castShadow } from '../../../../symbols/kit/forms.ts';
import {
  hall,
  hipRoof,
  house,
  PLANKS,
  PLASTER,
  STONE,
  TIMBERED,
  type Fabric,
} from '../../../../symbols/kit/houses.ts';
import { cone, dome, lathe, stoneDrum } from '../../../../symbols/kit/lathe.ts';
import { arch } from '../../../../symbols/kit/outlines.ts';
import { shrub, tree } from '../../../../symbols/kit/plants.ts';
import { brazier, flag, lantern, smoke } from '../../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../../symbols/kit/symbol-pen.ts';
import { roundTower, squareTower } from '../../../../symbols/kit/towers.ts';
import { block, door, litWindow, spot, type Block } from '../../../../symbols/kit/walls.ts';
import { annex } from '../../../../symbols/landmarks/grounds.ts';
import { cargo, stall } from '../fixtures.ts';

/** A pen at a spot of a building's own ground. */
export function on(art: SymbolPen, along: number, back: number, up: number = 0): SymbolPen {
  return art.at(...spot(along, back, up));
}

export function arcade(wall: SymbolPen, length: number, count: number, height: number): void {
  const bay = length / count;
  for (const x of spaced((bay - length) / 2, (length - bay) / 2, count))
    wall.shape(arch(x, 0, bay * 0.62, height), 'window');
  wall.glow(0, -height / 2, length / 3);
}

function isArid({ theme }: SymbolPen): boolean {
  return ['desert', 'badlands', 'savannah'].includes(theme.biome);
}

export function marketHall(art: SymbolPen): void {
  castShadow(art, 36, 40);
  const { random } = art;
  const [long, rise] = [random.between(42, 62), random.between(13, 26)];
  const solid = {
    length: long,
    width: 28,
    height: isArid(art) ? 22 : 27,
    material: 'wall',
  } as const;
  art.outlined(() => {
    const { side, end } = isArid(art)
      ? block(art, solid)
      : hall(art, { ...solid, walling: 'timber', rise, roofing: 'roof' });
    for (const [wall, length, bays] of [
      [side, long, Math.round(long / 11)],
      [end, 28, 2],
    ] as const) {
      wall.shape(rectangle(-length / 2, -13, length, 13), 'stone', wall === end ? 'light' : 'mid');
      arcade(wall, length, bays, 11);
      if (!isArid(art))
        for (const x of spaced(5.6 - length / 2, length / 2 - 5.6, bays))
          litWindow(wall, x, -17, 3.4, 5.5);
    }
  });
  if (isArid(art)) {
    for (const along of random.pick([[0], [long / 3, 0, -long / 3], [long / 4, -long / 4]]))
      art.outlined(() =>
        dome(on(art, along, 0, 22), along ? 8.5 : 12, along ? 'wall' : 'roof', 'ribs'),
      );
  } else {
    const [belfry, tall] = [
      on(art, random.spread(long * 0.35), 0, 24 + rise),
      random.between(11, 20),
    ];
    squareTower(belfry, 8, tall, 'spire', 'wall');
    flag(belfry.at(0, -tall - 14), 8);
  }
  stall(art.at(31, 12, 1.05), 'cloth');
  cargo(art.at(-34, 10));
}

export function clockTower(art: SymbolPen): void {
  castShadow(art, 24, 70);
  const { random } = art;
  const height = random.between(30, 50);
  house(on(art, 22, 2), {
    ...random.pick([TIMBERED, STONE]),
    length: random.between(22, 36),
    width: 22,
    height: random.between(12, 28),
    rise: 14,
  });
  annex(art.at(-33, -6), ['home', 'grove', 'turret']);
  const tower = on(art, -6, 0);
  const { side, end } = squareTower(tower, random.between(17, 23), height, 'open');
  door(side, 0, 7, 12);
  door(end, 0, 4.5, 8);
  const stage = tower.at(0, -height);
  art.outlined(() => {
    const faces = block(stage, { length: 25, width: 25, height: 20, material: 'wall' });
    for (const face of [faces.side, faces.end]) {
      face.shape(ellipse(0, -10, 8.4), 'gold', 'mid', 'bold');
      face.shape(ellipse(0, -10, 6.6), 'bone', 'light');
      face.line(trace`M0 -15.5L0 -10 3.6 -8`, 'bold');
      face.glow(0, -10, 14);
    }
    if (isArid(art) || random.chance(0.3)) dome(stage.at(0, -20), 13, 'roof', 'ribs');
    else hipRoof(stage.at(0, -20), 29, random.between(13, 32), 'roof', random.between(0, 0.8));
  });
}

export function bathHouse(art: SymbolPen): void {
  castShadow(art, 34, 30);
  const { random } = art;
  const [stack, radius] = [random.between(26, 44), random.between(9, 15)];
  smoke(art.at(24, -7 - stack));
  art.outlined(() => stoneDrum(art.at(24, -8), [4, 3], stack));
  art.outlined(() => {
    const baths: Block = { length: 50, width: 32, height: 18, material: 'stone' };
    const { side, end } = block(art.at(0, -4), baths);
    arcade(side, 50, 5, 13);
    arcade(end, 32, 3, 13);
  });
  for (const along of radius < 12 ? [13, -13] : [random.spread(8)]) {
    const roof = on(art, along, 0, 22);
    roof.outlined(() => {
      lathe(roof, { radii: [radius, radius], height: 6, material: 'wall' });
      dome(roof.at(0, -6), radius + 1, 'roof', 'ribs');
      lathe(roof.at(0, -5 - radius), { radii: [3, 3], height: 5, material: 'wall' });
      cone(roof.at(0, -10 - radius), 4.5, 6, 'gold');
    });
  }
  art.outlined(() => lathe(art.at(19, 14), { radii: [17, 17], height: 3, material: 'stone' }));
  art.shape(ellipse(19, 11, 14.5, 5), 'water', 'light');
  smoke(art.at(20, 11, 0.5));
}

export function crane(art: SymbolPen): void {
  castShadow(art, 30, 50);
  const { random } = art;
  const [tip, load, tall] = [
    -random.between(46, 72),
    -random.between(8, 26),
    random.between(18, 32),
  ];
  art.rod(trace`M0 -26L40 ${tip}M6 ${-tall - 22}L40 ${tip}`, 2.2);
  art.line(trace`M40 ${tip}L40 ${load - 9}`, 'fine');
  art.outlined(() => block(art.at(40, load), { ...PLANKS, length: 8, width: 8, height: 8 }));
  house(on(art, -4, 24), {
    ...PLASTER,
    length: 30,
    width: 20,
    height: random.between(12, 30),
    rise: 14,
  });
  art.outlined(() => {
    door(block(art, { ...STONE, length: 26, width: 26, height: 16 }).end, 0, 7, 11);
    const loft = block(art.at(0, -16), { ...PLANKS, length: 23, width: 23, height: tall });
    litWindow(loft.end, 0, -tall / 2, 4, 6);
    hipRoof(art.at(0, -16 - tall), 28, random.between(14, 26), 'roof', 0.3);
  });
  const wheel = art.plane([16, -13], [0.9, -0.21]);
  wheel.rod(trace`M-12 0L12 0M0 -12L0 12M-8.5 -8.5L8.5 8.5M8.5 -8.5L-8.5 8.5`, 0.8);
  wheel.rod(ellipse(0, 0, 12), 2.2, 'wood', 'light');
  cargo(art.at(-24, 12, 1.2));
  cargo(art.at(24, 12));
}

export function manor(art: SymbolPen): void {
  const { random } = art;
  const fabric = random.pick([TIMBERED, TIMBERED, STONE, PLASTER]);
  const [length, height] = [random.between(44, 60), random.between(19, 31)];
  const wing = {
    ...fabric,
    length: 20,
    width: 18,
    height: height - 5,
    rise: random.between(11, 19),
  };
  const tower = on(art, random.pick([-0.3, 0.1, 0.5]) * length, 16);
  castShadow(art, 42, 45);
  tree(art.at(-38, -14));
  if (random.chance(0.6))
    roundTower(tower, { radius: 8.5, height: height + 13, top: 'spire', flagged: true });
  else squareTower(tower, 15, height + 26, 'battlement');
  house(
    on(art, 0, 8),
    { ...fabric, length, width: 24, height, rise: random.between(14, 22) },
    'smoking',
  );
  // The cross wings are halls turned a quarter, which a mirror does in this view.
  for (const share of random.pick([[0.34, -0.3], [0.34], [0]]))
    house(on(art, share * length, -11).mirrored(), wing);
  for (const x of [-36, 38]) shrub(art.at(x, 12), 5);
}

export function meadHall(art: SymbolPen): void {
  const fabric: Fabric = { ...PLANKS, roofing: 'roof' };
  const prow = (along: number, up: number, way: number): void => {
    const beam = on(art, along, 0, up).mirrored(way < 0);
    beam.outlinedShape(
      trace`M-5 0.5Q2 -2 1.5 -8L0 -11 3 -10 8.5 -9.5 5.5 -7.8 8 -6 4.6 -6Q5 0 0 3Z`,
      'gold',
    );
  };
  castShadow(art, 42, 45);
  art.outlined(() => {
    const { side, end } = hall(art, { ...fabric, length: 72, width: 36, height: 15, rise: 21 });
    door(end, 0, 9, 14);
    spaced(-30, 30, 8).forEach((x, index) => {
      side.shape(ellipse(x, -7, 3.3), index % 2 ? 'cloth' : 'gold');
      side.shape(ellipse(x, -7, 0.8), 'metal');
    });
    for (const x of [-11, 11]) litWindow(end, x, -5, 3, 5);
    lantern(end.at(0, -24));
  });
  for (const way of [-1, 1]) prow(way * 37, 36, way);
  const storeys = art.random.int(1, 3);
  if (storeys > 1) {
    art.outlined(() => {
      const { side } = hall(art.at(0, -29), {
        ...fabric,
        length: 42,
        width: 17,
        height: 11,
        rise: 15,
      });
      for (const x of spaced(-15, 15, 4)) litWindow(side, x, -2.5, 2.6, 4.4);
    });
    for (const way of [-1, 1]) prow(way * 22, 55, way);
  }
  if (storeys !== 2) squareTower(art.at(0, storeys > 1 ? -52 : -33), 9, 12, 'spire', 'wood');
  flag(art.at(0, storeys > 2 ? -80 : storeys > 1 ? -54 : -61), 9);
  for (const [x, y] of pointList`-44 9, -20 20`) brazier(art.at(x, y));
}
