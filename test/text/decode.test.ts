import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/text/decode.ts';

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

test('encoding, byte-order mark and line endings change nothing', async () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab #\té山🌲\uFFFD') });
  await fc.assert(
    fc.property(fc.array(line), (rest) => {
      const lines = ['first', ...rest];
      for (const encode of ENCODERS) {
        for (const mark of ['', '\uFEFF']) {
          for (const ending of ['\n', '\r\n', '\r']) {
            expect(decodeText(encode(mark + lines.join(ending)), 'a.txt')).toBe(lines.join('\n'));
          }
        }
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ['', ''],
  ['\uFEFFone\n\uFEFFtwo', 'one\ntwo'],
  ['one\r\r\ntwo\r\n\x1a', 'one\ntwo\n'],
])('%j reads as %j', (saved, text) => {
  expect(decodeText(Buffer.from(saved), 'a.txt')).toBe(text);
});

test.each([
  [
    'a code page',
    Buffer.from('one\r\ncafé!', 'latin1'),
    'a.txt:2:4: this character is not valid UTF-8',
  ],
  ['cut UTF-16', Buffer.from('\uFEFFone', 'utf16le').subarray(0, -1), 'a.txt:1:3: '],
  [
    'a stray zero',
    Buffer.from('a long line of text,\nand\0 more'.padEnd(40)),
    'a.txt:2:4: found a zero byte',
  ],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'not UTF-8 or UTF-16 text'],
  [
    'a picture',
    Buffer.from('89504e470d0a1a0a0000000d49484452000000000000', 'hex'),
    'not UTF-8 or UTF-16 text',
  ],
])('refuses %s', (_, bytes, message) => {
  expect(() => decodeText(bytes, 'a.txt')).toThrow(message);
});
