import type { Picture, RealmPlace } from '../map.ts';
import type { Mission, Objective } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { RealmTheme } from '../themes.ts';

import { isWarm } from './plot.ts';

/** A place before it has a site. The mission's come first, in its order. */
export interface Part extends Pick<RealmPlace, 'type' | 'picture'> {
  objective?: Objective;
}

type Biomes = readonly RealmTheme['biome'][];

const FEWEST_PLACES = { small: 8, medium: 10, large: 12 };
const LAIRS: readonly Picture[] = ['watchtower', 'camp', 'graveyard', 'forge'];
/** Each sight, with the biomes it keeps to if it is particular. */
const SIGHTS: readonly (readonly [Picture, Biomes?])[] = [
  ['stone-circle'],
  ['obelisk'],
  ['colossus'],
  ['giant-bones'],
  ['giant-sword'],
  ['observatory'],
  ['inn'],
  ['abbey', ['grassland', 'forest', 'tundra', 'highland', 'taiga']],
  ['pagoda', ['forest', 'rainforest', 'swamp']],
  ['windmill', ['grassland', 'savannah', 'highland', 'swamp']],
  ['crystals', ['polar', 'volcanic', 'badlands', 'desert']],
  ['geyser', ['tundra', 'polar', 'volcanic', 'badlands']],
];
const UNSEEN: Record<Exclude<Part['type'], 'sight'>, Picture> = {
  town: 'village',
  harbour: 'lighthouse',
  cave: 'cave',
  dungeon: 'rock-tomb',
};

const wayInto = (type: keyof typeof UNSEEN): Part => ({ type, picture: UNSEEN[type] });

function seatOf(theme: RealmTheme): Part {
  const { seat, biome } = theme;
  if (seat === 'capital') return { type: 'town', picture: 'capital' };
  if (seat !== 'temple') return { type: 'sight', picture: seat };

  const temple = biome === 'rainforest' || biome === 'swamp' ? 'pagoda' : 'pyramid';
  return { type: 'sight', picture: isWarm(theme) ? temple : 'abbey' };
}

/** What stands at each objective, and then whatever else a realm must have. */
export function castOf(mission: Mission, theme: RealmTheme, random: Random): Part[] {
  const seat = seatOf(theme);
  const sights = random.shuffled(
    SIGHTS.filter(
      ([picture, at]) => picture !== seat.picture && (at?.includes(theme.biome) ?? true),
    ).map(([picture]) => picture),
  );
  const lairs = random.shuffled(LAIRS);
  const cast: Part[] = [];
  const count = (type: Part['type']): number => cast.filter((part) => part.type === type).length;
  const sight = (from: Picture[]): Part => {
    const picture = from.pop() ?? sights.pop();
    return picture ? { type: 'sight', picture } : wayInto('town');
  };
  const partFor = ({ type }: Objective): Part => {
    if (type === 'start') return wayInto('town');
    if (type === 'goal') return seat;
    if (type === 'enemy') return sight(lairs);
    if (type === 'key' && count('town') < 3) return wayInto('town');
    if (type !== 'enter') return sight(sights);
    const lead = count('cave') - count('dungeon') + random.spread(0.5);
    return wayInto(lead > 0 ? 'dungeon' : 'cave');
  };
  for (const objective of mission) cast.push({ ...partFor(objective), objective });

  if (theme.outline !== 'valley') cast.push(wayInto('harbour'));
  for (const type of ['cave', 'dungeon'] as const) if (count(type) === 0) cast.push(wayInto(type));
  while (count('town') < 2) cast.push(wayInto('town'));
  while (cast.length < FEWEST_PLACES[theme.size])
    cast.push(count('town') < 4 && random.chance(0.7) ? wayInto('town') : sight(sights));
  return cast;
}
