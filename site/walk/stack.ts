import type { Place } from '../../src/map/types.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import type { LoadedMap } from './loaded-map.ts';
import { WalkSession } from './session.ts';
import { journeyFrom, snapshotOf } from './rules/snapshot.ts';
import { SavedWalks } from './storage.ts';

/** Steps are saved at most once in this many milliseconds, and whenever the page is hidden. */
const SAVING = 500;

const saved = new SavedWalks(() => localStorage);

/** The map being walked, on top of those that it was entered from. It keeps them all saved. */
export class MapStack {
  readonly sessions: WalkSession[] = [];
  #saving: number | undefined;

  constructor(signal: AbortSignal) {
    const flush = (): void => {
      if (this.#saving !== undefined) this.save();
    };
    document.addEventListener('visibilitychange', flush, { signal });
    window.addEventListener('pagehide', flush, { signal });
    signal.addEventListener('abort', flush);
  }

  get top(): WalkSession | undefined {
    return this.sessions.at(-1);
  }

  /**
   * Opens a map as it was saved: the first, or the one that a place of the top one leads to.
   * Gives the place that the traveller had gone on into, if any.
   */
  open(loadedMap: LoadedMap, entrance?: Place): Place | undefined {
    const outer = this.top;
    const key = outer ? `${outer.key} ${entrance?.id}` : permalinkOf(loadedMap.address.spec);
    const record = saved.read(key) as { inside?: unknown } | null | undefined;
    const session = new WalkSession(loadedMap, key, journeyFrom(loadedMap.level, record));
    if (entrance) outer?.within.set(entrance, session);
    this.sessions.push(session);
    return [...session.journey.visited].find(({ id, leadsTo }) => leadsTo && id === record?.inside);
  }

  leave(): void {
    this.save();
    this.sessions.pop();
    this.save();
  }

  /** Forgets the map at this depth and all that was entered from it, and opens it afresh. */
  startOver(depth: number): void {
    const [old] = this.sessions.splice(depth);
    const fresh = new WalkSession(old.loadedMap, old.key);
    const entrance = this.top?.entranceTo(old);
    if (entrance) this.top?.within.set(entrance, fresh);
    this.sessions.push(fresh);
    this.save((key) => key.startsWith(`${old.key} `));
  }

  saveSoon(): void {
    this.#saving ??= window.setTimeout(() => this.save(), SAVING);
  }

  save(isDropped?: (key: string) => boolean): void {
    clearTimeout(this.#saving);
    this.#saving = undefined;
    saved.write(
      this.sessions.map((session, depth) => [
        session.key,
        {
          ...snapshotOf(session.journey),
          inside: session.entranceTo(this.sessions[depth + 1])?.id,
        },
      ]),
      isDropped,
    );
  }
}
