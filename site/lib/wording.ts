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
