import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';
import simplify from 'simplify-js';
import { mix } from '../../../geometry/point.ts';
import { polygon } from '../../../scene/path.ts';

const FILES = {
  roman: '@fontsource/im-fell-english/files/im-fell-english-latin-400-normal.woff',
  italic: '@fontsource/im-fell-english/files/im-fell-english-latin-400-italic.woff',
  capitals: '@fontsource/im-fell-english-sc/files/im-fell-english-sc-latin-400-normal.woff',
};
export type Face = keyof typeof FILES;

/** The size at which outlines are kept, and how far at that size the fine and the rough may stray. */
export const EM = 400;
const TOLERANCES = [1.3, 11];

export interface Glyph {
  id: string;
  outline: string;
  /** Good enough for a halo. */
  rough: string;
  /** In ems. */
  advance: number;
}

const fonts = new Map<Face, opentype.Font>();
const kerns = new Map<string, number>();
const glyphs = new Map<string, Glyph>();

function fontOf(face: Face): opentype.Font {
  let font = fonts.get(face);
  if (!font) {
    const file = readFileSync(createRequire(import.meta.url).resolve(FILES[face]));
    fonts.set(face, (font = opentype.parse(new Uint8Array(file).buffer)));
  }
  return font;
}

export function hasGlyph(face: Face, character: string): boolean {
  return fontOf(face).charToGlyphIndex(character) > 0;
}

export function glyphOf(face: Face, character: string): Glyph {
  const id = `${face[0]}${character.codePointAt(0)}`;
  let glyph = glyphs.get(id);
  if (!glyph) {
    const font = fontOf(face);
    const source = font.charToGlyph(character);
    const { commands } = source.getPath(0, 0, EM);
    const [outline, rough] = TOLERANCES.map((tolerance) => simplified(commands, tolerance));
    glyphs.set(
      id,
      (glyph = { id, outline, rough, advance: (source.advanceWidth ?? 0) / font.unitsPerEm }),
    );
  }
  return glyph;
}

/** The type's worn edges have hundreds of tiny curves, which are slow to stroke and too small to see. */
function simplified(commands: readonly opentype.PathCommand[], tolerance: number): string {
  const rings: { x: number; y: number }[][] = [];
  for (const command of commands) {
    if (command.type === 'Z') continue;
    if (command.type === 'M') rings.push([]);
    const ring = rings[rings.length - 1];
    if (command.type === 'Q') {
      const from = ring[ring.length - 1];
      for (const share of [0.25, 0.5, 0.75]) {
        const on = (start: number, pull: number, end: number): number =>
          mix(mix(start, pull, share), mix(pull, end, share), share);
        ring.push({ x: on(from.x, command.x1, command.x), y: on(from.y, command.y1, command.y) });
      }
    }
    ring.push(command);
  }
  return rings
    .map((ring) => polygon(simplify(ring, tolerance, true).map(({ x, y }) => [x, y])))
    .join('');
}

/** In ems. */
export function kerning(face: Face, left: string, right: string): number {
  const key = face[0] + left + right;
  let kern = kerns.get(key);
  if (kern === undefined) {
    const font = fontOf(face);
    kerns.set(
      key,
      (kern =
        font.getKerningValue(font.charToGlyph(left), font.charToGlyph(right)) / font.unitsPerEm),
    );
  }
  return kern;
}
