import type { Writer } from './grammar.ts';

/** So many words together are noticed when they come again. */
const RUN = 4;

function runsOf(text: string): string[] {
  return text.split(/(?<=\.) /).flatMap((sentence) => {
    const words = sentence.toLowerCase().split(/[ ,.:;]+/);
    return Array.from({ length: Math.max(1, words.length - RUN) }, (_, first) =>
      words.slice(first, first + RUN).join(' '),
    );
  });
}

/** What has been said of one map so far, so that it need not say the same again. */
export class RepeatAvoider {
  readonly #said = new Set<string>();

  /** The draft that fits and repeats least; undefined if none fits, or if no rule suits the map. */
  say(writer: Writer, symbol: string, limit: number = Infinity): string | undefined {
    return this.#best(writer, symbol, limit, Infinity);
  }

  /** As `say`, for what is better left out than repeated. */
  sayIfNew(writer: Writer, symbol: string, limit: number): string | undefined {
    return this.#best(writer, symbol, limit, 1);
  }

  /** One symbol after another, leaving out those that have nothing to say in the room left. */
  passage(writer: Writer, symbols: readonly string[], limit: number): string {
    return symbols
      .reduce((text, symbol) => {
        const next = this.say(writer, symbol, limit - text.length);
        return next ? `${text}${next} ` : text;
      }, '')
      .trimEnd();
  }

  #best(writer: Writer, symbol: string, limit: number, tooMany: number): string | undefined {
    let best: string | undefined;
    let fewest = tooMany;
    writer.write(symbol, (draft) => {
      if (draft.length > limit) return false;
      const repeats = runsOf(draft).filter((run) => this.#said.has(run)).length;
      if (repeats < fewest) [best, fewest] = [draft, repeats];
      return repeats === 0;
    });
    for (const run of best ? runsOf(best) : []) this.#said.add(run);
    return best;
  }
}
