import type { Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { blurred, CELL } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import type { Material } from '../../../scene/materials.ts';
import type { Stamps } from '../../../scene/stamps.ts';
import { dune, hill, spire } from '../../../symbols/props/landforms.ts';
import { floe } from '../../../symbols/props/small-things.ts';
import { COVER, WETTEST } from '../map.ts';
import { maskOf, strewn, under, type RealmContext } from './context.ts';
import { isOpenStand, saplingsOf } from './saplings.ts';

const LEAVES: readonly Material[] = ['leaf2', 'leaf', 'leaf3'];
const LANDFORMS = { hill, dune, spire };
/** Where the plains are broken by stacks of bare rock. */
const STONY = ['badlands', 'volcanic', 'polar', 'tundra', 'desert'];
const VARIANTS = 3;
/** Units between trees, across and down. */
const STANDS = { close: [12.5, 9.4], open: [15.5, 11.5] } as const;

/** Whether a symbol of this half width and height, standing at a point, would hide nothing that matters. */
export type Clearance = (at: Point, half: number, height: number, afloat?: boolean) => boolean;

/** Woods, and the strays that stand out from them. */
export function drawTrees(context: RealmContext, stamps: Stamps, isClear: Clearance): Figure[] {
  const { map, grid, random, view } = context;
  const { grain, theme } = map;
  if (theme.trees === 'none') return [];
  const stream = random.fork('trees');
  const [tint, stands] = [gradientNoise(stream, 150 * grain), gradientNoise(stream, 210 * grain)];
  const species = saplingsOf(theme);
  const wooded = blurred(grid, maskOf(context, COVER.forest), 2);

  const grows = (cell: number): boolean => {
    const cover = map.cover[cell];
    if (cover === COVER.forest) return true;
    const odds =
      0.3 * wooded[cell] + (cover === COVER.marsh ? 0.04 : (0.022 * map.moisture[cell]) / WETTEST);
    return (cover === COVER.plain || cover === COVER.marsh) && stream.chance(odds);
  };
  const spread = view.detail ** -0.19;
  const [across, down] = STANDS[isOpenStand(theme) ? 'open' : 'close'];
  return strewn(context, [across * spread, down * spread], 0.3, stream, grows).flatMap((at) => {
    const scale = grain * (0.82 + 0.33 * under(context, wooded, at)) * stream.between(0.88, 1.12);
    const shade = tint(...at) + stream.spread(0.4);
    const leaf = LEAVES[shade < -0.2 ? 0 : shade < 0.52 ? 1 : 2];
    const kind = Number(
      stands(...at) + stream.spread(0.3) + under(context, map.heights, at) / 900 > 0.78,
    );
    const id = `tree${kind}${stream.int(1, VARIANTS)}${leaf}`;
    return isClear(at, 2 * scale, 8 * scale)
      ? stamps.print(id, { at, scale, feature: 'plant' }, (pen, own) =>
          species[kind](pen, leaf, own),
        )
      : [];
  });
}

/** Hills, dunes, stacks and ice floes. */
export function drawLandforms(context: RealmContext, stamps: Stamps, isClear: Clearance): Figure[] {
  const { map, grid, random } = context;
  const { grain, theme, cover } = map;
  const stream = random.fork('landforms');
  const spotsOn = (kind: number, steps: Point, odds: number): Point[] =>
    strewn(context, steps, 0.33, stream, (cell) => cover[cell] === kind && stream.chance(odds));
  const sow = (name: keyof typeof LANDFORMS, kind: number, steps: Point, odds = 0.8): Figure[] =>
    spotsOn(kind, steps, odds).flatMap((at) => {
      const scale = grain * stream.between(0.65, 1.05);
      const id = `${name}${stream.int(1, 5)}`;
      const fits =
        isClear(at, 20 * scale, 12 * scale) &&
        [-1, 1].every(
          (side) => under(context, cover, [at[0] + side * 14 * scale, at[1]]) !== COVER.forest,
        );
      return fits
        ? stamps.print(id, { at, scale, feature: 'relief' }, (pen, own) =>
            LANDFORMS[name](pen, name === 'spire' ? 14 : 24, theme, own),
          )
        : [];
    });
  const figures = [...sow('hill', COVER.hills, [52, 27]), ...sow('dune', COVER.desert, [50, 25])];
  if (STONY.includes(theme.biome))
    figures.push(...sow('spire', COVER.plain, [62, 46], theme.biome === 'badlands' ? 0.5 : 0.2));
  if (theme.temperature !== 'freezing') return figures;

  const offshore = distanceTo(grid, (cell) => cover[cell] !== COVER.sea);
  const pack = gradientNoise(stream, 260 * grain, 2);
  const isAtSea = (cell: number): boolean => offshore[cell] > 1.6 * grain;
  const floes = strewn(context, [19, 13], 0.35, stream, isAtSea).flatMap((at) => {
    const thickness =
      pack(...at) + 0.25 - (0.8 * at[1]) / (map.height * CELL) + stream.spread(0.25);
    const scale = grain * Math.min(1, 0.3 + thickness) * stream.between(0.7, 1.1);
    const id = `floe${stream.int(1, 6)}`;
    return thickness > 0.08 && isClear([at[0], at[1] + 10 * grain], 14 * grain, 20 * grain, true)
      ? stamps.print(id, { at, scale, feature: 'relief' }, floe)
      : [];
  });
  return [...figures, ...floes];
}
