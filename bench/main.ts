// Usage: npm run bench [-- PART...]
import { cpus } from 'node:os';
import { archivePages } from './archive.ts';
import { crowd } from './crowd.ts';
import { againstPeers, scaling } from './generation.ts';
import { printRow } from './measure.ts';
import { memory } from './memory.ts';
import { pictures } from './pictures.ts';

const TABLES = { generation: againstPeers, scaling, pictures, archive: archivePages };
const PARTS = [...Object.keys(TABLES), 'crowd', 'memory'];
const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (asked.some((part) => !PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const [part, rows] of Object.entries(TABLES)) {
  if (!asked.includes(part)) continue;
  console.log(
    '\n| Work | Ours | Against | Theirs | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- | --- |',
  );
  for await (const row of rows()) printRow(row);
}
if (asked.includes('crowd')) await crowd();
if (asked.includes('memory')) await memory();
