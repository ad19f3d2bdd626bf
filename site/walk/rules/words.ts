import type { Place } from '../../../src/map/types.ts';
import { inProse, listed } from '../../../src/words/english.ts';
import type { StepEvent, Journey } from './journey.ts';
import { centreOf } from './level.ts';

/** What is told to the traveller. `news` is what has changed in the quest. */
export interface Narration {
  heading: string;
  text: string;
  news?: string;
}

const BEARINGS = 'east south-east south south-west west north-west north north-east'.split(' ');
/** The most steps, as a multiple of par, that earn three stars and two. */
const STARS = [1.25, 1.8];
const VERDICTS = ['By the scenic route', 'Well found', 'Like a local'];

export const HOW = {
  keys: 'Walk with the arrow keys or W, A, S and D, or click a spot. The black arrow points to what you seek. M shows the whole map.',
  touch: 'Tap a spot to go there, or hold and lead. The arrow points to what you seek.',
};

const namesOf = (places: readonly Place[]): string =>
  listed(places.map(({ name }) => inProse(name)));

export function narrationOf(journey: Journey, stepEvent: StepEvent): Narration {
  const { gates, keys, rules } = journey.level;
  const barrier = rules.afloat ? 'pass' : 'gate';
  if (stepEvent.type === 'place') {
    const { place, first, opened } = stepEvent;
    const helped = gates.find(({ needs }) => first && needs.includes(place));
    const isNeeded = keys.includes(place);
    const what = isNeeded ? `a ${barrier}` : `a side ${barrier}`;
    const news =
      opened.length > 0
        ? `${isNeeded ? 'That is what you came for' : 'A lucky find'}: ${what} will open now.`
        : helped &&
          `One step nearer to opening ${what}. It also needs ${namesOf(journey.missing(helped))}.`;
    return { heading: place.name, text: place.text, news };
  }
  const { gate } = stepEvent;
  if (stepEvent.type === 'passed') {
    return {
      heading: `The ${barrier} opens`,
      text: `Your visit to ${namesOf(gate.needs)} has seen to that.`,
    };
  }
  const missing = journey.missing(gate);
  const aside = missing.every((key) => keys.includes(key)) ? '' : ' Your goal lies another way.';
  return {
    heading: `The ${barrier} is shut`,
    text: `It opens once you have been to ${namesOf(missing)}.${aside}`,
  };
}

/** What is told on coming to a map, for the first time or again. */
export function arrivalOf({ level, place, steps }: Journey, how?: string): Narration {
  return steps === 0
    ? { heading: level.start.name, text: level.start.text, news: how }
    : { heading: place?.name ?? level.map.title, text: 'You are back where you were.' };
}

export function startOverOf(isInside: boolean): Narration {
  const where = isInside ? ', on this map alone or on the whole walk' : '';
  return {
    heading: 'Start over?',
    text: `Your steps, your keys and the ground you have seen will be forgotten${where}.`,
  };
}

/** A card's words, for a screen reader. */
export function spoken(words: Narration | Result): string {
  return 'share' in words
    ? `You have reached ${words.heading}. ${words.text} ${words.verdict}: ${words.summary}`
    : `${words.heading}. ${words.text} ${words.news ?? ''}`;
}

/** "Seek the Old Mill, to the north-east" */
export function hintOf(journey: Journey, aim: Place): string {
  if (journey.score !== undefined) return 'The quest is done';
  const [[x, y], [aimX, aimY]] = [journey.at, centreOf(aim)];
  const eighths = Math.round((Math.atan2(aimY - y, aimX - x) * 4) / Math.PI);
  const near = journey.isNear(aim);
  const verb = aim === journey.level.goal ? 'Reach' : 'Seek';
  return `${verb} ${inProse(aim.name)}, ${near ? 'just' : 'to the'} ${BEARINGS.at(eighths)}`;
}

/** Its heading and text are the goal's. */
export interface Result extends Narration {
  verdict: string;
  stars: string;
  summary: string;
  share: string;
}

export function resultOf(journey: Journey, par: number, link: string): Result {
  const { map, rules, goal } = journey.level;
  const steps = journey.score ?? journey.steps;
  const earned = 1 + STARS.filter((most) => steps <= most * par).length;
  const stars = '★'.repeat(earned).padEnd(VERDICTS.length, '☆');
  const against = steps === par ? 'exactly par' : `${steps - par} over a par of ${par}`;
  return {
    heading: goal.name,
    text: goal.text,
    verdict: steps === par ? 'Not a step wasted' : VERDICTS[earned - 1],
    stars,
    summary: `${steps} steps, ${against}. You found ${journey.visited.size} of ${map.places.length} places.`,
    share: `I ${rules.afloat ? 'sailed' : 'walked'} “${map.title}” in ${steps} steps (par ${par}) ${stars} ${link}`,
  };
}
