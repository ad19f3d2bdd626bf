import type { RegionLabel } from '../../../scene/scene.ts';

import type { Halo } from '../lettering/text.ts';
import type { Palette } from '../palette/palette.ts';

interface NameInks {
  colour: string;
  halo: Halo;
}

/** The colours of a sheet's frame and lettering. */
export interface Inks {
  paper: string;
  line: string;
  lettering: string;
  frame: string;

  badge: readonly [disc: string, figure: string];
  /** If it is not the colour of a place's figure. */
  gateLetter?: string;
  /** Its `line` is for a rose that lies on the map. */
  compass: { pale: string; dark: string; minor: string; line: string };
  placeName: NameInks;
  /** Underground, for a name on a room's floor, if that is unlike one on rock. */
  floorName?: NameInks;
  regionName(label: RegionLabel): NameInks;
}

/** On rock, whose palette is then given, names are pale. */
export function placeInks(colour: string, halo: string, rock?: Palette): NameInks {
  return {
    colour: rock ? '#fdf3d6' : colour,
    halo: { colour: rock?.crevice ?? halo, width: 0.27, opacity: 0.92 },
  };
}

export function isOpenWater({ role, liquid }: RegionLabel): boolean {
  return role === 'sea' || (role === 'lake' && liquid === 'water');
}

export function waterInks({ role }: RegionLabel, colour: string, halo: string): NameInks {
  return { colour, halo: { colour: halo, width: 0.2, opacity: role === 'lake' ? 0.9 : 0.7 } };
}

export function regionInks(colour: string, halo: string): NameInks {
  return { colour, halo: { colour: halo, width: 0.28, opacity: 0.95 } };
}
