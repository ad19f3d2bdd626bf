import type { Random } from '../../../random/random.ts';
import { inProse } from '../../../words/english.ts';
import { atMost, type Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { echoes } from '../../../words/names.ts';
import { HEADING_PHRASES } from './heading-phrases.ts';
import type { Naming } from './naming.ts';

export interface Headings {
  title: string;
  caption: string;
  motto: string;
}

/** Writes what stands over and around the map. The writer must know its names. */
export function headingsOf(naming: Naming, writer: Writer, random: Random): Headings {
  const write = (symbol: string, accept?: (draft: string) => boolean): string | undefined =>
    writer.with(random.fork(symbol), { rules: HEADING_PHRASES }).write(symbol, accept);
  const { name } = naming.centrepiece;
  const fits = atMost(LIMITS.caption);
  return {
    title: naming.title ?? write('journey', atMost(LIMITS.title)) ?? name,
    caption:
      write('caption', (draft) => fits(draft) && !echoes(draft, name)) ??
      write('caption', fits) ??
      `The road to ${inProse(name)}.`,
    motto: write('inscription') ?? 'the road is longer than the map admits',
  };
}
