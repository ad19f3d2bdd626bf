import { InputError } from '../errors.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const SAVE_AS_UTF8 = 'save it as UTF-8';
/** Rarer zero bytes than this, in what is otherwise UTF-8, are damage. */
const BYTES_PER_ZERO = 16;

/**
 * The text of a file as an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Lines end in `\n`. A legacy code page is refused, because any guess at which one could be wrong.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = tidy(new TextDecoder(encoding).decode(bytes));
  if (text.includes('\0')) {
    throw new InputError(
      `${file}:${placeOf('\0', text)}: found a zero byte, so this is not UTF-8 or UTF-16 text; ${SAVE_AS_UTF8}`,
    );
  }
  if (!isWellFormed(bytes, encoding)) {
    throw new InputError(
      `${file}:${placeOf('\uFFFD', text)}: this character is not valid ${encoding.toUpperCase()}; ` +
        `the file is damaged or in a legacy code page, so ${SAVE_AS_UTF8}`,
    );
  }
  return text;
}

function placeOf(character: string, text: string): string {
  const lines = text.slice(0, text.indexOf(character)).split('\n');
  return `${lines.length}:${lines[lines.length - 1].length + 1}`;
}

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-8 text has no zero bytes. In UTF-16 they are the high half of every ASCII character.
  let oddLead = 0;
  bytes.forEach((byte, index) => {
    if (byte === 0) oddLead += index % 2 === 1 ? 1 : -1;
  });
  if (oddLead === 0 || bytes.length % 2 === 1) return 'utf-8';
  const fewZeros = Math.abs(oddLead) * BYTES_PER_ZERO < bytes.length;
  if (fewZeros && isWellFormed(bytes, 'utf-8')) return 'utf-8';
  return oddLead > 0 ? 'utf-16le' : 'utf-16be';
}

function isWellFormed(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Marks also turn up inside files that were joined, and DOS tools end a file with Ctrl-Z. */
function tidy(text: string): string {
  const clean = text.replaceAll('\uFEFF', '').replace(/\r\r\n|\r\n?/g, '\n');
  return clean.endsWith('\x1a') ? clean.slice(0, -1) : clean;
}
