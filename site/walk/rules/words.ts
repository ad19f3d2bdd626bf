import { distance } from '../../../src/geometry/point.ts';
import type { Place } from '../../../src/map/types.ts';
import { inProse, listed } from '../../../src/words/english.ts';
import type { Happening, Journey } from './journey.ts';
import { centreOf } from './level.ts';

/** What is told to the traveller. `news` is what has changed in the quest. */
export interface Tale {
  heading: string;
  text: string;
  news?: string;
}

const BEARINGS = 'east south-east south south-west west north-west north north-east'.split(' ');
/** The most steps, as a multiple of par, that earn three stars and two. */
const STARS = [1.25, 1.8];
const VERDICTS = ['By the scenic route', 'Well found', 'Like a local'];

const namesOf = (places: readonly Place[]): string =>
  listed(places.map(({ name }) => inProse(name)));

export function taleOf(journey: Journey, happening: Happening): Tale {
  const { gates, keys, manner } = journey.level;
  const barrier = manner.afloat ? 'pass' : 'gate';
  if (happening.type === 'place') {
    const { place, first, opened } = happening;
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
  const { gate } = happening;
  if (happening.type === 'passed') {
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
    news: missing.map(({ note }) => note).join(' · '),
  };
}

/** "Seek the Old Mill, to the north-east" */
export function errandOf(journey: Journey, aim: Place): string {
  if (journey.score !== undefined) return 'The quest is done';
  const [[x, y], [aimX, aimY]] = [journey.at, centreOf(aim)];
  const eighths = Math.round((Math.atan2(aimY - y, aimX - x) * 4) / Math.PI);
  const near = distance(journey.at, centreOf(aim)) < journey.level.manner.sight / 2;
  const verb = aim === journey.level.goal ? 'Reach' : 'Seek';
  return `${verb} ${inProse(aim.name)}, ${near ? 'just' : 'to the'} ${BEARINGS.at(eighths)}`;
}

export interface Result {
  verdict: string;
  stars: string;
  summary: string;
  share: string;
}

export function resultOf(journey: Journey, par: number, link: string): Result {
  const { map, manner } = journey.level;
  const steps = journey.score ?? journey.steps;
  const earned = 1 + STARS.filter((most) => steps <= most * par).length;
  const stars = '★'.repeat(earned).padEnd(VERDICTS.length, '☆');
  const against = steps === par ? 'exactly par' : `${steps - par} over a par of ${par}`;
  return {
    verdict: steps === par ? 'Not a step wasted' : VERDICTS[earned - 1],
    stars,
    summary: `${steps} steps, ${against}. You found ${journey.visited.size} of ${map.places.length} places.`,
    share: `I ${manner.afloat ? 'sailed' : 'walked'} “${map.title}” in ${steps} steps (par ${par}) ${stars} ${link}`,
  };
}
