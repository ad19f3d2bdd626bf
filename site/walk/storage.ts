const ITEM = 'hinterland-walks-1';
/** Past either limit, the maps that were walked longest ago are forgotten. */
export const MOST = { maps: 50, characters: 250_000 };

type Entry = [key: string, value: unknown];
type Store = Pick<Storage, 'getItem' | 'setItem'>;

const isEntry = (entry: unknown): entry is Entry =>
  Array.isArray(entry) && typeof entry[0] === 'string';

/** What the browser keeps of each map that has been walked, the latest first. Nothing here throws. */
export class SavedWalks {
  readonly #store: () => Store;
  /** Stands in for the store while that is blocked or full, until the page is left. */
  #unstored: Entry[] | undefined;

  /** Takes a function, since where storage is blocked even naming it throws. */
  constructor(store: () => Store) {
    this.#store = store;
  }

  read(key: string): unknown {
    return this.#entries().find(([other]) => other === key)?.[1];
  }

  /** Saves some entries, and forgets those whose keys `isDropped` picks. */
  write(entries: readonly Entry[], isDropped: (key: string) => boolean = () => false): void {
    const others = this.#entries().filter(
      ([key]) => !isDropped(key) && !entries.some(([written]) => written === key),
    );
    let characters = 1;
    const kept = [...entries, ...others]
      .slice(0, MOST.maps)
      .filter((entry) => (characters += JSON.stringify(entry).length + 1) <= MOST.characters);

    this.#unstored = undefined;
    for (let length = kept.length; length >= entries.length; length--)
      if (this.#tryToStore(kept.slice(0, length))) return;
    // An outdated walk must not come back with a reload.
    this.#tryToStore(others);
    this.#unstored = [...entries, ...others].slice(0, MOST.maps);
  }

  #entries(): Entry[] {
    if (this.#unstored) return this.#unstored;
    try {
      const stored: unknown = JSON.parse(this.#store().getItem(ITEM) ?? '[]');
      return Array.isArray(stored) ? stored.filter(isEntry) : [];
    } catch {
      return [];
    }
  }

  #tryToStore(entries: readonly Entry[]): boolean {
    try {
      this.#store().setItem(ITEM, JSON.stringify(entries));
      return true;
    } catch {
      return false;
    }
  }
}
