/** The item that scores highest; the first of any that tie, and none if all score `-Infinity`. */
export function best<Item>(
  items: readonly Item[],
  scoreOf: (item: Item) => number,
): Item | undefined {
  let [chosen, highest]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const score = scoreOf(item);
    if (score > highest) [chosen, highest] = [item, score];
  }
  return chosen;
}

export function cheapest<Item>(
  items: readonly Item[],
  costOf: (item: Item) => number,
): Item | undefined {
  return best(items, (item) => -costOf(item));
}
