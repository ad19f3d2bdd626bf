import type { Hemisphere } from '../../src/editor/rota.ts';
import type { Source } from '../../src/planner/syntax.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES, type Kind, type StyleName } from '../../src/spec/types.ts';

/** What the operator asks of the editor. */
export interface Policy {
  kinds: readonly Kind[];
  styles: readonly StyleName[];
  hemisphere: Hemisphere;
  /** The operator's own planning library. */
  themes?: Source;
  /** How many candidates are in the map maker at once. The gallery's visitors wait behind no more. */
  atOnce: number;
}

export const USUAL_POLICY: Policy = {
  kinds: KINDS,
  styles: STYLES,
  hemisphere: 'north',
  atOnce: 1,
};
