import type { Archive } from '../../db/archive.ts';
import type { Candidate, Verdict } from '../../db/verdicts.ts';
import type { Assessment } from '../../src/editor/assess.ts';
import type { DayRequest } from '../../src/editor/own-themes.ts';
import { reasonsFor, sentenceOf } from '../../src/editor/reasons.ts';
import { ranked } from '../../src/editor/taste.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import type { Spec, StyleName } from '../../src/spec/types.ts';
import { dailySeed } from '../seeds.ts';
import type { Services } from '../map-maker.ts';
import { mapAtOnce } from './at-once.ts';
import { requestFor, memoryOf } from './day-request.ts';
import type { Policy } from './policy.ts';

/** How many fit candidates a day is chosen from. One that is dropped is replaced. */
export const CANDIDATES = 16;
const MOST_SEEDS = 4 * CANDIDATES;

export interface Choice {
  spec: Spec;
  style: StyleName;
  /** Absent if the operator pinned the map. */
  verdict?: Verdict;
}

type Dropped = Extract<Candidate, { dropped: string }>;

/** A date's pin, or else the best of its candidates. The same archive and policy give the same choice. */
export async function chooseMap(services: Services, policy: Policy, date: string): Promise<Choice> {
  const pin = services.archive.pins.get(date);
  if (pin) return { spec: pin.spec, style: pin.style };

  const { style, ...request } = requestFor(services.archive, policy, date);
  const { fit, dropped } = await gather(services, policy, request, date);
  if (fit.length === 0) {
    const last = dropped.at(-1)?.dropped ?? 'the themes gave no plan';
    throw new Error(`No ${request.kind} of ${MOST_SEEDS} was fit to publish (last: ${last}).`);
  }
  const memory = memoryOf(services.archive, date);
  const field = ranked(fit, memory);
  const marked = field.map(({ spec, title, score, quality, novelty }) => {
    return { spec, title, score, quality, novelty };
  });
  const [{ spec, score, metrics }] = field;
  const verdict = {
    score,
    metrics,
    reasons: reasonsFor(field, memory),
    compared: memory.map((map) => map.date),
    candidates: [...marked, ...dropped],
  };
  return { spec, style, verdict };
}

/** Why a day has the map it has, in a sentence. */
export function whyChosen({ verdicts, pins, days }: Archive, date: string): string | undefined {
  const verdict = verdicts.get(date);
  if (verdict) return sentenceOf(verdict.candidates.length, verdict.reasons);
  return pins.get(date) && days.get(date) ? 'Picked by hand for this day.' : undefined;
}

/** How a map would repeat another day, if it would. */
export function repetitionIn(
  { days, pins }: Archive,
  { spec, title }: Pick<Assessment, 'spec' | 'title'>,
  date: string,
): string | undefined {
  const sameTitle = pins.otherDateWith(title, date);
  if (sameTitle) return `${sameTitle} has the same title`;
  const sameSeed = [...days.withSeed(spec.seed), ...pins.waiting()].find(
    (other) => other.spec.seed === spec.seed && other.date !== date,
  );
  return sameSeed && `${sameSeed.date} has the same seed`;
}

async function gather(
  services: Services,
  { themes, atOnce }: Policy,
  request: DayRequest,
  date: string,
): Promise<{ fit: Assessment[]; dropped: Dropped[] }> {
  const { kind, biomes, season } = request;
  const seeds = Array.from({ length: MOST_SEEDS }, (_, candidate) =>
    dailySeed(services.archive.installation.salt, date, candidate),
  );
  const [fit, dropped]: [Assessment[], Dropped[]] = [[], []];
  while (fit.length < CANDIDATES && seeds.length > 0) {
    const batch = seeds.splice(0, CANDIDATES - fit.length);
    const specs = themes
      ? await services.maker.planOwn(themes, request, batch)
      : batch.map((seed) =>
          resolveSpec({ kind, version: 'latest', seed, theme: { biome: biomes[0], season } }),
        );
    for (const result of await mapAtOnce(specs, atOnce, (spec) => examine(services, spec, date))) {
      if ('dropped' in result) dropped.push(result);
      else fit.push(result);
    }
  }
  return { fit, dropped };
}

async function examine(
  { archive, maker }: Services,
  spec: Spec,
  date: string,
): Promise<Assessment | Dropped> {
  let map: Assessment;
  try {
    map = await maker.assess(spec);
  } catch (error) {
    // One seed that trips a generator should not cost the day, and would trip it on every retry.
    return { spec, dropped: `it could not be made: ${(error as Error).message}` };
  }
  const fault = map.indecency
    ? `it has the word "${map.indecency}"`
    : repetitionIn(archive, map, date);
  return fault ? { spec, dropped: fault } : map;
}
