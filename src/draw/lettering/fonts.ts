import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';

const FILES = {
  roman: '@fontsource/im-fell-english/files/im-fell-english-latin-400-normal.woff',
  italic: '@fontsource/im-fell-english/files/im-fell-english-latin-400-italic.woff',
  capitals: '@fontsource/im-fell-english-sc/files/im-fell-english-sc-latin-400-normal.woff',
};
export type Face = keyof typeof FILES;

/** The size at which outlines are kept: large enough for whole numbers to serve. */
export const EM = 400;

export interface Glyph {
  id: string;
  outline: string;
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
    const outline = source.getPath(0, 0, EM).commands.map(pathCommand).join('');
    glyphs.set(
      id,
      (glyph = { id, outline, advance: (source.advanceWidth ?? 0) / font.unitsPerEm }),
    );
  }
  return glyph;
}

function pathCommand(command: opentype.PathCommand): string {
  if (command.type === 'Z') return 'Z';
  const controls =
    command.type === 'C'
      ? [command.x1, command.y1, command.x2, command.y2]
      : command.type === 'Q'
        ? [command.x1, command.y1]
        : [];
  return command.type + [...controls, command.x, command.y].map(Math.round).join(' ');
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
