import type { Point } from '../geometry/point.ts';
import { capitalise, counted, listed, plural } from '../words/english.ts';
import { TILE, type TileName } from './tiles.ts';

type Lines = readonly (readonly Point[])[];

/** A map part-made, for showing how it came about. The parts are drawn in this order. */
export interface Stage {
  title: string;
  /** A few sentences on what this step did to this map. */
  text: string;
  /** The technique's name, for those who would look it up. */
  method?: string;
  /** A number for each cell, shown from dark to light. */
  field?: ArrayLike<number>;
  /** A value of `TILE` for each cell. */
  tiles?: Uint8Array;
  /** The one sort of tile that `field` shades. Without it, the field shows through them all. */
  shaded?: TileName;
  /** Faint lines of construction. */
  guides?: Lines;
  /** Lines that cannot be crossed. */
  barriers?: Lines;
  lines?: Lines;
  dots?: readonly Point[];
  gates?: readonly Point[];
  legend?: Legend;
}

export const MARKS = ['guides', 'barriers', 'lines', 'dots', 'gates'] as const;
export type Mark = (typeof MARKS)[number];

/** What each part of a stage means at that step. */
export interface Legend extends Partial<Record<Mark, string>> {
  field?: readonly [dark: string, light: string];
  tiles?: Partial<Record<TileName, string>>;
}

/** Keeps the stages of a map as it is made. A closed one, which is the usual, costs nothing. */
export class StageRecorder {
  stages: Stage[] = [];
  readonly #open: boolean;

  constructor(open: boolean) {
    this.#open = open;
  }

  /**
   * `stageAfter` gives nothing if its step changed nothing. It must draw no random numbers, or the
   * map would depend on being watched.
   */
  add(stageAfter: (previous: Stage) => Stage | undefined): void {
    if (!this.#open) return;
    const stage = stageAfter(this.stages.at(-1) ?? { title: '', text: '' });
    if (stage) this.stages.push(structuredClone({ ...stage, legend: legendOf(stage) }));
  }
}

/** A stage's legend, less whatever its picture does not show. */
export function legendOf(stage: Stage): Legend {
  const { legend = {}, field, tiles, shaded } = stage;
  const shown: Legend = {};
  if (field && legend.field) shown.field = legend.field;
  if (tiles && legend.tiles) {
    const isShown = (name: TileName): boolean =>
      tiles.includes(TILE[name]) && !(field && name === shaded);
    shown.tiles = Object.fromEntries(
      Object.entries(legend.tiles).filter(([name]) => isShown(name as TileName)),
    );
  }
  for (const mark of MARKS) if (stage[mark]?.length && legend[mark]) shown[mark] = legend[mark];
  return shown;
}

/** How many of a stage's cells are of one sort. */
export function areaOf({ tiles }: Pick<Stage, 'tiles'>, tile: number): number {
  return tiles?.reduce((area, own) => area + Number(own === tile), 0) ?? 0;
}

/** Joins sentences, leaving out those whose condition failed. */
export function prose(...sentences: (string | false | undefined)[]): string {
  return sentences.flatMap((sentence) => (sentence ? capitalise(sentence) : [])).join(' ');
}

/** "a bridge", "three bridges", "40 bridges". */
export function amount(count: number, noun: string): string {
  return count > 12 ? `${count} ${plural(noun)}` : counted(count, noun);
}

/** "a bridge and two fords", leaving out what there is none of. Empty if there is nothing. */
export function amounts(counts: Record<string, number>): string {
  return listed(
    Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? amount(count, noun) : [])),
  );
}

/** How many things there are of each type that has a noun, by that noun. */
export function tally<Type extends string>(
  types: readonly Type[],
  nouns: Partial<Record<Type, string>>,
): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const type of types) {
    const noun = nouns[type];
    if (noun) counts[noun] = (counts[noun] ?? 0) + 1;
  }
  return counts;
}

/** The `most` largest counts, largest first. */
export function commonest(counts: Record<string, number>, most: number): Record<string, number> {
  const ranked = Object.entries(counts).sort(([, one], [, other]) => other - one);
  return Object.fromEntries(ranked.slice(0, most));
}
