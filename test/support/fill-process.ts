// Usage: fill-process.ts FOLDER DAYS [STEP]
// Fills the days up to 2026-12-21 as the daily job does, and kills itself outright at STEP.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { Archive } from '../../db/archive.ts';
import { fillDays } from '../../jobs/daily.ts';
import { missingDates } from '../../jobs/due.ts';
import { quickImage, quickMap, quickMapMaker } from './quick-map-maker.ts';

const [folder, days, fatalStep] = process.argv.slice(2);
const reach = (step) => step === fatalStep && process.kill(process.pid, 'SIGKILL');

const { writeFileSync, renameSync } = fs;
fs.writeFileSync = (file, bytes, options) => {
  writeFileSync(file, bytes.subarray(0, bytes.length / 2));
  reach('half-written');
  writeFileSync(file, bytes, options);
  reach('written');
};
fs.renameSync = (from, to) => {
  renameSync(from, to);
  reach('renamed');
};
syncBuiltinESMExports();

// Waits for the word to go, so that rivals really do start together.
console.log('ready');
await process.stdin.toArray();

// Each process makes a different map for a date, so that a loser's image or row would show.
const own = (spec) => ({ ...spec, seed: `${spec.seed}-${process.pid}` });
const maker = {
  ...quickMapMaker,
  describe: async (spec) => quickMap(own(spec)),
  render: async (spec) => {
    await sleep(2);
    reach('drawing');
    return quickImage(own(spec));
  },
};
const report = {
  made: ({ date }) => reach('committed') || console.log(date),
  failed: (task, error) => console.error(task, error),
};
const archive = new Archive(folder);
const job = { archive, maker, report, signal: new AbortController().signal };
await fillDays(job, () => missingDates(archive, '2026-12-21', Number(days)));
archive.close();
