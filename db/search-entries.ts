import { gunzipSync } from 'node:zlib';
import type { MapJson } from '../src/generate.ts';

interface SearchEntry {
  name: string;
  /** The name, and the same as it may be typed: Pitzins for Pitzin’s. */
  words: string;
}

/** Capitalised inside a sentence, or before a comma at the start of one. */
const PROPER_NOUN = /(?<=[^.!?] )\p{Lu}\p{L}+|\p{Lu}\p{L}+(?=[,:])/gu;

export function withoutApostrophes(text: string): string {
  return text.replace(/['’‘ʼ`´]/g, '');
}

/** All that a map can be found by, its title first. */
export function searchEntriesOf({ title, caption, places, regions, spec }: MapJson): SearchEntry[] {
  const names = [title, ...[...places, ...regions].map(({ name }) => name)];
  // The land's own name may stand nowhere but in the caption.
  const others = (caption.match(PROPER_NOUN) ?? []).filter(
    (word) => !names.some((name) => name.includes(word)),
  );
  return [...new Set([...names, ...others, spec.seed])].map((name) => {
    const forms = [name, withoutApostrophes(name), name.replaceAll('-', '')];
    return { name, words: [...new Set(forms)].join(' ') };
  });
}

/** The same for a stored map, as JSON. A map that cannot be read must not stop a migration. */
export function searchEntriesIn(packed: Buffer): string {
  try {
    return JSON.stringify(searchEntriesOf(JSON.parse(gunzipSync(packed).toString()) as MapJson));
  } catch {
    return '[]';
  }
}
