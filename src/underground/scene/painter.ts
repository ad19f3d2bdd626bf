import { clipped, stroked } from '../../draw/markup.ts';
import type { Painter, Painting } from '../../draw/painter.ts';
import { drawPatina } from '../../draw/patina.ts';
import { boxAround, grown, overlaps, type Box } from '../../geometry/box.ts';
import { between } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { blend } from '../../styles/shared/colour.ts';
import { paletteOf } from '../../styles/shared/palette/country.ts';
import { drawProps } from '../../symbols/props/index.ts';
import { middleOf, SPACE, type FixtureType } from '../map.ts';
import { drawBedrock } from './bedrock.ts';
import { drawDoors } from './crossings.ts';
import { drawDais } from './dais.ts';
import { drawFaces, drawFringe, drawWallShadow } from './faces.ts';
import { figuresOf, lampsOf, lavaLampsOf, type Figures } from './figures.ts';
import { drawGrit, drawWash } from './ground.ts';
import { drawEngravedRock, drawHatching } from './hatching.ts';
import { drawInclusions } from './inclusions.ts';
import { drawLighting } from './lighting.ts';
import { drawLiquids } from './liquids.ts';
import { crisp } from './marks.ts';
import { daylit, paletteFor, sceneOf, type Drawable, type Look, type Scene } from './scene.ts';
import { barriersOf } from './walls.ts';

/** What a cave and a dungeon each draw in their own way. */
export interface Particulars<Map extends Drawable> {
  lookOf(theme: Map['theme']): Look;
  /** What it is, such as "A crypt". */
  sortOf(theme: Map['theme']): string;
  /** The part of a place that its name must not cover. */
  pictureOf(scene: Scene<Map>, place: Map['places'][number]): Box;
  /** What lies on the floor under any water, and the bridges and rails that lie over it. */
  drawFloor(scene: Scene<Map>): { under: string; over: string };
}

const KEPT_IN_VIEW: readonly FixtureType[] = [
  'key',
  'lever',
  'champion',
  'guard',
  'spider',
  'bats',
  'trap',
  'spring',
  'fountain',
  'stele',
  'lectern',
  'tent',
  'nest',
  'ribs',
  'totem',
  'sapling',
  'chest',
];
/** The cost of hiding one cell with a name. A cave's chambers have no edges, so a name is clearest on their floors. */
const HIDING = { rock: 0.03, built: 0.18, natural: 0, fixture: 0.3 };

export function undergroundPainter<Map extends Drawable>(
  particulars: Particulars<Map>,
): Painter<Map> {
  const { lookOf, sortOf } = particulars;
  const palette: Painter<Map>['palette'] = (theme) => paletteFor(theme, lookOf(theme));
  return {
    palette,
    subtitle: ({ theme }) => `${sortOf(theme)} in ${theme.biome} country`,
    scale: () => ({ length: 5, unit: 'feet' }),
    paint: (canvas) => paint(sceneOf(canvas, lookOf(canvas.map.theme)), particulars),
    tabletop: (map) => ({
      ...barriersOf(map),
      lights: [...lampsOf(map, map.fixtures, palette(map.theme)), ...lavaLampsOf(map)],
    }),
  };
}

function paint<Map extends Drawable>(
  scene: Scene<Map>,
  { pictureOf, drawFloor }: Particulars<Map>,
): Painting {
  const { map, space, style, look } = scene;
  const figures = figuresOf(scene);
  const sanctum = grown(figures.wonder, 3 * CELL);
  const isGrand = (cell: number): boolean =>
    overlaps(sanctum, boxAround(inUnits(scene.grid.centre(cell)), 0));
  const marked = map.doors.filter(({ type }) => type === 'gate' || type === 'secret');
  return {
    pictures: map.places.map((place) =>
      place.centrepiece ? figures.wonder : pictureOf(scene, place),
    ),
    sights: [
      ...marked.map(({ from, to }) => boxAround(inUnits(between(from, to, 0.5)), CELL * 0.7)),
      ...map.fixtures
        .filter(({ type }) => KEPT_IN_VIEW.includes(type))
        .map((plot) => boxAround(inUnits(middleOf(plot)), plot.w * CELL * 0.45)),
    ],
    busy: Float32Array.from(space, (kind, cell) =>
      kind === SPACE.rock
        ? HIDING.rock
        : map.tiles[cell] === TILE.clutter
          ? HIDING.fixture
          : (map.rooms && !isGrand(cell)) || !map.walkable[cell]
            ? HIDING.built
            : HIDING.natural,
    ),
    lettering: style.coloured
      ? { colour: '#fdf3d6', halo: blend(look.mortar, '#120c10', 0.55) }
      : undefined,
    svg: (lettered) => drawLevel(scene, figures, drawFloor(scene), lettered),
  };
}

/** From the rock up. */
function drawLevel(
  scene: Scene,
  figures: Figures,
  floor: { under: string; over: string },
  lettered: readonly Box[],
): string {
  const { map, style, look, hollow } = scene;
  const plants = drawProps(
    { ...scene, style: daylit(style, paletteOf(map.theme)) },
    map.props,
    map.theme,
  );
  const light = drawLighting(scene, lampsOf(map, map.fixtures, style.palette));
  const standing = [...figures.upright, ...plants.figures].sort((a, b) => a.y - b.y);
  const floors = [
    drawWash(scene),
    floor.under,
    drawGrit(scene),
    style.coloured ? '' : drawWallShadow(scene),
    drawLiquids(scene),
    figures.flat,
    plants.shadows,
    style.coloured ? drawWallShadow(scene) : '',
  ];
  return [
    figures.defs + plants.defs,
    crisp(style.coloured ? drawBedrock(scene) : look.hatched ? '' : drawEngravedRock(scene)),
    look.hatched ? crisp(drawHatching(scene)) : '',
    drawInclusions(scene, lettered),
    crisp(drawFaces(scene) + drawFringe(scene)),
    clipped('hollow', hollow, floors.join('')),
    stroked(hollow, style.coloured ? blend(look.mortar, '#120c10', 0.6) : style.ink, 0.9),

    light.under,
    floor.over,
    drawDais(scene),
    drawDoors(scene),
    ...standing.map(({ svg }) => svg),
    light.over,
    scene.night ? '' : drawPatina(scene, look.growth === 'snow'),
  ].join('');
}
