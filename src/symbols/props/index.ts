import type { Grid } from '../../grid/grid.ts';
import type { Prop, PropType } from '../../map/props.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { SceneContext } from '../../scene/context.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { standing, type Figure } from '../../scene/figure.ts';
import { shadow, type Marks } from '../../scene/marks.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse } from '../../scene/path.ts';
import { Pen } from '../../scene/pen.ts';
import { Stamps } from '../../scene/stamps.ts';
import type { Country } from '../../themes/traits.ts';
import { dune, hill, peak, spire, volcano, type Landform } from './landforms.ts';
import { herd, seaSerpent, vessel } from './living.ts';
import { boulder, bush, floe, reeds } from './small-things.ts';
import { treesOf } from './trees.ts';

/** Few and large, so each is drawn afresh. The rest are stamped from a handful of symbols. */
const LANDFORMS = { peak, volcano, hill, dune, spire };
const LIVING = { herd, ship: vessel, serpent: seaSerpent };
const ONE_OFFS: Partial<Record<PropType, Landform>> = { ...LANDFORMS, ...LIVING };
const SHADOWED: readonly PropType[] = ['tree', 'bush', 'boulder'];
const LEAVES: readonly Material[] = ['leaf2', 'leaf', 'leaf3'];
const VARIANTS = 7;

export interface Props {
  /** Cast on the ground, under every figure. */
  shadows: Marks;
  /** One for each prop, in their order. */
  figures: Figure[];
}

export function drawProps(
  { random }: SceneContext,
  props: readonly Prop[],
  theme: Country,
  leeward: number = 1,
): Props {
  const stream = random.fork('props');
  const [tint, stands] = [gradientNoise(stream, 15), gradientNoise(stream, 19)];
  const species = treesOf(theme);
  const habits = [stream.next(), stream.next()];
  const windLean = leeward * stream.between(0, 0.07);
  const stamps = new Stamps(random);

  const stamp = ({ type, x, y, size }: Prop): Figure => {
    // Like grows with like, so that woods have drifts of one leaf rather than confetti.
    const shade = tint(x, y) + stream.spread(0.45);
    const isLeafy = type === 'tree' || type === 'bush';
    const leaf = isLeafy ? LEAVES[shade < -0.22 ? 0 : shade < 0.48 ? 1 : 2] : 'leaf';
    const feature = isLeafy || type === 'reeds' ? 'plant' : 'relief';
    const kind = type === 'tree' && stands(x, y) + stream.spread(0.3) > 0.42 ? 1 : 0;
    const id = `${type}${kind}${stream.int(1, VARIANTS)}${leaf}`;
    // A lean of its own costs nothing, and keeps the prints of one stamp apart.
    const angle = type === 'tree' ? windLean + stream.spread(0.07) : 0;
    return stamps.print(id, { at: inUnits([x, y]), scale: size, angle, feature }, (pen, own) => {
      if (type === 'tree') species[kind](pen, leaf, own, habits[kind]);
      else if (type === 'bush') bush(pen, theme, leaf, own);
      else if (type === 'boulder') boulder(pen, theme, own);
      else (type === 'reeds' ? reeds : floe)(pen, own);
    });
  };

  const figures = props.map((prop, index) => {
    // Fields lie flat, and are drawn together with the ground.
    if (prop.type === 'field') return { y: 0, marks: [] };
    const draw = ONE_OFFS[prop.type];
    if (!draw) return stamp(prop);
    const pen = new Pen();
    draw(pen, prop.size * CELL, theme, random.fork(index), leeward);
    const feature = prop.type in LIVING ? 'creature' : 'relief';
    return standing(pen, inUnits([prop.x, prop.y]), 1, { feature, name: prop.type });
  });
  const shadows = props
    .filter(({ type }) => SHADOWED.includes(type))
    .map(({ x, y, size }) =>
      ellipse((x + size * 0.42) * CELL, y * CELL, size * CELL * 0.95, size * CELL * 0.36),
    );
  return { shadows: shadow(shadows), figures };
}

/** 1 on the cells under trees, whose shade reaches so many times their size. */
export function canopyOf(grid: Grid, props: readonly Prop[], reach: number): Uint8Array {
  const canopy = new Uint8Array(grid.size);
  for (const { type, x, y, size } of props)
    if (type === 'tree') grid.disc([x + 0.3, y - 0.3], size * reach, (cell) => (canopy[cell] = 1));
  return canopy;
}
