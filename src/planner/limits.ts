/** What a library may hold. Past any of these it is refused before the work is done. */
export const LIMITS = {
  /** In all of its files together. */
  characters: 500_000,
  /** Characters in one name. */
  name: 100,
  /** Brackets and prefixes inside one another. */
  nesting: 64,
  /** Of one action or state. */
  parameters: 16,
  /** States, counted once for each choice of their values. */
  facts: 20_000,
  /** Actions, counted once for each choice of their parameters. */
  groundActions: 20_000,
  /** Operators and facts in all ground conditions and effects; a wildcard counts all it matches. */
  groundTerms: 1_000_000,
  weight: 1_000_000,
} as const;
