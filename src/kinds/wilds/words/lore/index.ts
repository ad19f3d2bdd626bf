import type { WildsPlace } from '../../map.ts';
import { DWELLINGS } from './dwellings.ts';
import { GIANTS } from './giants.ts';
import { HOLY_PLACES } from './holy-places.ts';
import type { Lore } from './lore.ts';
import { STRONGHOLDS } from './strongholds.ts';
import { TOMBS } from './tombs.ts';
import { WONDERS } from './wonders.ts';
import { WORKS } from './works.ts';

export const LORE: Record<WildsPlace['landmark'], Lore> = {
  ...DWELLINGS,
  ...GIANTS,
  ...HOLY_PLACES,
  ...STRONGHOLDS,
  ...TOMBS,
  ...WONDERS,
  ...WORKS,
};
