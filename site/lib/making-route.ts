import type { MapJson } from '../../src/generate.ts';
import { quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import type { Gallery } from '../gallery.ts';
import { pathUnder, readAddress, withQuery, type Address } from './addresses.ts';
import { inPlainWords, type PlainDecision } from './decisions.ts';
import { permalinkPicture, SHEET } from './pictures.ts';
import { fileResponse } from './responses.ts';

interface Step {
  title: string;
  text: string;
  path: string;
  /** The first step has the planner's decisions instead. */
  image?: string;
}

export interface MakingView {
  address: Address;
  map: MapJson;
  decisions: PlainDecision[];
  steps: Step[];
  /** The index of the step to show. */
  at: number;
}

/** Answers anything under /making: with a stage's picture, or the step that its page should show. */
export async function answerMaking(
  request: Request,
  gallery: Gallery,
): Promise<Response | MakingView> {
  const url = new URL(request.url);
  const address = readAddress(url.pathname + url.search);
  const { spec, style, ending } = address;
  const { decisions, stages } = await gallery.explain(spec);

  const diagram = pathUnder('making', { spec, style: 'painted', ending: 'webp' });
  const steps = [
    {
      title: 'The theme',
      text: 'Before any land is made, a planner settles the theme, one trait at a time. Each choice narrows those that follow, so that the whole hangs together.',
    },
    ...stages.map((stage, index) => ({ ...stage, image: withQuery(diagram, { step: index + 2 }) })),
    {
      title: 'Names and ink',
      text: 'The places are named in one invented tongue, the story is written from what is really there, and the sheet is drawn and lettered.',
      image: permalinkPicture(spec, style).src,
    },
  ].map((step, index) => ({
    ...step,
    path: withQuery(pathUnder('making', address), { step: index > 0 ? index + 1 : undefined }),
  }));

  const asked = url.searchParams.get('step') || '1';
  const at = steps.findIndex((_, index) => String(index + 1) === asked);
  if (at < 0) {
    throw new NoSuchMapError(`There is no step ${quote(asked)}: choose 1 to ${steps.length}.`);
  }
  if (ending) {
    if (ending !== 'webp' || !stages[at - 1]) {
      throw new NoSuchMapError(`Steps 2 to ${stages.length + 1} have a picture, as .webp.`);
    }
    return fileResponse(
      request,
      await gallery.renderStage(spec, at - 1, SHEET.width),
      'image/webp',
    );
  }
  const map = await gallery.describe(spec);
  return { address, map, decisions: inPlainWords(map, decisions), steps, at };
}
