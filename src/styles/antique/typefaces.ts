import italic from '../../generated/fonts/im-fell-french-canon-400-italic.ts';
import roman from '../../generated/fonts/im-fell-french-canon-400-normal.ts';
import capitals from '../../generated/fonts/im-fell-french-canon-sc-400-normal.ts';
import { Font } from '../shared/lettering/font.ts';

export const TYPEFACES = {
  roman: new Font(roman),
  italic: new Font(italic),
  capitals: new Font(capitals),
};
