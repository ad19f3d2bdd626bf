import bold from '../../../generated/fonts/libre-caslon-text-700-normal.ts';
import { Font } from './font.ts';

/** Lining figures, for a style whose own faces have none. */
export const FIGURES = new Font(bold);
