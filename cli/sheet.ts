import { randomUUID } from 'node:crypto';
import { Command } from 'commander';
import { contactSheet, type Tile } from '../src/draw/contact-sheet.ts';
import { renderImage } from '../src/draw/image.ts';
import { WIDTHS } from '../src/draw/options.ts';
import { generateMap } from '../src/generate.ts';
import { resolveKind } from '../src/spec/kinds.ts';
import { lookOf, withLookOptions, type LookFlags } from './look-options.ts';
import { specOf, withMapOptions, type MapFlags } from './map-options.ts';
import { wholeNumber } from './numbers.ts';
import { imageFormatOf, save, showProgress } from './output.ts';

interface Flags extends MapFlags, LookFlags {
  count: number;
  seed?: string;
  width: number;
  out: string;
}

export function sheetCommand(): Command {
  return withLookOptions(withMapOptions(new Command('sheet')))
    .description('draw a contact sheet of unchosen maps, each over its seed')
    .option('--count <maps>', 'how many', wholeNumber(1, 200), 24)
    .option('--seed <text>', 'the seeds are this and a number (default: a random one)')
    .option('--width <pixels>', 'of each map', wholeNumber(WIDTHS.least, 1000), 400)
    .option('--out <file>', 'ending in png, webp, jpg or jpeg', 'sheet.png')
    .action(sheet);
}

async function sheet(flags: Flags): Promise<void> {
  const { count, width, out, seed = randomUUID().slice(0, 4) } = flags;
  const format = imageFormatOf(out);
  const look = await lookOf(flags, resolveKind(flags.kind));
  const tiles: Tile[] = [];
  while (tiles.length < count) {
    const map = generateMap(specOf(flags, `${seed}-${tiles.length + 1}`, 'latest'));
    tiles.push({
      image: await renderImage(map, { ...look, width }),
      caption: `${map.spec.seed}: ${map.title}`,
    });
    showProgress(tiles.length, count);
  }
  save(out, await contactSheet(tiles, format));
  console.log(`Wrote ${out}`);
}
