import { isDeepStrictEqual } from 'node:util';
import type { Edition } from '../db/archive.ts';
import { chooseMap, repetitionIn, type Choice } from './editor/choose.ts';
import { kindsBeside } from './editor/day-request.ts';
import type { Policy } from './editor/policy.ts';
import type { Services, MapMaker } from './map-maker.ts';

export const PUBLISHED_WIDTH_PX = 1600;

export interface DraftEdition extends Edition {
  /** False if, since the choice began, a pin or another process's day has overtaken it. */
  stillStands(): boolean;
}

/** Chooses and draws a date's map, and stores nothing. */
export async function prepareEdition(
  services: Services,
  policy: Policy,
  date: string,
): Promise<DraftEdition> {
  const { archive, maker } = services;
  const [pin, neighbours] = [archive.pins.get(date), kindsBeside(archive, date)];
  const choice = await chooseMap(services, policy, date);
  const [map, png] = await Promise.all([maker.describe(choice.spec), drawPublished(maker, choice)]);
  const hasNewTwin = (): boolean =>
    kindsBeside(archive, date).some(
      (kind, side) => kind === choice.spec.kind && kind !== neighbours[side],
    );
  const stillStands = (): boolean =>
    isDeepStrictEqual(archive.pins.get(date), pin) &&
    (pin !== undefined || !(hasNewTwin() || repetitionIn(archive, { ...map, ...choice }, date)));
  return { map, png, style: choice.style, verdict: choice.verdict, stillStands };
}

export function drawPublished(maker: MapMaker, { spec, style }: Choice): Promise<Buffer> {
  return maker.render(spec, 'png', { style, width: PUBLISHED_WIDTH_PX });
}
