// Adds the fingerprints of a new kind or version. It never changes one that is there.
import { readFileSync, writeFileSync } from 'node:fs';
import { parsePermalink } from '../../src/spec/permalink.ts';
import { fingerprintOf, PERMALINKS } from './cases.ts';

const file = new URL('fingerprints.json', import.meta.url);
const fingerprints = JSON.parse(readFileSync(file, 'utf8'));
for (const link of PERMALINKS) fingerprints[link] ??= fingerprintOf(parsePermalink(link).spec);
writeFileSync(file, `${JSON.stringify(fingerprints, null, 2)}\n`);
