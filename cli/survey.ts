import { availableParallelism } from 'node:os';
import { Command } from 'commander';
import { mapAtOnce } from '../jobs/editor/at-once.ts';
import type { MapMaker } from '../jobs/map-maker.ts';
import { contactSheet, type Tile } from '../src/draw/contact-sheet.ts';
import { plotSurvey } from '../src/draw/plot.ts';
import { METRIC_NAMES, METRICS, type Metric } from '../src/editor/metrics.ts';
import { surveyOf, type Survey } from '../src/editor/survey.ts';
import { InputError } from '../src/errors.ts';
import { choose, quote } from '../src/spec/choice.ts';
import { withMapMaker } from './job.ts';
import { specOf, withMapOptions, type MapFlags } from './map-options.ts';
import { wholeNumber } from './numbers.ts';
import { imageFormatOf, save, showProgress } from './output.ts';

interface Flags extends MapFlags {
  count: number;
  seed: string;
  axes: string;
  json?: boolean;
  out?: string;
  extremes?: string;
}

const EXTREMES = 12;
const TILE_WIDTH_PX = 320;
const WORKERS = Math.min(availableParallelism(), 4);

export function surveyCommand(): Command {
  return withMapOptions(new Command('survey'))
    .description('measure many unchosen maps, and show how their metrics and traits are spread')
    .option('--count <maps>', 'how many', wholeNumber(1, 10_000), 200)
    .option('--seed <text>', 'the seeds are this and a number', 'survey')
    .option('--json', "print JSON, with every map's metrics")
    .option('--out <file>', 'draw an expressive-range plot, as png, webp or jpg')
    .option('--axes <x,y>', `the plot's axes, from ${METRIC_NAMES.join(', ')}`, 'used,detour')
    .option('--extremes <file>', `draw the best and worst ${EXTREMES} as a contact sheet`)
    .action(survey);
}

async function survey(flags: Flags): Promise<void> {
  const { count, seed, out, extremes } = flags;
  const axes = readAxes(flags.axes);
  // A wrong ending should be refused before the long work, not after it.
  for (const file of [out, extremes]) if (file !== undefined) imageFormatOf(file);
  const specs = Array.from({ length: count }, (_, index) =>
    specOf(flags, `${seed}-${index + 1}`, 'latest'),
  );

  await withMapMaker({ workers: WORKERS }, async (maker) => {
    const result = surveyOf(await withProgress(specs, (spec) => maker.assess(spec)));
    console.log(flags.json ? JSON.stringify(result, null, 2) : report(result));
    const write = (file: string, image: Buffer): void => {
      save(file, image);
      if (!flags.json) console.log(`Wrote ${file}`);
    };
    if (out) write(out, await plotSurvey(result, axes, imageFormatOf(out)));
    if (extremes) {
      write(extremes, await contactSheet(await tilesOf(result, maker), imageFormatOf(extremes)));
    }
  });
}

function readAxes(text: string): [Metric, Metric] {
  const names = text.split(',');
  if (names.length !== 2) {
    throw new InputError(`--axes takes two metrics, such as water,cover, not ${quote(text)}.`);
  }
  return [choose('metric', names[0], METRIC_NAMES), choose('metric', names[1], METRIC_NAMES)];
}

function withProgress<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  let done = 0;
  return mapAtOnce(items, WORKERS, async (item) => {
    const result = await work(item);
    showProgress(++done, items.length);
    return result;
  });
}

function tilesOf({ maps }: Survey, maker: MapMaker): Promise<Tile[]> {
  const ends = [...maps.entries()].filter(
    ([rank]) => rank < EXTREMES || rank >= maps.length - EXTREMES,
  );
  return withProgress(ends, async ([rank, { spec, quality }]) => ({
    image: await maker.render(spec, 'png', { width: TILE_WIDTH_PX }),
    caption: `No. ${rank + 1} of ${maps.length}, at ${quality.toFixed(2)}: ${spec.seed}`,
  }));
}

function report({ kind, count, metrics, traits, indecent, repeatedTitles }: Survey): string {
  const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;
  const row = (name: string, cells: string[], note = ''): string =>
    `${name.padEnd(12)}${cells.map((cell) => cell.padStart(8)).join('')}  ${note}`.trimEnd();
  const notes: Record<string, string> = { ...METRICS, quality: 'the mark for all of these' };
  const metricRows = Object.entries(metrics).map(([name, figures]) =>
    row(
      name,
      Object.values(figures).map((figure) => figure.toFixed(2)),
      notes[name],
    ),
  );
  const traitRows = Object.entries(traits).map(([trait, shares]) => {
    const values = Object.entries(shares).sort(([, a], [, b]) => b - a);
    const seen = values.filter(([, share]) => share > 0);
    const unseen = values.slice(seen.length).map(([value]) => value);
    const never = unseen.length > 0 ? `; never ${unseen.join(', ')}` : '';
    return `${trait.padEnd(12)}${seen.map(([value, share]) => `${value} ${percent(share)}`).join(', ')}${never}`;
  });
  return [
    [row(`${count} ${kind}`, Object.keys(metrics.quality)), ...metricRows].join('\n'),
    traitRows.join('\n'),
    `${percent(indecent)} would be dropped for a word, and ${percent(repeatedTitles)} repeat a title.`,
  ].join('\n\n');
}
