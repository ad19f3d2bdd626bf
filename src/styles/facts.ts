export interface StyleFacts {
  /** Ends the sentence "Then it is all…". */
  finish: string;
  /** A smaller sheet is drawn this wide and shrunk, or hatching would turn to moiré and small letters to mud. */
  leastWidth: number;
  /** It has no colour, and so is saved in one channel. */
  grey?: boolean;
  /** It is dark, with its lamps painted in, so that a virtual table should add no light. */
  dark?: boolean;
}

/** A line for each folder beside this file. The first is the default. */
const FACTS = {
  painted: { finish: 'painted', leastWidth: 800 },
  ink: { finish: 'drawn in ink', leastWidth: 1400, grey: true },
  night: { finish: 'painted by night', leastWidth: 800, dark: true },
  antique: { finish: 'engraved and tinted by hand', leastWidth: 1400 },
  woodcut: { finish: 'cut in wood and printed', leastWidth: 800 },
  mosaic: { finish: 'laid in mosaic', leastWidth: 1200 },
  oil: { finish: 'painted in oils', leastWidth: 800 },
} satisfies Record<string, StyleFacts>;

export type StyleName = keyof typeof FACTS;
export const STYLE_FACTS: Record<StyleName, StyleFacts> = FACTS;
export const STYLES = Object.keys(FACTS) as readonly StyleName[];
export const [DEFAULT_STYLE] = STYLES;
