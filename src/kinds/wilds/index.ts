import { Grid } from '../../grid/grid.ts';
import { missionOf } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import { LANDMARK_SITES, type Landmark } from '../../themes/landmarks.ts';
import type { Theme } from '../../themes/traits.ts';
import type { MapRequest, KindGenerator, Made } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { baseLayer } from './build/base.ts';
import { addCover } from './build/cover.ts';
import { addCrossings } from './build/crossings.ts';
import { imprinted, type Draft } from './build/draft.ts';
import { walkabilityOf } from './build/walkability.ts';
import { facesTheViewer, placesWanted, siteGatehouses } from './build/gatehouses.ts';
import { cutGreatRiver } from './build/great-river.ts';
import { hilbertPath, type PathTree } from './build/hilbert-path.ts';
import { stackLayers } from './build/layers.ts';
import { addLife } from './build/life.ts';
import { outlineOf } from './build/outline.ts';
import { centrepieceIsCramped, isInTheMargin, settleEnds } from './build/places.ts';
import { questOf, type Quest } from './build/quest.ts';
import { regionsOf } from './build/regions.ts';
import { addRelief } from './build/relief.ts';
import { sceneOf, type Scene } from './build/scene.ts';
import {
  fillsTheSheet,
  isWalkable,
  keepsToTheRoute,
  riversRunDownhill,
  showsItsTheme,
} from './build/validity.ts';
import { draftStage, pathStage, sceneryStage, type Step } from './build/stages.ts';
import { addStreams } from './build/streams.ts';
import { tilesOf } from './build/tiles.ts';
import { goalOf, mainWayIsLongest, windingWays } from './build/ways.ts';
import { addWaysides } from './build/waysides.ts';
import type { Land, Terrain, WildsMap } from './map.ts';
import { WILDS_V1 } from './plan.ts';
import { planSights } from './sights.ts';
import { describeLand } from './words/describe.ts';

/** After this many attempts, as with a lighthouse pinned inland, the centrepiece stands on any open ground. */
const CHOOSY_ATTEMPTS = 120;
/** A sheet too small for its mission loses a gate after each so many. */
const ATTEMPTS_PER_GATE = 20;
const ATTEMPTS = 1000;

export const generator: KindGenerator<WildsMap> = [{ ...WILDS_V1, make }];

function make(request: MapRequest<Theme>, random: Random): Made<WildsMap> {
  const sights = planSights(request.theme, random.fork('sights'));
  const land = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptWilds(request, sights, failures, stream),
  );
  return { ...land, ...describeLand(land, request.theme, random.fork('words')) };
}

/** Macedo's method, step by step. Gives nothing where a step leaves the map invalid. */
function attemptWilds(
  request: MapRequest<Theme>,
  sights: Landmark[],
  failures: number,
  random: Random,
): Land | undefined {
  const { width, height, theme, difficulty, recorder } = request;
  const choosy = failures < CHOOSY_ATTEMPTS;
  const mostGates = Math.max(1, 3 - Math.floor(failures / ATTEMPTS_PER_GATE));
  const mission = missionOf(difficulty, { mostGates }, random.fork('mission'));

  const grid = new Grid(width, height);
  const outline = outlineOf(grid, theme, random.fork('outline'));
  const isPromising = (tree: PathTree): boolean =>
    fillsTheSheet(
      grid,
      outline,
      tree.chains.flat().map((stop) => tree.points[stop]),
    ) &&
    (LANDMARK_SITES[theme.landmark] !== 'open' ||
      !isInTheMargin(grid, tree.points[goalOf(grid, tree)]));
  const tree = hilbertPath(grid, outline, mission, isPromising, random.fork('path'));
  if (!tree) return undefined;
  recorder.add(() => pathStage(tree));
  const ways = windingWays(grid, tree, outline.spacing, random.fork('ways'));
  const path = ways.flatMap(({ points }) => points);
  if (!mainWayIsLongest(ways) || (choosy && !fillsTheSheet(grid, outline, path))) return undefined;
  const gatehouses = siteGatehouses(mission, ways, outline.spacing, random.fork('gates'));
  if (!gatehouses || (choosy && !gatehouses.every(facesTheViewer))) return undefined;

  const draft = imprinted(grid, theme, outline, ways, gatehouses);
  const sketch = (step: Step): void =>
    recorder.add((previous) => draftStage(step, draft, liquidOf(theme), previous));
  const waiting = settleEnds(draft, sights, random.fork('ends'));
  if (choosy && centrepieceIsCramped(draft)) return undefined;
  sketch('roads');
  baseLayer(draft, random.fork('base'));
  sketch('base');
  stackLayers(draft, random.fork('layers'), sketch);
  if (!addRunningWater(draft, choosy, random)) return undefined;
  sketch('rivers');
  addWaysides(draft, waiting, placesWanted(mission), !choosy, random.fork('waysides'));
  if (!draft.places.some(({ centrepiece }) => centrepiece)) return undefined;
  sketch('trails');

  const scene = sceneOf(draft, walkabilityOf(draft));
  const quest =
    isWalkable(scene) &&
    keepsToTheRoute(scene) &&
    questOf(scene, mission, difficulty, random.fork('quest'));
  if (!quest) return undefined;
  addRelief(scene, random.fork('relief'));
  addCover(scene, random.fork('cover'));
  addLife(scene, random.fork('life'));
  const land = landOf(scene, quest);
  recorder.add(() => sceneryStage(draft, land));
  return land;
}

function addRunningWater(draft: Draft, choosy: boolean, random: Random): boolean {
  if (!cutGreatRiver(draft, random.fork('river')) && choosy) return false;
  addStreams(draft, random.fork('streams'));
  return (
    riversRunDownhill(draft) &&
    addCrossings(draft, random.fork('crossings')) &&
    (!choosy || showsItsTheme(draft))
  );
}

function liquidOf({ biome, temperature }: Theme): Terrain['liquid'] {
  return biome === 'volcanic' ? 'lava' : temperature === 'freezing' ? 'ice' : 'water';
}

function landOf(scene: Scene, quest: Quest): Land {
  const {
    grid,
    walkable,
    level,
    water,
    patches,
    ways,
    rivers,
    waterfalls,
    crossings,
    gatehouses,
    props,
  } = scene;
  const liquid = liquidOf(scene.theme);
  return {
    width: grid.width,
    height: grid.height,
    ...quest,
    regions: regionsOf(scene),
    route: ways[0].stretches.map(({ first, last }) => ways[0].points.slice(first, last + 1)),
    roads: ways.map(({ rank, points }) => ({ rank, points })),
    gatehouses,
    liquid,
    rivers,
    waterfalls,
    crossings,
    props,
    walkable,
    tiles: tilesOf(scene, liquid),
    level,
    water,
    patches,
  };
}
