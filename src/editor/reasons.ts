import { FACTS } from '../spec/kinds.ts';
import { counted, listed } from '../words/english.ts';
import { sumOf, type Metric } from './metrics.ts';
import { centrepieceOf, type Remembered } from './novelty.ts';
import { gradesOf, type Marked } from './taste.ts';

const MOST_MERITS = 2;
/** Only a metric that is good in itself is praised, however poor the other candidates were. */
const PRAISEWORTHY_GRADE = 0.7;
/** Among fewer maps than this, to be new is no feat. */
const FEWEST_TO_STAND_OUT_FROM = 5;

const percent = (share: number): string => `${Math.round(share * 100)}%`;

const PRAISE: Record<Metric, (value: number, map: Marked) => string> = {
  detour: (times) => `a route ${times.toFixed(1)} times as long as the crow flies`,
  branches: (count) => `${counted(count, 'side way')} to explore`,
  deadEnds: (count) =>
    count === 0 ? 'having no empty dead end' : `having only ${counted(count, 'empty dead end')}`,
  used: (share) => `ways that pass near ${percent(share)} of what there is to see`,
  blank: () => 'leaving little of the sheet blank',
  land: (share) => `room to roam on ${percent(share)} of the sheet`,
  water: (share, { theme }) =>
    `${Object.values(theme).some((value) => /lava|volcan/.test(value)) ? 'water or lava' : 'water'} over ${percent(share)} of the sheet`,
  cover: (_, { spec }) => FACTS[spec.kind].editor.coverPraise ?? 'its wealth of cover',
  rock: () => 'its high country',
  shore: () => 'its long and winding shores',
  balance: () => 'its even mix of terrain',
  spread: () => 'places spread far across the sheet',
  elbowRoom: () => 'giving each place room of its own',
  centrality: () => 'a centrepiece that stands well in from the edge',
};

/** What set the first of a ranked field above the others, as phrases that can follow "chosen for". */
export function reasonsFor(field: readonly Marked[], memory: readonly Remembered[]): string[] {
  const [winner] = field;
  const everyGrade = field.map(gradesOf);
  const merits = everyGrade[0]
    .map(({ metric, grade, weight }, index) => {
      const usual = sumOf(everyGrade.map((grades) => grades[index].grade)) / field.length;
      return { metric, grade, lead: (grade - usual) * weight };
    })
    .filter(({ grade, lead }) => grade >= PRAISEWORTHY_GRADE && lead > 0)
    .sort((a, b) => b.lead - a.lead)
    .slice(0, MOST_MERITS)
    .map(({ metric }) => PRAISE[metric](winner.metrics[metric], winner));
  return [...merits, ...freshness(field, memory)];
}

export function sentenceOf(candidates: number, reasons: readonly string[]): string {
  const why = reasons.length > 0 ? listed(reasons) : 'the best score all round';
  return `Chosen from ${candidates} candidates for ${why}.`;
}

function freshness(
  [winner, ...others]: readonly Marked[],
  memory: readonly Remembered[],
): string[] {
  if (memory.length < FEWEST_TO_STAND_OUT_FROM) return [];
  const maps = `the ${memory.length} maps nearest in date`;
  if (others.every(({ novelty }) => novelty < winner.novelty)) {
    return [`being the least like ${maps}`];
  }
  if (FACTS[winner.spec.kind].editor.featureIsMinor) return [];
  const isNew = memory.every((other) => centrepieceOf(other) !== centrepieceOf(winner));
  return isNew ? [`a centrepiece found on none of ${maps}`] : [];
}
