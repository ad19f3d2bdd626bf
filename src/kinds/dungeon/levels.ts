import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Spec } from '../../spec/types.ts';
import type { Chamber } from '../../underground/map.ts';
import { titleOf, titleWordOf } from '../../underground/words/lexicon.ts';
import { inProse } from '../../words/english.ts';
import { PROGRAMMES } from './build/programmes.ts';
import type { RoomUse } from './map.ts';
import type { DungeonTheme } from './themes.ts';
import { BUILDING_LEXICON } from './words/buildings.ts';

/** The blind end of each flight that leaves a level. */
export type StairEnds = Partial<Record<'up' | 'down', Point>>;

/** The theme's own centrepiece, breach and flood are at the bottom. Each level above has another set piece. */
export function themeOfLevel(
  theme: DungeonTheme,
  { level = 1, levels = 1 }: Spec,
  random: Random,
): DungeonTheme {
  const fate = theme.purpose === 'flooded-vault' ? 'flood' : theme.fate;
  if (level === levels) return { ...theme, fate };
  const others = random
    .shuffled(PROGRAMMES[theme.purpose].setPieces)
    .filter((piece) => piece !== theme.wonder);
  return {
    ...theme,
    fate: theme.purpose !== 'flooded-vault' && fate === 'flood' ? 'sealed' : fate,
    breach: 'none',
    wonder: others[(level - 1) % others.length],
  };
}

export function titleOfLevel(
  theme: DungeonTheme,
  level: number,
  levels: number,
  words: Random,
): string {
  if (level === 1) return titleOf(BUILDING_LEXICON, theme, words);
  const word = titleWordOf(theme, words);
  return level === levels
    ? `The Foot of ${word}`
    : level === 2
      ? `Lower ${word}`
      : `Nether ${word}`;
}

/** A place on each flight between levels, which bears the title of the level that it leads to. */
export function stairPlaces(
  spec: Spec,
  ends: StairEnds,
  before: number,
  titleOf: (level: number) => string,
): Chamber<RoomUse>[] {
  const ways = (['up', 'down'] as const).filter((way) => ends[way]);
  return ways.map((way, index) => {
    const [x, y] = (ends[way] as Point).map(Math.floor);
    const level = (spec.level ?? 1) + (way === 'up' ? -1 : 1);
    const name = titleOf(level);
    return {
      id: `p${before + index + 1}`,
      role: 'stairs',
      x,
      y,
      centrepiece: false,
      content: 'quiet',
      use: 'stairs',
      leadsTo: { ...spec, level },
      name,
      note: `Stairs ${way} to level ${level}`,
      text: `Worn steps go ${way}, turn on a landing, and go on ${way} to ${inProse(name)}.`,
    };
  });
}
