import { capitalise } from '../../src/words/english.ts';

/** `flooded-vault` becomes `flooded vault`. */
export const spoken = (value: string): string => value.replaceAll('-', ' ');

/** As many whole sentences as fit or, failing that, words. */
export function cutTo(most: number, text: string): string {
  if (text.length <= most) return text;
  const start = text.slice(0, most - 1);
  return /^.*[.!?](?= )/s.exec(start)?.[0] ?? `${start.replace(/\s+\S*$/, '')}…`;
}

/** The planner's messages are written for a terminal: `biome=polar` becomes `biome “polar”`. */
export function asSentence(message: string): string {
  if (!message.startsWith('no theme has')) return capitalise(message);
  const plain = message.replace(
    /(\w+)=([\w-]+)/g,
    (_, trait, value) => `${trait} “${spoken(value)}”`,
  );
  return `${capitalise(plain)}.`;
}
