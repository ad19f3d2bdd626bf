import { clamp, smoothstep, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import type { Ground } from '../../map/types.ts';
import type { Random } from '../../random/random.ts';
import type { MapRequest, KindGenerator, Made } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { farmCountry } from './build/country.ts';
import { draftOf, type Draft } from './build/draft.ts';
import { walkabilityOf, isValid } from './build/walkability.ts';
import { buildHouses } from './build/houses.ts';
import { cutAlleys, layLanes } from './build/lanes.ts';
import { addLife } from './build/life.ts';
import { meshOf } from './build/mesh.ts';
import { spacedPoints } from './build/points.ts';
import { questOf, stageQuest } from './build/quest.ts';
import { regionsOf } from './build/regions.ts';
import { layRoads } from './build/roads.ts';
import { chooseSite } from './build/site.ts';
import {
  cellsStage,
  countryStage,
  housesStage,
  siteStage,
  streetsStage,
  wardsStage,
} from './build/stages.ts';
import { terrainOf } from './build/terrain.ts';
import { buildTownWall, traceWall } from './build/walls.ts';
import { digPool, zoneWards } from './build/wards.ts';
import { buildWaterfront } from './build/waterfront.ts';
import type { BuiltTown, TownMap } from './map.ts';
import { TOWN_V1 } from './plan.ts';
import type { TownTheme } from './themes.ts';
import { describeTown } from './words/describe.ts';

/** After this many attempts, as on a very small sheet, the mission is a short one. */
const CHOOSY_ATTEMPTS = 80;
/** After this many, there is no room for a town wall either. */
const WALLED_ATTEMPTS = 160;
const ATTEMPTS = 3000;

export const generator: KindGenerator<TownMap> = [{ ...TOWN_V1, make }];

function make(request: MapRequest<TownTheme>, random: Random): Made<TownMap> {
  const built = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptTown(request, failures, stream),
  );
  return { ...built, ...describeTown(built, request.theme, random.fork('words')) };
}

/** Carson's and Duchemin's method, step by step. Gives nothing where a step leaves the town invalid. */
function attemptTown(
  { width, height, theme: wanted, difficulty, recorder }: MapRequest<TownTheme>,
  failures: number,
  random: Random,
): BuiltTown | undefined {
  const theme: TownTheme = failures < WALLED_ATTEMPTS ? wanted : { ...wanted, defences: 'open' };
  const quest = questOf(
    theme,
    failures < CHOOSY_ATTEMPTS ? difficulty : 'easy',
    random.fork('quest'),
  );
  const terrain = terrainOf(new Grid(width, height), theme, random.fork('terrain'));
  const site = chooseSite(terrain, theme, random.fork('site'));
  const points = spacedPoints(terrain, site, theme.streets, random.fork('points'));
  const draft = draftOf(theme, terrain, site, meshOf(terrain, site, points));
  recorder.add(() => siteStage(draft));
  recorder.add(() => cellsStage(draft));

  if (theme.defences !== 'open') traceWall(draft);
  const gates = layRoads(draft, quest.barrier, random.fork('roads'));
  if (!gates) return undefined;
  buildTownWall(draft, gates, random.fork('wall'));
  layLanes(draft, random.fork('lanes'));
  recorder.add(() => streetsStage(draft));

  if (!zoneWards(draft, random.fork('wards')) || !digPool(draft, random.fork('pool')))
    return undefined;
  if (!stageQuest(draft, quest, difficulty, random.fork('landmarks'))) return undefined;
  cutAlleys(draft);
  if (!isValid(draft, walkabilityOf(draft))) return undefined;
  recorder.add(() => wardsStage(draft));

  buildWaterfront(draft, random.fork('waterfront'));
  if (failures < CHOOSY_ATTEMPTS && !showsItsForm(draft)) return undefined;
  buildHouses(draft, random.fork('houses'));
  recorder.add(() => housesStage(draft));
  addLife(draft, random.fork('life'));
  farmCountry(draft, random.fork('country'));
  const ground = walkabilityOf(draft);
  if (!isValid(draft, ground)) return undefined;
  recorder.add(() => countryStage(draft, ground));
  return builtFrom(draft, ground);
}

/** Whether it has the piers and cliffs that its theme promises, where the theme makes sense. */
function showsItsForm({ theme: { form, water, defences }, decks, crags }: Draft): boolean {
  const piers = decks.filter(({ type }) => type === 'pier').length;
  const port = form === 'harbour' && (water === 'coast' || water === 'lake');
  return (
    piers >= (port ? 2 : water === 'coast' ? 1 : 0) &&
    (form !== 'hill-town' || defences === 'open' || crags.length > 0)
  );
}

/** Steps of height, up to the 35 that a layer can hold. */
function reliefOf({ terrain: { grid, height }, site, theme }: Draft): Uint8Array {
  const hill = (point: Point): number =>
    theme.form === 'hill-town' ? 20 * smoothstep(1.6, 0.8, site.outness(point)) : 0;
  return new Uint8Array(grid.size).map((_, cell) =>
    clamp(Math.round(8 + 6 * height[cell] + hill(grid.centre(cell))), 0, 35),
  );
}

function builtFrom(draft: Draft, ground: Ground): BuiltTown {
  const { streets, decks, walls, towers, gateways, crags, buildings, plots, fixtures, props } =
    draft;
  return {
    ...ground,
    relief: reliefOf(draft),
    waters: draft.terrain.waters,
    wards: draft.wards.map(({ use, urban, outline, block }) => ({ use, urban, outline, block })),
    ...{ streets, decks, walls, towers, gateways, crags, buildings, plots, fixtures, props },
    gardenTrees: draft.gardenTrees,
    places: draft.places,
    regions: regionsOf(draft),
  };
}
