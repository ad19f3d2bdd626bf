import { DownloadError } from './download.ts';
import { loadMap, sharpen, type Address, type LoadedMap } from './loaded-map.ts';
import type { Narration } from './rules/words.ts';
import type { CardContent, Choice } from './view/card.ts';

export interface Request {
  address(): Address;
  onLoad(loadedMap: LoadedMap): void;
  onCancel?(): void;
}

const DAMAGED = 'It arrived damaged. Try again, or reload the page.';

/** Loads one map at a time, and says on a card how that is going. */
export class Loader {
  /** From a request until its map comes or it is cancelled. */
  card: CardContent | undefined;
  readonly #signal: AbortSignal;
  readonly #onChange: () => void;
  #current: { request: Request; attempt: AbortController } | undefined;

  constructor(signal: AbortSignal, onChange: () => void) {
    this.#signal = signal;
    this.#onChange = onChange;
    signal.addEventListener('abort', () => this.#current?.attempt.abort());
  }

  async load(request: Request, fresh = false): Promise<void> {
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#current = { request, attempt };
    this.#show({ heading: 'One moment', text: 'The map is being drawn.' });
    const onBusy = (seconds: number): void => {
      const text = `Trying again in ${seconds === 1 ? 'a second' : `${seconds} seconds`}.`;
      this.#show({ heading: 'The gallery is busy', text });
    };

    let loadedMap: LoadedMap;
    try {
      loadedMap = await loadMap(request.address(), { signal, onBusy, fresh });
      signal.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      // The other file may still be on its way.
      attempt.abort();
      const isDamaged = !(error instanceof DownloadError);
      this.#show(
        { heading: 'The map did not come', text: isDamaged ? DAMAGED : error.message },
        { label: 'Try again', choose: () => void this.load(request, isDamaged) },
      );
      return;
    }
    this.card = this.#current = undefined;
    void sharpen(loadedMap, this.#signal).then(this.#onChange);
    request.onLoad(loadedMap);
  }

  cancel(): void {
    const current = this.#current;
    this.card = this.#current = undefined;
    current?.attempt.abort();
    current?.request.onCancel?.();
    this.#onChange();
  }

  #show(words: Narration, ...choices: Choice[]): void {
    const cancel = { label: 'Cancel', choose: () => this.cancel(), minor: true };
    this.card = { words, choices: [...choices, cancel] };
    this.#onChange();
  }
}
