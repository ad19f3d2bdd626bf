import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Archive } from '../db/archive.ts';
import { addDays, wallClock } from '../jobs/calendar.ts';
import { generateMap, mapToJson, renderImage } from '../src/index.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { quantileOf } from './measure.ts';
import { run } from './running.ts';

const CLIENTS = 50;
/** Long enough for the cache to fill, after which memory should be level. */
const DURATION_MS = 180_000;
const PERIODS = 6;
/** A client that is refused asks again this soon, whatever Retry-After says. */
const IMPATIENCE_MS = 500;
const FILES = ['', '.webp', '.png'];
const MINUTE_MS = 60_000;
/** The day's map falls due this long after the crowd comes. */
const LEAD_MS = 10_000;

/** A crowd asks for maps that nobody has drawn, while one visitor reloads the home page and the day's map falls due. */
export async function crowd(): Promise<void> {
  let dueAt = 0;
  const upToYesterday = async (folder: string): Promise<void> => {
    const map = generateMap({ seed: 'yesterday' });
    const png = await renderImage(map);
    dueAt = Math.ceil((Date.now() + 2 * LEAD_MS) / MINUTE_MS) * MINUTE_MS;
    const archive = new Archive(folder);
    archive.publish(addDays(wallClock(new Date(dueAt), 'UTC').date, -1), {
      map: mapToJson(map),
      style: 'painted',
      png,
    });
    archive.close();
  };
  const { address, pid, stop } = await run('start', upToYesterday, () => ({
    HINTERLAND_TIME: wallClock(new Date(dueAt), 'UTC').time,
    HINTERLAND_TRUST_PROXY: '1',
  }));
  await sleep(dueAt - LEAD_MS - Date.now());

  const endAt = Date.now() + DURATION_MS;
  const repeat = async (step: (count: number) => Promise<unknown>): Promise<void> => {
    for (let count = 0; Date.now() < endAt; count++) await step(count);
  };
  const statuses = new Map<number, number>();
  const get = async (path: string, client: number): Promise<Response> => {
    const response = await fetch(address + path, {
      headers: { 'X-Forwarded-For': `192.0.2.${client}` },
    });
    await response.arrayBuffer();
    statuses.set(response.status, (statuses.get(response.status) ?? 0) + 1);
    return response;
  };
  const [homeMs, memoryMb]: number[][] = [[], []];
  let [madeAt, drawn] = [NaN, 0];

  await Promise.all([
    ...Array.from({ length: CLIENTS }, (_, client) =>
      repeat(async (count) => {
        const path = `/map/${KINDS[(client + count) % KINDS.length]}/v1/crowd-${client}-${count}${FILES[client % FILES.length]}`;
        if ((await get(path, client)).ok) drawn++;
        else await sleep(IMPATIENCE_MS);
      }),
    ),
    repeat(async () => {
      const began = performance.now();
      await get('/', CLIENTS);
      homeMs.push(performance.now() - began);
      await sleep(50);
    }),
    repeat(async () => {
      memoryMb.push(
        Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`], { encoding: 'utf8' })) * 0.001024,
      );
      const { latest } = (await (await fetch(`${address}/healthz`)).json()) as { latest: string };
      if (latest === wallClock(new Date(dueAt), 'UTC').date) madeAt ||= Date.now();
      await sleep(500);
    }),
  ]);
  await stop();

  const perPeriod = memoryMb.length / PERIODS;
  const peaks = Array.from({ length: PERIODS }, (_, period) =>
    Math.max(...memoryMb.slice(period * perPeriod, (period + 1) * perPeriod)),
  );
  console.log('\n| Under a crowd | Measured | Target |\n| --- | --- | --- |');
  console.log(
    `| Home page, p99 of ${homeMs.length} | ${quantileOf(homeMs, 0.99).toFixed(0)} ms | under 250 ms |`,
  );
  console.log(
    `| Peak memory in each ${DURATION_MS / PERIODS / 1000} s | ${peaks.map(Math.round).join(', ')} MB | under 800 MB, and level |`,
  );
  console.log(
    `| Answers | ${[...statuses]
      .sort()
      .map(([status, count]) => `${count} × ${status}`)
      .join(', ')} | no 500 |`,
  );
  console.log(`| New maps and pages served | ${drawn} | |`);
  console.log(
    `| The daily map | ${madeAt ? `${((madeAt - dueAt) / 1000).toFixed(0)} s after its hour` : '**not made**'} | made |`,
  );
}
