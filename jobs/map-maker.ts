import type { Archive } from '../db/archive.ts';
import type { DrawOptions } from '../src/draw/options.ts';
import { renderStage } from '../src/draw/stages/index.ts';
import { forPage, legendEntries, type PageLegendEntry } from '../src/draw/stages/legend.ts';
import { assess, type Assessment } from '../src/editor/assess.ts';
import { specsFrom, type DayRequest } from '../src/editor/own-themes.ts';
import { InputError } from '../src/errors.ts';
import { exportMap, type FileEnding } from '../src/export/files.ts';
import {
  mapToJson,
  type Explanation,
  type GameMap,
  type MapJson,
  type Stage,
} from '../src/generate.ts';
import { makeMap } from '../src/kinds/make.ts';
import type { Source } from '../src/planner/syntax.ts';
import { resolveKind } from '../src/spec/kinds.ts';
import type { Look } from '../src/spec/look.ts';
import type { Spec } from '../src/spec/types.ts';
import { choicesOf, type Choice } from '../src/themes/choices.ts';
import { conflictIn } from '../src/themes/plan-theme.ts';
import { CARD_WIDTH, lightened } from './lighten.ts';
import * as GENERATORS from '../src/kinds/generators.ts';

/** How a map was made, in words. */
export interface Making {
  choices: Choice[];
  stages: (Pick<Stage, 'title' | 'text' | 'method'> & { legend: PageLegendEntry[] })[];
}

/**
 * Where the daily job and the gallery have their maps made. Every call is asynchronous, passes plain
 * data and depends on nothing else, so that it can be run on another thread and its result kept.
 */
export interface MapMaker {
  describe(spec: Spec): Promise<MapJson>;
  render(spec: Spec, ending: FileEnding, options: DrawOptions): Promise<Buffer>;
  /** A JPEG light enough for every link preview. */
  renderCard(spec: Spec, look: Look): Promise<Buffer>;
  /** Why the planner would not give this spec's pins together. It is empty if it would. */
  conflictIn(spec: Spec): Promise<string>;
  explain(spec: Spec): Promise<Making>;
  /** A WebP of one stage, counted from 0. */
  renderStage(spec: Spec, index: number, width: number, legend: boolean): Promise<Buffer>;
  assess(spec: Spec): Promise<Assessment>;
  /** Specs whose themes come from an operator's library. */
  planOwn(library: Source, request: DayRequest, seeds: string[]): Promise<Spec[]>;
}

/** What making and keeping maps takes. */
export interface Services {
  archive: Archive;
  maker: MapMaker;
}

export type Task = keyof MapMaker;

/** A hurried map maker gave up on a map that needs many attempts. */
export class SlowMapError extends Error {}

/** A map maker that works on the calling thread. `beforeRetry` may throw, to give up on a map. */
export function createMapMaker(beforeRetry?: () => void): MapMaker {
  const make = (spec: Spec, record: boolean): Explanation =>
    makeMap(GENERATORS[resolveKind(spec.kind)], spec, { beforeRetry, record });
  const generateMap = (spec: Spec): GameMap => make(spec, false).map;
  return {
    describe: async (spec) => mapToJson(generateMap(spec)),
    render: async (spec, ending, options) => exportMap(generateMap(spec), ending, options),
    assess: async (spec) => assess(generateMap(spec)),
    planOwn: async (library, request, seeds) => specsFrom(library, request, seeds),
    conflictIn: async (spec) => conflictIn(spec),

    async renderCard(spec, look) {
      const png = await exportMap(generateMap(spec), 'png', { ...look, width: CARD_WIDTH });
      return lightened(png, 'jpeg', CARD_WIDTH);
    },

    async explain(spec) {
      const { map, decisions, stages } = make(spec, true);
      return {
        choices: choicesOf(map, decisions),
        stages: stages.map((stage) => {
          const { title, text, method } = stage;
          return { title, text, method, legend: legendEntries(map, stage).map(forPage) };
        }),
      };
    },

    async renderStage(spec, index, width, legend) {
      const { map, stages } = make(spec, true);
      if (!stages[index]) throw new InputError(`This map has only ${stages.length} stages.`);
      return renderStage(map, stages[index], { width, legend, format: 'webp' });
    },
  };
}

export const localMapMaker = createMapMaker();

/** A map maker that hands every call to one function. */
export function makerOver<Calls = MapMaker>(
  run: (task: Task, args: unknown[]) => Promise<unknown>,
): Calls {
  const calls = (Object.keys(localMapMaker) as Task[]).map((task) => [
    task,
    (...args: unknown[]) => run(task, args),
  ]);
  return Object.fromEntries(calls) as Calls;
}

export function perform(maker: MapMaker, task: Task, args: unknown[]): Promise<unknown> {
  return (maker[task] as (...given: unknown[]) => Promise<unknown>)(...args);
}
