import { clamp } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import type { Random } from '../../random/random.ts';
import { CUT_OFF } from './noise.ts';
import type { MapRequest, KindGenerator, Made } from '../kind.ts';
import { retryUntilValid } from '../retry.ts';
import { fillWaters } from './build/afloat.ts';
import { settlePlaces } from './build/anchorages.ts';
import { propsOf } from './build/ashore.ts';
import { plotCourse, windOf } from './build/course.ts';
import { layersOf } from './build/depths.ts';
import { seaRoom, unitOf, type Draft } from './build/draft.ts';
import { layIslands } from './build/islands.ts';
import { cutPasses, zonesOf } from './build/passes.ts';
import { questOf } from './build/quest.ts';
import { growReefs } from './build/reefs.ts';
import {
  anchoragesStage,
  courseStage,
  depthsStage,
  islandsStage,
  passesStage,
  reefsStage,
} from './build/stages.ts';
import type { Chart, ReefMap } from './map.ts';
import { REEF_V1 } from './plan.ts';
import type { ReefTheme } from './themes.ts';
import { describeChart } from './words/describe.ts';

const ATTEMPTS = 300;
/** After this many failures pictures start to shrink, and after each as many again the mission loses a gate. */
const PATIENCE = 25;
const MOST_GATES = 3;
/** In units. */
const SMALLEST_ROSE = 9;
/** The most of the sea that may be reef, and the most that may be reef only because it silted up. */
const MOST = { reef: 0.3, silt: 0.035 };

export const generator: KindGenerator<ReefMap> = [{ ...REEF_V1, make }];

function make(request: MapRequest<ReefTheme>, random: Random): Made<ReefMap> {
  const chart = retryUntilValid(request, ATTEMPTS, random.fork('land'), (stream, failures) =>
    attemptChart(request, failures / PATIENCE, stream),
  );
  return { ...chart, ...describeChart(chart, request.theme, random.fork('words')) };
}

/** Gives nothing where a step leaves the chart invalid. */
function attemptChart(
  { width, height, theme, difficulty, recorder }: MapRequest<ReefTheme>,
  strain: number,
  random: Random,
): Chart | undefined {
  const grid = new Grid(width, height);
  const unit = unitOf(grid);
  const mostGates = clamp(MOST_GATES + 1 - Math.floor(strain), 1, MOST_GATES);
  const quest = questOf(theme, difficulty, mostGates, random.fork('quest'));
  if (!quest) return undefined;

  const islands = layIslands({ grid, theme, unit }, quest.gates.length, random.fork('islands'));
  recorder.add(() => islandsStage(islands));

  const draft = growReefs(islands, random.fork('reefs'));
  recorder.add((previous) => reefsStage(draft, previous));

  const guards = quest.gates.map(({ guard }) => guard);
  const crowds = guards.map((_, zone) => quest.calls.filter((call) => call.zone === zone).length);
  const passes = cutPasses(draft, guards, crowds, random.fork('passes'));
  const zones = passes && zonesOf(draft, passes);
  if (!passes || !zones) return undefined;
  recorder.add(() => passesStage(draft, passes));

  const places = settlePlaces(
    draft,
    quest.calls,
    passes,
    zones,
    clamp(strain - 0.5, 0, 1),
    random.fork('places'),
  );
  // A new islet may have shut a channel, so the zones are found again.
  const settled = places && zonesOf(draft, passes);
  if (!places || !settled) return undefined;
  if (places.some(({ x, y }, index) => settled[grid.cellAt(x, y)] !== quest.calls[index].zone))
    return undefined;
  recorder.add((previous) => anchoragesStage(draft, places, previous));

  if (isChoked(draft, strain)) return undefined;

  const room = seaRoom(draft);
  const course = plotCourse(draft, room, places);
  if (!course) return undefined;
  const layers = layersOf(draft, room, random.fork('depths'));
  recorder.add(() => depthsStage(draft, layers.depths));
  recorder.add(() => courseStage(draft, course, places, passes));

  const chart = {
    ...{ width, height, unit, ...layers, places, course, wind: windOf(theme) },
    gates: passes.map((pass, index) => ({
      ...pass,
      // A cay may have taken the end of a pass.
      cells: pass.cells.filter(([x, y]) => layers.walkable[grid.cellAt(x, y)]),
      needs: quest.gates[index].needs,
    })),
    rose: {
      ...draft.berths[0],
      radius: Math.max(SMALLEST_ROSE * unit, draft.berths[0].radius),
    },
  };
  return {
    ...chart,
    props: propsOf(draft, chart, random.fork('ashore')),
    ...fillWaters(draft, chart, random.fork('afloat')),
  };
}

/** A basin that no pass could reach has silted up, and too much of that makes a dull chart. */
function isChoked({ grid, land, reef: tones }: Draft, strain: number): boolean {
  const sea = grid.cells((cell) => !land[cell]);
  const share = (counts: (tone: number) => boolean): number =>
    sea.filter((cell) => counts(tones[cell])).length / sea.length / (1 + strain * strain);
  return (
    share((tone) => tone > 0) > MOST.reef ||
    share((tone) => tone === Math.fround(CUT_OFF)) > MOST.silt
  );
}
