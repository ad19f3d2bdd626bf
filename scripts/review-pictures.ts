// Usage: npm run pictures [-- --accept]
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { contactSheet, type Tile } from '../src/draw/contact-sheet.ts';
import { CASES, drawReference, fileOf, FOLDER, hasChanged } from './reference-pictures.ts';

const REVIEW = 'preview/pictures';
const accepts = process.argv.includes('--accept');
let changes = 0;
rmSync(REVIEW, { recursive: true, force: true });
for (const folder of [FOLDER, REVIEW]) mkdirSync(folder, { recursive: true });
for (const [kind, style] of CASES) {
  const [file, fresh] = [fileOf(kind, style), await drawReference(kind, style)];
  if (!(await hasChanged(file, fresh))) continue;
  const stored: Tile[] = existsSync(file) ? [{ image: readFileSync(file), caption: 'Stored' }] : [];
  const review = `${REVIEW}/${kind}-${style}.png`;
  writeFileSync(review, await contactSheet([...stored, { image: fresh, caption: 'Now' }], 'png'));
  if (accepts) writeFileSync(file, fresh);
  console.log(review);
  changes++;
}
const outcome = accepts
  ? 'They are now the references.'
  : 'If they look right, run `npm run pictures -- --accept`.';
console.log(
  changes > 0
    ? `${changes} of ${CASES.length} pictures changed. ${outcome}`
    : 'No picture changed.',
);
