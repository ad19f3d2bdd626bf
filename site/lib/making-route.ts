import type { PageLegendEntry } from '../../src/draw/stages/legend.ts';
import { InputError } from '../../src/errors.ts';
import type { MapJson } from '../../src/generate.ts';
import { quote } from '../../src/spec/choice.ts';
import { FACTS, NoSuchMapError } from '../../src/spec/kinds.ts';
import { styleAndColours } from '../../src/spec/look.ts';
import { DEFAULT_STYLE, STYLE_FACTS } from '../../src/styles/facts.ts';
import type { Gallery } from '../gallery.ts';
import { pathUnder, readAddress, withQuery, type Address } from './addresses.ts';
import { inPlainWords, themeText, type PlainDecision } from './decisions.ts';
import { permalinkPicture, SHEET } from './pictures.ts';
import { fileResponse, redirect } from './responses.ts';

interface Step {
  title: string;
  text: string;
  method?: string;
  path: string;
  image: string;
  alt: string;
  /** The first and last steps show the finished map, and have none. */
  legend?: PageLegendEntry[];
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
  const { choices, stages } = await gallery.explain(spec);
  const pathTo = (step: number): string =>
    withQuery(pathUnder('making', address), { step: step > 1 ? step : undefined });

  const count = stages.length + 2;
  const asked = url.searchParams.get('step') || '1';
  const number = /^[1-9]\d*$/.test(asked) ? Number(asked) : Infinity;
  // The last step has no diagram of its own.
  const [last, lastLinked] = [count, FACTS[spec.kind].site.linkedSteps ?? 0].map(
    (of) => of - (ending ? 1 : 0),
  );
  if (number > last && number <= lastLinked) return redirect(pathTo(last), 302);
  if (number > count) {
    throw new NoSuchMapError(`There is no step ${quote(asked)}: choose 1 to ${count}.`);
  }
  if (ending) {
    if (ending !== 'webp' || !stages[number - 2]) {
      throw new NoSuchMapError(`Steps 2 to ${count - 1} have a picture, as .webp.`);
    }
    const picture = await gallery.renderStage(spec, number - 2, SHEET.width, wantsLegend(url));
    return fileResponse(request, picture, 'image/webp');
  }

  const map = await gallery.describe(spec);
  const decisions = inPlainWords(spec.kind, choices);
  const finished = { image: permalinkPicture(spec, styleAndColours(address)).src, alt: map.alt };
  const diagram = pathUnder('making', { spec, style: DEFAULT_STYLE, ending: 'webp' });
  const steps = [
    { title: 'What sort of place?', text: themeText(decisions), ...finished },
    ...stages.map((stage, index) => ({
      ...stage,
      image: withQuery(diagram, { step: index + 2, legend: 0 }),
      alt: `A diagram of the map at this step. ${stage.title}.`,
    })),
    {
      title: 'The finished map',
      text: `Last come the words. The map is named ${map.title}, and each of its ${map.places.length} places gets a name and a few lines to read aloud. Then it is all ${STYLE_FACTS[style].finish} and lettered.`,
      ...finished,
    },
  ].map((step, index) => ({ ...step, path: pathTo(index + 1) }));
  return { address, map, decisions, steps, at: number - 1 };
}

function wantsLegend(url: URL): boolean {
  const given = url.searchParams.get('legend') || '1';
  if (given === '1' || given === '0') return given === '1';
  throw new InputError(`The legend option is 1 or 0, not ${quote(given)}.`);
}
