/** A busy gallery is asked again so many times, unless it wants a longer wait than so many seconds. */
const RETRIES = { most: 3, longestWait: 60, usualWait: 5 };
const BUSY = [429, 503];

/** Its message is for the player. */
export class DownloadError extends Error {}

export interface Watcher {
  signal: AbortSignal;
  /** The gallery is busy, and will be asked again after this many seconds. */
  onBusy?(seconds: number): void;
  /** Passes over the browser's cache, which may hold what was damaged. */
  fresh?: boolean;
}

/** A file from the gallery. Unless it is aborted, it fails only with a `DownloadError`. */
export async function download(url: URL, { signal, onBusy, fresh }: Watcher): Promise<Blob> {
  const unreachable = (): never => {
    signal.throwIfAborted();
    throw new DownloadError('The gallery cannot be reached. Check your connection.');
  };
  for (let retries = 0; ; retries++) {
    const response = await fetch(url, { signal, cache: fresh ? 'reload' : 'default' }).catch(
      unreachable,
    );
    if (response.ok) return response.blob().catch(unreachable);
    if (!BUSY.includes(response.status)) {
      throw new DownloadError(
        response.status >= 500
          ? 'Something went wrong at the gallery. Try again in a while.'
          : 'The gallery cannot give this map. Reloading the page may help.',
      );
    }
    const seconds = secondsToWait(response.headers.get('Retry-After') ?? '');
    if (retries === RETRIES.most || seconds > RETRIES.longestWait) {
      const wait = seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute';
      throw new DownloadError(`The gallery is too busy. Try again in ${wait}.`);
    }
    onBusy?.(seconds);
    await pause(seconds, signal);
  }
}

/** `Retry-After` is a number of seconds or a date. */
function secondsToWait(header: string): number {
  const seconds = /^[\d.]+$/.test(header)
    ? Number(header)
    : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? RETRIES.usualWait : Math.max(1, Math.ceil(seconds));
}

function pause(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, seconds * 1000);
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}
