import type { Guard, ReefPlace, Sight } from '../map.ts';
import type { Unnamed } from '../../../map/types.ts';
import { contentsOf } from '../../../missions/contents.ts';
import { missionOf, type Mission } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { Difficulty } from '../../../spec/types.ts';
import type { ReefTheme } from '../themes.ts';

/** A place that has yet to find its spot. */
export interface Call extends Omit<Unnamed<ReefPlace>, 'x' | 'y' | 'stand' | 'span'> {
  zone: number;
}

export interface Quest {
  /** In the order of the key. */
  calls: Call[];
  gates: { guard: Guard; needs: string[] }[];
}

const FEWEST_PLACES: Record<ReefTheme['size'], number> = { small: 7, medium: 8, large: 10 };
const GUARDS: readonly Guard[] = ['boom', 'fort', 'whirlpool', 'guardian', 'pilot'];

const ANYWHERE: Sight[] = ['lighthouse', 'wreck', 'castaways', 'inn', 'sea-arch', 'observatory'];
const SIGHTS: Record<ReefTheme['waters'], Sight[]> = {
  tropical: [
    'giant-clam',
    'stilt-hut',
    'step-temple',
    'drowned-temple',
    'idols',
    'siren-rock',
    'pagoda',
    'ruined-keep',
  ],
  volcanic: [
    'forge',
    'geyser',
    'idols',
    'crystals',
    'colossus',
    'drowned-temple',
    'wizard-tower',
    'giant-bones',
  ],
  kelp: [
    'abbey',
    'stone-circle',
    'ruined-keep',
    'siren-rock',
    'giant-bones',
    'drowned-temple',
    'wizard-tower',
    'stilt-hut',
  ],
  ice: [
    'beset-ship',
    'giant-bones',
    'crystals',
    'stone-circle',
    'geyser',
    'colossus',
    'wizard-tower',
  ],
};
/** Where a treasure may lie. */
const HIDING_PLACES: Record<ReefTheme['waters'], Sight[]> = {
  tropical: ['hoard', 'skull-rock', 'step-temple', 'wreck', 'idols', 'pagoda', 'ruined-keep'],
  volcanic: [
    'hoard',
    'skull-rock',
    'idols',
    'colossus',
    'crystals',
    'wizard-tower',
    'giant-bones',
    'wreck',
  ],
  kelp: [
    'hoard',
    'skull-rock',
    'ruined-keep',
    'stone-circle',
    'wreck',
    'abbey',
    'giant-bones',
    'lighthouse',
  ],
  ice: ['hoard', 'skull-rock', 'beset-ship', 'giant-bones', 'crystals', 'colossus', 'stone-circle'],
};
const HUMBLE: readonly Sight[] = ['castaways', 'inn', 'harbour', 'stilt-hut'];

/** The mission, with rewards added to fill the sheet, and what stands and waits at each place. */
export function questOf(
  theme: ReefTheme,
  difficulty: Difficulty,
  mostGates: number,
  random: Random,
): Quest | undefined {
  const mission = missionOf(difficulty, { mostGates }, random.fork('mission'));
  const needed = mission.flatMap(({ needs }) => needs);
  const stops = withRewards(mission, FEWEST_PLACES[theme.size]);
  const contents = contentsOf(
    stops.map(({ id, from, objective }) => ({
      objective,
      neighbours: stops.flatMap((other, index) =>
        other.id === from || other.from === id ? index : [],
      ),
    })),
    difficulty,
    random.fork('contents'),
  );
  if (!contents) return undefined;

  const stream = random.fork('sights');
  const last = stream.pick(HIDING_PLACES[theme.waters]);
  const others = stream.shuffled(
    [...SIGHTS[theme.waters], ...ANYWHERE].filter((sight) => sight !== last),
  );
  const sights: Sight[] = ['harbour', ...others.slice(0, stops.length - 2), last];
  const grand = sights.findIndex((sight) => !HUMBLE.includes(sight));
  const centrepiece = stream.chance(0.5) ? grand : stops.length - 1;
  const idOf = (objective: number): string =>
    `p${stops.findIndex(({ id }) => id === objective) + 1}`;
  const guards = random.fork('guards').shuffled(GUARDS);
  return {
    calls: stops.map(({ id, objective, zone }, index) => ({
      id: idOf(id),
      role:
        objective === 'start' || objective === 'goal'
          ? objective
          : needed.includes(id) || mission[id]?.main || index === grand
            ? 'call'
            : 'reward',
      objective,
      content: contents[index],
      centrepiece: index === centrepiece,
      sight: sights[index],
      zone,
    })),
    gates: mission
      .filter(({ needs }) => needs.length > 0)
      .map(({ needs }, index) => ({ guard: guards[index], needs: needs.map(idOf) })),
  };
}

type Stop = Pick<Call, 'objective' | 'zone'> & { id: number; from: number };

function withRewards(mission: Mission, fewest: number): Stop[] {
  const stops: Stop[] = mission.map(({ id, from, zone, type }) => ({
    id,
    from,
    zone,
    objective: type,
  }));
  const thresholds = mission.filter(({ main, type }) => main && type !== 'goal');
  while (stops.length < fewest) {
    const { id, zone } = thresholds[stops.length % thresholds.length];
    stops.push({ id: stops.length, from: id, zone });
  }
  return stops.sort((a, b) => a.zone - b.zone);
}
