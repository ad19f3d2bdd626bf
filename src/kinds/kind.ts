import type { Metric } from '../editor/metrics.ts';
import type { StageRecorder } from '../map/stages.ts';
import type { GameMap } from '../map/types.ts';
import type { Source } from '../planner/syntax.ts';
import type { Random } from '../random/random.ts';
import type { Parameter } from '../spec/parameters.ts';
import type { Difficulty, Spec } from '../spec/types.ts';
import type { TraitTable } from '../themes/trait-facts.ts';
import type { AnyTheme, Setting } from '../themes/traits.ts';

/** What one version of a kind takes. A released one never changes, and the next takes all that it took. */
export interface VersionFacts {
  traits: TraitTable;
  /** What each named size means, in cells. */
  sizes: Record<Setting['size'], readonly [width: number, height: number]>;
  /** Options of its own, in the order that a permalink gives them. */
  parameters?: Readonly<Record<string, Parameter>>;
  /** Why options that are each valid cannot be had together, with what would fit; nothing if they can. */
  conflictIn?: (spec: Spec) => string | undefined;
  /** The size that its parameters call for, where none is given. */
  sizeFor?: (spec: Spec) => Setting['size'] | undefined;
  /** Takes out of a seed's text what should make no difference, before it is spelled. */
  foldSeed?: (text: string) => string;
}

/** How a kind of map is walked. Lengths are in cells. */
export interface WalkRules {
  /** How far one can see, and how deep into a wood, a cliff or a house. */
  sight: number;
  depth: number;
  /** A place is reached from within this many steps. */
  reach: number;
  /** Steps in a second. */
  pace: number;
  afloat?: boolean;
}

/** What is known of a kind without making a map. Pages load it, so it imports no builder, words or planning library. */
export interface KindFacts<Map extends GameMap = GameMap> {
  /** Its place in lists. The first is the default kind. */
  order: number;
  /** From version 1 on. */
  versions: readonly VersionFacts[];
  underground: boolean;
  /** The endings that it offers besides those of every kind. */
  files?: readonly 'uvtt'[];
  /** Its land is open country or sea, over which hexes may be ruled. */
  hexes?: boolean;
  playersView(map: Map): Map;
  walk: WalkRules;
  site: {
    /** `enter` is the text of a link into it, and `summary` its method in a sentence. */
    label: string;
    enter: string;
    summary: string;
    /** The traits that shape the land more than they dress it. A remix in another theme keeps them if it can. */
    shaping: readonly string[];
    /** For each `trait` or `trait=value` whose own name would puzzle a visitor. */
    plainWords: Partial<Record<string, string>>;
    /** A link may name any step of the making-of up to this, even on a map that leaves some out. */
    linkedSteps?: number;
  };
  editor: {
    /** The trait that a map is remembered by, and those that give it its shape and colours. */
    feature: string;
    looks: readonly string[];
    /** The feature is not the map's centrepiece. */
    featureIsMinor?: boolean;
    /** Otherwise ice is measured as water. */
    iceIsCover?: boolean;
    coverPraise?: string;
    /**
     * Set against the kind's survey. A metric earns nothing at `poor`, and its whole weight at
     * `good`; either may be the larger. One that is left out does not count.
     */
    standards: Partial<Record<Metric, readonly [poor: number, good: number, weight: number]>>;
  };
}

/** With its facts, all that a version needs to settle a map's theme and size. */
export interface VersionPlan extends Pick<Spec, 'kind' | 'version'> {
  library: Source;
}

/** The plan of a version that another kind can lead into. */
export interface TitledPlan<Theme = AnyTheme> extends VersionPlan {
  /** The title that `make` gives, from the stream of words alone. */
  title(theme: Theme, words: Random): string;
}

/** What a kind is asked to make, with nothing left open. */
export interface MapRequest<Theme = AnyTheme> {
  spec: Spec;
  width: number;
  height: number;
  theme: Theme;
  difficulty: Difficulty;
  recorder: StageRecorder;
  /** Called after each failed attempt. It may throw, to give up. */
  beforeRetry?: () => void;
}

export type Made<Map extends GameMap> = Omit<Map, 'spec' | 'theme' | 'difficulty'>;

/** Every version of one kind. */
export type KindGenerator<Map extends GameMap = GameMap> = readonly (VersionPlan & {
  /** Builds the land from `random.fork('land')`, and words it from `random.fork('words')`. */
  make(request: MapRequest<Map['theme']>, random: Random): Made<Map>;
})[];
