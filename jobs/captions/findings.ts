import { InputError } from '../../src/errors.ts';

const MOST_NAMED = 50;

export interface Place {
  offset: number;
}

/** A message, which is a function where it is costly and may never be shown. */
type Words = string | (() => string);

/** A captions file that cannot be used. */
export class CaptionsError extends InputError {
  readonly faults: string[];
  readonly warnings: string[];

  constructor(faults: string[], warnings: string[]) {
    super(faults.join('\n'));
    this.faults = faults;
    this.warnings = warnings;
  }
}

/** Gathers what is wrong with a file, so that all of it can be told at once, by line and column. */
export class Findings {
  readonly #source: string;
  readonly #file: string;
  readonly #faults: [Place, Words][] = [];
  readonly #warnings: [Place, Words][] = [];

  constructor(source: string, file: string) {
    this.#source = source;
    this.#file = file;
  }

  fault(place: Place, words: Words): void {
    this.#faults.push([place, words]);
  }

  warn(place: Place, words: Words): void {
    this.#warnings.push([place, words]);
  }

  warnings(): string[] {
    return this.#lines(this.#warnings);
  }

  error(): CaptionsError {
    return new CaptionsError(this.#lines(this.#faults), this.warnings());
  }

  throwIfFaulty(): void {
    if (this.#faults.length > 0) throw this.error();
  }

  #lines(findings: [Place, Words][]): string[] {
    const inOrder = findings.toSorted(([a], [b]) => a.offset - b.offset);
    const named = inOrder.slice(0, MOST_NAMED).map(([{ offset }, words]) => {
      const lines = this.#source.slice(0, offset).split('\n');
      const place = `${lines.length}:${lines[lines.length - 1].length + 1}`;
      const text = typeof words === 'string' ? words : words();
      return `${this.#file}:${place}: ${text}${text.endsWith('?') ? '' : '.'}`;
    });
    const more = findings.length - named.length;
    return [...new Set(named), ...(more > 0 ? [`${this.#file}: and ${more} more.`] : [])];
  }
}
