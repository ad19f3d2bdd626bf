export interface StyleFacts {
  /** A smaller sheet is drawn this wide and shrunk, or hatching would turn to moiré and small letters to mud. */
  leastWidth: number;
  /** It has no colour, and so is saved in one channel. */
  grey?: boolean;
  /** Its light is painted in, so that a virtual table should add none. */
  lit?: boolean;
}

/** A line for each folder beside this file. The first is the default. */
const FACTS = {
  painted: { leastWidth: 800 },
  ink: { leastWidth: 1400, grey: true },
  night: { leastWidth: 800, lit: true },
} satisfies Record<string, StyleFacts>;

export type StyleName = keyof typeof FACTS;
export const STYLE_FACTS: Record<StyleName, StyleFacts> = FACTS;
export const STYLES = Object.keys(FACTS) as readonly StyleName[];
export const [DEFAULT_STYLE] = STYLES;
