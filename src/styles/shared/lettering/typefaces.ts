import type { Font } from './font.ts';

/** The faces that a style letters with. One font may serve for several. */
export interface Typefaces {
  /** For the key. */
  roman: Font;
  /** For places and waters. */
  italic: Font;
  /** For the title, the centrepiece and stretches of country. */
  capitals: Font;
  /** For numbers and gates' letters. Its figures must be lining ones, or 11 reads as II. */
  figures?: Font;
  /** What the sizes of names are multiplied by, for faces that run large or small. */
  scale?: number;
}
