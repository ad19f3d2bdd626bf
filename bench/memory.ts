import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { KINDS } from '../src/spec/kinds.ts';
import { run } from './running.ts';

const TARGET_MB = 1000;
const FETCHES = 500;
const SLOW_READERS = 30;
/** A slow reader takes what has come this often, for so long. */
const SIP_MS = 1000;
const SIPS = 10;

/** Gives the status of each answer. */
type Load = (address: string) => Promise<number[]>;

async function statusOf(url: string, client: number): Promise<number> {
  const headers = { 'X-Forwarded-For': `192.0.${client >> 8}.${client & 255}` };
  const response = await fetch(url, { headers });
  await response.body?.pipeTo(new WritableStream());
  return response.status;
}

function readSlowly(url: string): Promise<number> {
  return new Promise((resolve, reject) => {
    get(url, { agent: false }, async (response) => {
      for (let sip = 0; sip < SIPS; sip++) await sleep(SIP_MS, response.read());
      response.destroy();
      resolve(response.statusCode ?? 0);
    }).on('error', reject);
  });
}

const LOADS: Record<string, Load> = {
  'Six pictures of 6,000 px at once': (address) =>
    Promise.all(
      KINDS.map((kind, client) => {
        const ending = ['webp', 'webp', 'jpg', 'png'][client % 4];
        return statusOf(`${address}/map/${kind}/v1/poster.${ending}?size=large&width=6000`, client);
      }),
    ),
  [`${FETCHES} fetches of a new link’s page and card`]: async (address) => {
    const visits = Array.from({ length: FETCHES }, async (_, client) => [
      await statusOf(`${address}/map/realm/v1/federated?size=large`, client),
      await statusOf(`${address}/map/realm/v1/federated.jpg?size=large&width=1200`, client),
    ]);
    return (await Promise.all(visits)).flat();
  },
  [`${SLOW_READERS} slow readers of a 6,000 px PNG`]: (address) =>
    Promise.all(
      Array.from({ length: SLOW_READERS }, () =>
        readSlowly(`${address}/map/wilds/v1/slowly.png?size=large&width=6000`),
      ),
    ),
};

/** The peak resident size, as Linux records it, of a fresh server under each load, and then under all at once. */
export async function memory(): Promise<void> {
  const together: Load = async (address) =>
    (await Promise.all(Object.values(LOADS).map((load) => load(address)))).flat();
  console.log('\n| Load | Answered | Peak memory | Target | |\n| --- | --- | --- | --- | --- |');
  for (const [name, load] of Object.entries({ ...LOADS, 'All three together': together })) {
    const { address, pid, stop } = await run(
      'start',
      () => undefined,
      () => ({ HINTERLAND_TRUST_PROXY: '1' }),
    );
    const statuses = await load(address);
    const peakMb =
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 0.001024;
    await stop();
    const answered = `${statuses.filter((status) => status === 200).length} of ${statuses.length}`;
    const verdict = peakMb < TARGET_MB ? 'met' : '**missed**';
    console.log(
      `| ${name} | ${answered} | ${peakMb.toFixed(0)} MB | under ${TARGET_MB} MB | ${verdict} |`,
    );
  }
}
