import { Grid } from '../../grid/grid.ts';
import type { Land, Terrain, WildsMap } from '../../map/wilds.ts';
import type { Random } from '../../random/random.ts';
import type { Difficulty } from '../../spec/types.ts';
import type { Landmark } from '../../themes/landmarks.ts';
import { planSights } from '../../themes/plan-theme.ts';
import type { Theme } from '../../themes/traits.ts';
import { describeLand } from '../../words/wilds/describe.ts';
import { firstSound } from '../attempts.ts';
import type { KindOfMap } from '../kind.ts';
import { baseLayer } from './base.ts';
import { addCover } from './cover.ts';
import { addCrossings } from './crossings.ts';
import { imprinted, type Draft } from './draft.ts';
import { footingOf } from './footing.ts';
import { cutGreatRiver } from './great-river.ts';
import { hilbertPath } from './hilbert-path.ts';
import { stackLayers } from './layers.ts';
import { addLife } from './life.ts';
import { outlineOf } from './outline.ts';
import { centrepieceIsCramped, settleEnds } from './places.ts';
import { regionsOf } from './regions.ts';
import { addRelief } from './relief.ts';
import { sceneOf, type Scene } from './scene.ts';
import { addStreams } from './streams.ts';
import { tilesOf } from './tiles.ts';
import { mainWayIsLongest, windingWays } from './ways.ts';
import { addWaysides } from './waysides.ts';

/** After this many attempts, as with a lighthouse pinned inland, the centrepiece stands on any open ground. */
const CHOOSY_ATTEMPTS = 60;
const ATTEMPTS = 400;

export const wilds: KindOfMap<WildsMap> = {
  sizes: { small: [96, 72], medium: [128, 96], large: [160, 120] },

  make(brief, random) {
    const { width, height, theme, difficulty } = brief;
    const grid = new Grid(width, height);
    const sights = planSights(theme, random.fork('sights'));
    const land = landOf(
      firstSound(brief, ATTEMPTS, random.fork('land'), (stream, failures) =>
        attemptWilds(grid, theme, difficulty, sights, failures < CHOOSY_ATTEMPTS, stream),
      ),
    );
    return { ...land, ...describeLand(land, theme, random.fork('words')) };
  },
};

/** Macedo's method, step by step. Gives nothing where a step leaves the map unsound. */
function attemptWilds(
  grid: Grid,
  theme: Theme,
  difficulty: Difficulty,
  sights: Landmark[],
  choosy: boolean,
  random: Random,
): Scene | undefined {
  const outline = outlineOf(grid, theme, random.fork('outline'));
  const tree = hilbertPath(grid, outline, difficulty, random.fork('path'));
  if (!tree) return undefined;
  const ways = windingWays(grid, tree, outline.spacing, random.fork('ways'));
  if (!mainWayIsLongest(ways)) return undefined;

  const draft = imprinted(grid, theme, outline, ways);
  const waiting = settleEnds(draft, sights, random.fork('ends'));
  if (choosy && centrepieceIsCramped(draft)) return undefined;
  baseLayer(draft, random.fork('base'));
  stackLayers(draft, random.fork('layers'));
  if (!cutGreatRiver(draft, random.fork('river')) && choosy) return undefined;
  addStreams(draft, random.fork('streams'));
  if (!addCrossings(draft, random.fork('crossings'))) return undefined;
  addWaysides(draft, waiting, !choosy, random.fork('waysides'));
  const scene = sceneOf(draft, footingOf(draft));
  if (!isSound(scene)) return undefined;
  if (choosy && !showsItsTheme(draft)) return undefined;

  addRelief(scene, random.fork('relief'));
  addCover(scene, random.fork('cover'));
  addLife(scene, random.fork('life'));
  return scene;
}

function isSound({ grid, places, ways, walkable }: Scene): boolean {
  return (
    places.some(({ centrepiece }) => centrepiece) &&
    places.every(({ x, y }) => walkable[grid.cellAt(x, y)]) &&
    ways.every(({ points }) => points.every((point) => walkable[grid.cellAt(...point)]))
  );
}

function showsItsTheme({ theme, level, water, crossings }: Draft): boolean {
  const levels = { raised: [1], 'doubly-raised': [2], mixed: [1, -1], sunken: [-1], canyon: [-2] }[
    theme.topography
  ];
  return (
    levels.every((step) => level.includes(step)) &&
    (theme.hydrography === 'dry' || water.some((kind) => kind > 0)) &&
    (theme.hydrography !== 'rivers' || crossings.length > 0)
  );
}

function liquidOf({ biome, temperature }: Theme): Terrain['liquid'] {
  return biome === 'volcanic' ? 'lava' : temperature === 'freezing' ? 'ice' : 'water';
}

function landOf(scene: Scene): Land {
  const { grid, walkable, level, water, patches, ways, rivers, waterfalls, crossings, props } =
    scene;
  return {
    width: grid.width,
    height: grid.height,
    walkable,
    level,
    water,
    patches,
    rivers,
    waterfalls,
    crossings,
    props,
    liquid: liquidOf(scene.theme),
    route: ways[0].stretches.map(({ first, last }) => ways[0].points.slice(first, last + 1)),
    roads: ways.map(({ rank, points }) => ({ rank, points })),
    gates: [],
    barriers: [],
    tiles: tilesOf(scene, liquidOf(scene.theme)),
    places: scene.places
      .toSorted((a, b) => a.along - b.along)
      .map((place, index) => ({ ...place, id: `p${index + 1}` })),
    regions: regionsOf(scene),
  };
}
