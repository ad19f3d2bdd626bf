import type { Point } from '../../geometry/point.ts';
import type { Prop } from '../../map/props.ts';
import type { GameMap, Gate, Ground, Place, Region, Unnamed } from '../../map/types.ts';
import type { Landmark, Settlement } from '../../themes/landmarks.ts';
import type { ReefTheme } from './themes.ts';

export const FEET_IN_A_FATHOM = 6;
/** What a reef's tone of 1 is stored as. */
export const FULL_TONE = 35;

/** The set pieces that only a chart has. */
export type Seamark =
  | 'harbour'
  | 'hoard'
  | 'castaways'
  | 'skull-rock'
  | 'idols'
  | 'sea-arch'
  | 'giant-clam'
  | 'drowned-temple'
  | 'siren-rock'
  | 'beset-ship';
export type Sight =
  | Seamark
  | Extract<
      Landmark | Settlement,
      | 'inn'
      | 'lighthouse'
      | 'wreck'
      | 'ruined-keep'
      | 'stone-circle'
      | 'step-temple'
      | 'colossus'
      | 'giant-bones'
      | 'observatory'
      | 'abbey'
      | 'pagoda'
      | 'geyser'
      | 'crystals'
      | 'forge'
      | 'stilt-hut'
      | 'wizard-tower'
    >;

/** Its cell is an anchorage, beside its sight. */
export interface ReefPlace extends Place {
  /** The course puts in at a `call`. A `reward` lies off it. */
  role: 'start' | 'goal' | 'call' | 'reward';
  sight: Sight;
  /** Where the sight stands, and how wide it is in cells. */
  stand: Point;
  span: number;
}

export type Guard = 'boom' | 'fort' | 'whirlpool' | 'guardian' | 'pilot';

export interface ReefGate extends Gate {
  guard: Guard;
  /** The two sides of the pass, the more northerly first. */
  jambs: [Point, Point];
}

/** The course from one call to the next. */
export interface Leg {
  /** The id of the place that it ends at. */
  to: string;
  /** A chain of cubic Bézier curves: a first point, then three more for each. */
  curve: Point[];
  /** How often the ship goes about. */
  tacks: number;
}

export interface Sounding {
  at: Point;
  fathoms: number;
}

export type Creature =
  'dolphins' | 'turtle' | 'ray' | 'sharks' | 'fish' | 'whale' | 'orcas' | 'seals' | 'narwhals';

/** Something afloat, which is no bar to a ship. */
export interface Sighting {
  type: 'ship' | 'boat' | 'hulk' | Creature | Exclude<ReefTheme['monster'], 'none'>;
  at: Point;
  /** Half its width, in cells. */
  size: number;
  facing: -1 | 1;
}

export interface ReefRegion extends Region {
  /** A `lake` is a lagoon. */
  type: 'sea' | 'lake';
}

export interface Waters extends Ground {
  gates: ReefGate[];
  /** Cells to the unit that features are sized in, which is 1 at `medium`. */
  unit: number;
  /** Feet of water. Land is below zero, by its height. */
  depths: Int16Array;
  /** What the noise left after its cut, up to `FULL_TONE`; 0 off the reef. */
  tones: Uint8Array;
  /** The unit vector along which the wind blows. */
  wind: Point;
  rose: { at: Point; radius: number };
  course: Leg[];
  soundings: Sounding[];
  /** What stands on the islands. */
  props: Prop[];
  sightings: Sighting[];
}

/** A chart with no words yet. */
export interface Chart extends Waters {
  places: Unnamed<ReefPlace>[];
  regions: Unnamed<ReefRegion>[];
}

export interface ReefMap extends GameMap, Waters {
  theme: ReefTheme;
  gates: ReefGate[];
  places: ReefPlace[];
  regions: ReefRegion[];
}
