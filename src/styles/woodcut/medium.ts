import { filled, gradient, stroked, type Drawing, type Paint } from '../../output/drawing.ts';
import type { Area, Feature, Line } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import { placing } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, rgb } from '../shared/colour.ts';
import { drawSounding } from '../shared/lettering/text.ts';
import type { Inherited, Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { substituted } from '../shared/washes.ts';
import type { Print } from './blocks.ts';
import { drawGround } from './ground.ts';
import { isToned, printerOf, weightOf } from './printer.ts';
import { keyLine } from './knife.ts';
import { drawChasm, drawRock } from './rock.ts';
import { recut } from './trees.ts';
import { isWater } from './water.ts';

/** Anything fainter is not worth a block. */
const FAINT = 0.48;
/** In pixels: the swelling of a thinner line would not show. */
const FINEST = 0.85;
/** In pixels, on both sides of an island's shore. */
const STRAND = 13;
const SLOPES: readonly Material[] = ['slope', 'turf', 'lee', 'rock', 'mountainshade'];
/** Routes that are only a line, which must hold its own among the blocks. */
const WAYS: readonly Material[] = ['course', 'highway', 'waymark'];
/** Too many and too small for a line that swells. */
const PLAIN: readonly (Feature | undefined)[] = [
  'building',
  'furniture',
  'floor',
  'wall',
  'reef',
  'cliff',
];

/** Flat inks, each a little out of register with the key line. There are no cast shadows. */
export function woodblocks(print: Print, palette: Palette, setting: SceneSetting): Medium {
  const { inks, unit, random } = print;
  const { key, mountain, land } = inks;
  const inkOf = printerOf(inks, palette);
  // What can be walked on stays pale.
  const floorInks = new Map(
    [inks.grey, inks.yellow, inks.red, inks.green, inks.blue].flatMap(({ thin, full, deep }) => [
      [full, thin] as const,
      [deep, thin] as const,
    ]),
  );
  floorInks.set(inkOf('wood'), inks.yellow.thin);
  const river = blend(inks.blue.thin, inks.blue.full, 0.3);
  const stream = random.fork('register');
  const sliver = placing([stream.pick([-1.5, 1.5]) * unit, -1.3 * unit]);
  const slips = new Map<string, ReturnType<typeof placing>>();
  const slipOf = (ink: string): ReturnType<typeof placing> => {
    const [angle, reach] = [stream.fork(ink).between(0, 2 * Math.PI), Math.min(0.8, 0.9 * unit)];
    const slip = placing([Math.cos(angle) * reach, Math.sin(angle) * reach]);
    slips.set(ink, slip);
    return slip;
  };

  const { yellow, grey, red } = inks;
  const isWarm = rgb(palette.rock)[0] > rgb(palette.rock)[2] + 36;
  const [lit, dark] = isWarm
    ? [blend(yellow.full, red.full, 0.15), blend(red.deep, grey.deep, 0.5)]
    : [blend(grey.thin, grey.full, 0.55), blend(grey.deep, key, 0.1)];
  const facets = { light: lit, mid: blend(lit, dark, 0.5), shade: dark };
  const slopeOf = (
    { surface, tone, foot }: Area,
    { feature, lamplit }: Inherited,
  ): Paint | undefined => {
    const material = materialOf(surface);
    if (
      material === 'rock' &&
      !foot &&
      (feature === 'cliff' || (feature === 'relief' && !setting.distant))
    )
      return facets[tone ?? 'mid'];
    if (feature !== 'relief' || lamplit || !(foot ?? SLOPES.includes(material))) return;
    if (material === 'snow' || material === 'snowshade') return;
    const isGrassy = material === 'turf' || material === 'lee';
    const isShaded = tone === 'shade' || (isToned(surface) && surface.lightness < 0);
    const [sunny, shade] = isGrassy
      ? [land[1], blend(land[1], key, 0.3)]
      : [blend(mountain.full, mountain.thin, 0.12), mountain.deep];
    const top = isShaded ? shade : sunny;
    const low = blend(top, land[0], 0.7);
    if (material === 'rock' && !foot) return gradient('downward', [0.2, top], [1, low]);
    return gradient('downward', [0.35, top], [0.85, low], [1, land[0], 0]);
  };

  const isPlain = (feature: Feature | undefined, width: number = Infinity): boolean =>
    feature !== 'landmark' && (print.isCrowded || PLAIN.includes(feature) || width < FINEST * unit);

  /** For what must be paler than its material, so that the way and the landmarks show in grey. */
  const inkOfArea = (
    surface: Surface,
    { role, tone }: Area,
    feature?: Feature,
  ): string | undefined => {
    const material = materialOf(surface);
    if (setting.distant && feature === 'river' && isWater(surface)) return river;
    if (setting.distant && material === 'outline' && weightOf(surface, { deeps: 1 }) > 0)
      return inks.blue.full;
    if (feature !== 'floor' || role === 'speck') return;
    // The centrepiece's medallion is of cloth.
    if (material === 'cloth')
      return tone === 'shade' ? inks.paper : blend(inks.paper, inks.glow.thin, 0.6);
    return floorInks.get(inkOf(surface, tone));
  };

  const area = (mark: Area, inherited: Inherited): Drawing => {
    const { role, path, tone, strength, outline, evenOdd } = mark;
    if (setting.underground && inherited.feature === 'cliff') {
      if (weightOf(mark.surface, { pit: 1 }) > 0)
        return role === 'cover' ? drawChasm(print, path) : [];
      // The ribs of a chasm's lip show that it falls.
      if (mark.surface === 'face' && strength < FAINT) return filled(path, key);
    }
    if (role === 'shadow' || role === 'recess' || strength < FAINT) return [];
    const surface = substituted(mark.surface, inherited.materials);
    const ink = inkOfArea(surface, mark, inherited.feature) ?? inkOf(surface, tone);
    if (role === 'beam')
      return filled(path, gradient('downward', [0, ink, 0], [0.7, ink, 0.5], [1, ink, 0]));
    // What lies under water is cut in level lines, and the sea shows between them.
    if (surface === 'reef' && role === 'cover' && setting.sea?.waters !== 'ice')
      return filled(path, {
        type: 'stripes',
        step: [0, 5.5 * unit],
        stops: [
          [0.1, ink, 0.2],
          [0.25, ink],
          [0.75, ink],
          [0.9, ink, 0.2],
        ],
      });
    const fill = slopeOf(mark, inherited) ?? ink;
    if (outline && isPlain(inherited.feature, outline))
      return { path, fill, stroke: key, width: 0.8 * outline, evenOdd };
    const isSlipped = role === 'solid' && ink !== key && !isPlain(inherited.feature);
    const matrix = isSlipped ? (slips.get(ink) ?? slipOf(ink)) : undefined;
    return [
      { path, fill, evenOdd, matrix },
      outline
        ? filled(keyLine(path, outline * (inherited.feature === 'landmark' ? 1.25 : 1)), key)
        : [],
    ];
  };

  const line = (mark: Line, { feature, materials }: Inherited): Drawing => {
    const { role, path, tone, width, strength, dashes } = mark;
    const surface = substituted(mark.surface, materials);
    const material = materialOf(surface);
    if (role === 'edge' && feature === 'reef') return stroked(path, inks.blue.deep, 1.1 * unit);
    // Woods and sea are near in value, so a strand of paper parts them.
    if (role === 'edge' && setting.sea && (feature === 'ground' || feature === 'cliff'))
      return [stroked(path, inks.paper, STRAND * unit), stroked(path, key, 1.8 * unit)];
    if (role === 'edge' && print.isCrowded) return stroked(path, key, Math.max(width, unit));
    if (role === 'edge') {
      const ridge = keyLine(path, Math.max(1.25 * width, 2.3 * unit), true);
      // The colours stop short of the line on one side, and leave a sliver of paper.
      return [{ path: ridge, fill: inks.paper, matrix: sliver }, filled(ridge, key)];
    }
    if (role === 'recess' || material === 'rhumb') return [];
    if (role === 'joint')
      return stroked(path, inks.grey.full, width, Math.min(0.7, strength), dashes);
    const isRipple = (feature === 'water' || feature === 'texture') && material === 'foam';
    if (
      strength < FAINT ||
      isRipple ||
      (feature === 'water' && role !== 'band' && isWater(surface))
    )
      return [];
    if (role === 'tint' && (feature === 'texture' || feature === 'route' || feature === 'border'))
      return [];
    const isKerb = feature === 'route' && width > 3 && isToned(surface) && surface.lightness < 0;
    const ink = isKerb
      ? key
      : feature === 'texture'
        ? blend(land[1], key, 0.55)
        : setting.underground && role === 'band' && material === 'wood' && feature === 'route'
          ? blend(inks.paper, inks.yellow.thin, 0.6)
          : inkOf(surface, tone);
    if (material === 'courseEdge') return stroked(path, inks.paper, 2.2 * width);
    // A highway is cut wider than any stream, and cleared of colour on both sides.
    if (material === 'waymark' && !dashes)
      return [stroked(path, inks.paper, 3.5 * width), stroked(path, key, 1.5 * width)];
    const isCarved = role === 'outline' || feature === 'texture';
    return isCarved && !dashes && !isPlain(feature, width)
      ? filled(keyLine(path, width), ink)
      : stroked(
          path,
          ink,
          feature === 'route' && WAYS.includes(material)
            ? (material === 'waymark' ? 1.75 : 1.3) * width
            : width,
          1,
          dashes,
        );
  };

  return {
    area,
    line,
    field(mark) {
      if (mark.role === 'rock') return drawRock(print, mark);
      return mark.role === 'cover' ? drawGround(print, mark.cover(), setting) : [];
    },
    label: (mark) => drawSounding(mark, mark.on === 'deeps' ? inks.blue.thin : inks.blue.deep),
    group(mark, draw) {
      if (mark.only || mark.feature === 'relic' || (print.isCrowded && mark.feature === 'texture'))
        return [];
      const own = mark.feature === 'plant' && mark.repeated;
      return (
        (own ? recut(mark, inks, inkOf, random.fork(`tree ${mark.name}`)) : undefined) ?? draw()
      );
    },
  };
}
