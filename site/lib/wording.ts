import type { Kind } from '../../src/spec/types.ts';

export const KIND_WORDS: Record<Kind, { name: string; enter: string; summary: string }> = {
  wilds: {
    name: 'Wilds',
    enter: 'Go out into the wilds',
    summary:
      'A path along a Hilbert curve guides cellular automata, which lay down cliffs, water and woods.',
  },
  realm: {
    name: 'Realm',
    enter: 'Enter the realm',
    summary:
      'Noise is raised round a sketch of the quest, and rain cuts the rivers. Its towns and caves are maps too.',
  },
  cave: {
    name: 'Cave',
    enter: 'Go down into the cave',
    summary:
      'Chambers are laid out along the quest, joined by winding passages and worn into shape.',
  },
  dungeon: {
    name: 'Dungeon',
    enter: 'Go down into the dungeon',
    summary:
      'Rooms and corridors follow the quest’s graph, with each key on the near side of its door.',
  },
  reef: {
    name: 'Reef',
    enter: 'Sail out to the reef',
    summary:
      'Gradient noise grows coral round islands, and a course is charted through open water.',
  },
  town: {
    name: 'Town',
    enter: 'Go into the town',
    summary:
      'Streets run along the edges of Voronoi cells, and the blocks between are cut into lots.',
  },
};

/** `flooded-vault` becomes `flooded vault`. */
export const spoken = (value: string): string => value.replaceAll('-', ' ');

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** As many whole sentences as fit or, failing that, words. */
export function cutTo(most: number, text: string): string {
  if (text.length <= most) return text;
  const start = text.slice(0, most - 1);
  return /^.*[.!?](?= )/s.exec(start)?.[0] ?? `${start.replace(/\s+\S*$/, '')}…`;
}

export const allOf = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

/** The planner's messages are written for a terminal: `biome=polar` becomes `biome “polar”`. */
export function asSentence(message: string): string {
  if (!message.startsWith('no theme has')) return capitalised(message);
  const plain = message.replace(
    /(\w+)=([\w-]+)/g,
    (_, trait, value) => `${trait} “${spoken(value)}”`,
  );
  return `${capitalised(plain)}.`;
}
