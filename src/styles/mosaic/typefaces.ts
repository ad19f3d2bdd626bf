import cinzel from '../../generated/fonts/cinzel-700-normal.ts';
import marcellus from '../../generated/fonts/marcellus-400-normal.ts';
import { Font } from '../shared/lettering/font.ts';
import type { Typefaces } from '../shared/lettering/typefaces.ts';

const capitals = new Font(cinzel);

/** Every name is in Roman capitals. Only the key has small letters. */
export const TYPEFACES: Typefaces = {
  roman: new Font(marcellus),
  italic: capitals,
  capitals,
  scale: 0.86,
};
