import capitals from '../../../generated/fonts/im-fell-english-sc-400-normal.ts';
import italic from '../../../generated/fonts/im-fell-english-400-italic.ts';
import roman from '../../../generated/fonts/im-fell-english-400-normal.ts';
import { Font } from './font.ts';

export const FELL = {
  roman: new Font(roman),
  italic: new Font(italic),
  capitals: new Font(capitals),
};
