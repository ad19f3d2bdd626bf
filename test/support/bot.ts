import sharp from 'sharp';
import { senderFor, readPostingSetup } from '../../cli/posting.ts';
import { loadSettings } from '../../cli/settings.ts';
import { makeDueMaps } from '../../jobs/scheduler.ts';
import { quickMap, quickMapMaker } from './quick-map-maker.ts';

export const ORIGIN = 'https://maps.example.org';
export const CAPTION = 'Café 🏔️ and 👩‍👩‍👧 at the 城, <b>&</b> more. #maps';

/** The public servers that are defaults, replaced by a port on which nothing listens. */
export const NO_DEFAULTS = {
  BLUESKY_SERVICE: 'http://127.0.0.1:2',
  X_API_URL: 'http://127.0.0.1:2',
};

const create = { width: 64, height: 48, channels: 3, background: 'teal' };
export const SMALL_PNG = await sharp({ create }).png().toBuffer();

const smallMapMaker = {
  ...quickMapMaker,
  describe: async (spec) => ({ ...quickMap(spec), caption: CAPTION }),
  render: async () => SMALL_PNG,
};

/** The daily job as the commands wire it, with maps that cost nothing. Each is like a new process. */
export function botOn(archive, env, maker = smallMapMaker) {
  const given = { HINTERLAND_URL: ORIGIN, HINTERLAND_TIMEZONE: 'UTC', ...NO_DEFAULTS, ...env };
  const settings = loadSettings(given, '/nonexistent/.env');
  const controller = new AbortController();
  const log = [];
  const report = {
    made: () => {},
    tried: ({ date, network, state, problem }) => log.push({ date, network, state, problem }),
    failed: (task, error) => log.push({ task, error }),
  };
  const job = { archive, maker, report, signal: controller.signal };
  job.sender = senderFor(job, settings, readPostingSetup(settings));
  const run = async (eager) => {
    await makeDueMaps(job, settings.schedule);
    await job.sender.deliver({ eager });
  };
  return {
    job,
    log,
    controller,
    schedule: settings.schedule,
    /** As `hinterland daily`, or a restart. */
    daily: () => run(true),
    /** As a minute of `hinterland start`. */
    tick: () => run(false),
  };
}
