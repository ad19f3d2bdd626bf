import { Command } from 'commander';
import type { Archive } from '../db/archive.ts';
import { wallClock } from '../jobs/calendar.ts';
import { repetitionIn } from '../jobs/editor/choose.ts';
import { kindsBeside } from '../jobs/editor/day-request.ts';
import { InputError } from '../src/errors.ts';
import { EXAMPLE_LINK, parsePermalink, permalinkOf } from '../src/spec/permalink.ts';
import { isNamedSize } from '../src/spec/resolve.ts';
import { DEFAULT_STYLE } from '../src/styles/facts.ts';
import { readDate } from './dates.ts';
import { peek, withJob } from './job.ts';
import { loadSettings, type Settings } from './settings.ts';

interface Flags {
  remove?: string;
  json?: boolean;
}

const USAGE = `hinterland pin 2027-03-14 "${EXAMPLE_LINK}"`;

export function pinCommand(): Command {
  return new Command('pin')
    .description('have a map of your own choice published on a date; alone, list the pins')
    .argument('[date]', 'year first, as in 2027-03-14')
    .argument('[permalink]', "the map's link, in quotes; its style is kept")
    .option('--remove <date>', 'give a date back to the editor')
    .option('--json', 'list the pins as JSON')
    .action(async (first: string | undefined, second: string | undefined, flags: Flags) => {
      const settings = loadSettings();
      if (first === undefined) {
        return flags.remove === undefined
          ? list(settings, flags)
          : remove(settings, readDate(flags.remove));
      }
      if (flags.remove !== undefined)
        throw new InputError('--remove takes a date and nothing else.');
      if (second === undefined) throw new InputError(`Give a date and a permalink: ${USAGE}`);
      const [date, link] = first.includes('/map/') ? [second, first] : [first, second];
      await pin(settings, readDate(date), link);
    });
}

async function pin(settings: Settings, date: string, link: string): Promise<void> {
  const { spec, style = DEFAULT_STYLE, colours, grid, bare } = parsePermalink(link);
  if (spec.size && !isNamedSize(spec.size)) {
    throw new InputError(
      `The gallery cannot show the size ${spec.size}: use small, medium or large.`,
    );
  }
  const today = wallClock(new Date(), settings.schedule.timeZone).date;
  if (date < today) throw new InputError(`${date} is past: today is ${today}.`);

  await withJob(settings, async ({ archive, maker }) => {
    const map = await maker.assess(spec);
    const { theme, title } = map;
    const replaced = archive.transaction(() => {
      refuseIfPublished(archive, date);
      const earlier = archive.pins.get(date);
      archive.pins.set({ date, spec, style, theme, title });
      return earlier;
    });
    const instead = replaced ? `, in place of ${permalinkOf(replaced.spec, replaced.style)}` : '';
    console.log(`Pinned ${title} to ${date}${instead}.`);
    const doubts = [
      (colours || grid || bare) &&
        "a day keeps the link's style, but not its colours, grid or bare",
      map.indecency && `it has the word "${map.indecency}"`,
      repetitionIn(archive, map, date),
      kindsBeside(archive, date).includes(spec.kind) && 'a day next to it has the same kind',
    ];
    for (const doubt of doubts.filter(Boolean)) console.log(`Note that ${doubt}.`);
  });
}

function remove(settings: Settings, date: string): void {
  const removed = peek(settings, (archive) => {
    refuseIfPublished(archive, date);
    return archive.pins.remove(date);
  });
  if (!removed) throw new InputError(`${date} has no pin. "hinterland pin" lists them.`);
  console.log(`The editor will choose the map for ${date}.`);
}

function list(settings: Settings, { json }: Flags): void {
  const pins = (peek(settings, (archive) => archive.pins.waiting()) ?? []).map(
    ({ date, spec, style, title }) => {
      return { date, spec, title, permalink: (settings.url ?? '') + permalinkOf(spec, style) };
    },
  );
  if (json) return console.log(JSON.stringify(pins, null, 2));
  if (pins.length === 0) console.log(`No map is pinned. To pin one: ${USAGE}`);
  for (const { date, title, permalink } of pins) console.log(`${date}  ${title}  ${permalink}`);
}

function refuseIfPublished({ days }: Archive, date: string): void {
  const day = days.get(date);
  if (day) throw new InputError(`${date} is already published, as ${day.title}.`);
}
