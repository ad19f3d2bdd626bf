import roman from '../../generated/fonts/kalam-400-normal.ts';
import bold from '../../generated/fonts/kalam-700-normal.ts';
import capitals from '../../generated/fonts/skranji-400-normal.ts';
import { Font } from '../shared/lettering/font.ts';
import type { Typefaces } from '../shared/lettering/typefaces.ts';

/** A slanting hand serves as the italic, in a weight that stands out from hatching. */
export const HAND_LETTERING: Typefaces = {
  roman: new Font(roman),
  italic: new Font(bold),
  capitals: new Font(capitals),
  scale: 0.92,
};
