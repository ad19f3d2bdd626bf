import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';
import simplify from 'simplify-js';
import { mix } from '../src/geometry/point.ts';
import { EM, type FontData } from '../src/styles/shared/lettering/font.ts';

const { resolve } = createRequire(import.meta.url);

/** How far, at the size of `EM`, the fine outline and the rough one may stray. */
const TOLERANCES = [1.3, 11];
const LAST_CHARACTER = 0x2300;

/** The source of a module that holds a face of Fontsource's, named as in `im-fell-english-400-italic`. */
export function fontModule(name: string): string {
  const [, family, variant] = /^(.*)-(\d+-\w+)$/.exec(name) ?? [];
  const file = `@fontsource/${family}/files/${family}-latin-${variant}.woff`;
  const font = opentype.parse(new Uint8Array(readFileSync(resolve(file))).buffer);
  const inEms = (units: number = 0): number => Number((units / font.unitsPerEm).toFixed(4));
  const characters = Array.from({ length: LAST_CHARACTER }, (_, code) =>
    String.fromCodePoint(code),
  ).filter((character) => font.charToGlyphIndex(character) > 0);
  const data: FontData = { glyphs: {}, kerning: {} };
  for (const character of ['', ...characters]) {
    const glyph = character ? font.charToGlyph(character) : font.glyphs.get(0);
    const [outline, rough] = TOLERANCES.map((tolerance) =>
      simplified(glyph.getPath(0, 0, EM).commands, tolerance),
    );
    data.glyphs[character] = [inEms(glyph.advanceWidth), outline, rough];
    for (const next of character ? characters : []) {
      const kerning = inEms(font.getKerningValue(glyph, font.charToGlyph(next)));
      if (kerning) data.kerning[character + next] = kerning;
    }
  }
  const licence = readFileSync(resolve(`@fontsource/${family}/LICENSE`), 'utf8');
  return `/*! Outlines from @fontsource/${family}.\n${licence}*/\nexport default ${JSON.stringify(JSON.stringify(data))} as string;\n`;
}

/** Worn type has hundreds of tiny curves, which are slow to stroke and too small to see. */
function simplified(commands: readonly opentype.PathCommand[], tolerance: number): number[][] {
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
  return rings.map((ring) =>
    simplify(ring, tolerance, true)
      .flatMap(({ x, y }) => [Math.round(x), Math.round(y)])
      .map((value, at, all) => value - (all[at - 2] ?? 0)),
  );
}
