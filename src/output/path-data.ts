import { eachPart, POINTS_PER_STEP, type Path } from '../scene/path.ts';

const [SPACE, MINUS, POINT, ZERO] = [...' -.0'].map((character) => character.charCodeAt(0));
/** No number, with the space before it, takes more bytes than this. */
const LONGEST_NUMBER = 26;
const decoder = new TextDecoder();
let bytes = new Uint8Array(1 << 16);

/** Writes a number to the nearest of so many parts, a power of ten, and says where it ends. */
function writeNumber(value: number, parts: number, start: number): number {
  let at = start;
  const count = Math.round(value * parts);
  if (count !== (count | 0)) {
    for (const character of String(count / parts)) bytes[at++] = character.charCodeAt(0);
    return at;
  }
  if (count < 0) bytes[at++] = MINUS;
  let rest = Math.abs(count);
  let place = parts;
  while (place * 10 <= rest) place *= 10;
  for (; place >= parts || rest > 0; place /= 10) {
    if (place * 10 === parts) bytes[at++] = POINT;
    const digit = (rest / place) | 0;
    bytes[at++] = ZERO + digit;
    rest -= digit * place;
  }
  return at;
}

/** A path in SVG's notation, which `Path2D` also reads. Writing bytes is several times quicker than joining strings. */
export function pathData(path: Path, decimals: 1 | 2): string {
  const parts = decimals === 1 ? 10 : 100;
  let end = 0;
  eachPart(path, ({ letters, numbers }) => {
    const most = end + letters.length + numbers.length * LONGEST_NUMBER;
    if (most > bytes.length) {
      const written = bytes.subarray(0, end);
      (bytes = new Uint8Array(2 * most)).set(written);
    }
    for (let step = 0, at = 0; step < letters.length; step++) {
      const letter = letters[step];
      const isImplied = letter === 'L' && (letters[step - 1] === 'L' || letters[step - 1] === 'M');
      bytes[end++] = isImplied ? SPACE : letters.charCodeAt(step);
      for (let left = 2 * POINTS_PER_STEP[letter]; left > 0; left--) {
        end = writeNumber(numbers[at++], parts, end);
        if (left > 1) bytes[end++] = SPACE;
      }
    }
  });
  return decoder.decode(bytes.subarray(0, end));
}
