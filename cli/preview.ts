import { join } from 'node:path';
import { wallClock } from '../jobs/calendar.ts';
import { fillDays } from '../jobs/daily.ts';
import { whyChosen } from '../jobs/editor/choose.ts';
import type { Policy } from '../jobs/editor/policy.ts';
import { comingWeek, withDatabaseCopy } from '../jobs/editor/preview.ts';
import { publishedCopy, publishedImage } from '../jobs/images.ts';
import { contactSheet, type Tile } from '../src/draw/contact-sheet.ts';
import { permalinkOf } from '../src/spec/permalink.ts';
import { peek, TerminalReporter, withMapMaker } from './job.ts';
import { save } from './output.ts';
import type { Settings } from './settings.ts';
import { stopSignal } from './terminal.ts';

const TILE_WIDTH_PX = 600;

/** Writes the coming week's pictures to a folder, and leaves the archive as it was. */
export function preview(settings: Settings, policy: Policy, folder: string): Promise<void> {
  const { schedule, url = '' } = settings;
  const copy = (file: string): void => peek(settings, (archive) => archive.copyDatabase(file));
  return withDatabaseCopy(copy, (archive) =>
    withMapMaker(settings, async (maker) => {
      if (!peek(settings, () => true)) {
        console.log(
          'There is no archive yet, so this is only a sample: a real one has its own seeds.',
        );
      }
      const report = new TerminalReporter(schedule.timeZone);
      report.made = () => undefined;
      const job = { archive, maker, policy, report, signal: stopSignal() };
      const tiles: Tile[] = [];
      for (const date of comingWeek(archive, wallClock(new Date(), schedule.timeZone).date)) {
        await fillDays(job, () => [date]);
        const day = archive.days.get(date);
        if (!day) continue;
        save(join(folder, `${date}.png`), await publishedImage(job, day));
        const image = await publishedCopy(job, day, 'jpeg', TILE_WIDTH_PX);
        tiles.push({ image, caption: `${date}: ${day.title}` });
        const details = [url + permalinkOf(day.spec, day.style), whyChosen(archive, date)];
        console.log([`${date}  ${day.title}`, ...details].join(`\n${' '.repeat(date.length)}  `));
      }
      if (report.failedCount > 0) process.exitCode = 1;
      if (tiles.length === 0) return;
      save(join(folder, 'week.png'), await contactSheet(tiles, 'png'));
      console.log(`Wrote each day, and week.png, to ${folder}. Nothing was stored or posted.`);
    }),
  );
}
