import { chmodSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readIfPresent, writeWhole } from './files.ts';

const OWNER_ONLY = { folder: 0o700, file: 0o600 };

/** Networks' sessions. They are kept out of the database, so that a copy of that holds no secret. */
export class Logins {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The login that was stored for this account. One that is damaged counts as none. */
  async read(network: string, account: string): Promise<unknown> {
    const bytes = await readIfPresent(this.#file(network));
    if (!bytes) return undefined;
    // A folder that was copied or restored may have lost its permissions.
    this.#closeFolder();
    chmodSync(this.#file(network), OWNER_ONLY.file);
    try {
      const stored = JSON.parse(bytes.toString()) as { account: string; login: unknown };
      return stored.account === account ? stored.login : undefined;
    } catch {
      return undefined;
    }
  }

  /** The caller holds the network's claim. */
  write(network: string, account: string, login: unknown): void {
    this.#closeFolder();
    const bytes = Buffer.from(JSON.stringify({ account, login }));
    writeWhole(this.#file(network), bytes, OWNER_ONLY.file);
  }

  #closeFolder(): void {
    mkdirSync(this.#folder, { recursive: true, mode: OWNER_ONLY.folder });
    chmodSync(this.#folder, OWNER_ONLY.folder);
  }

  #file(network: string): string {
    return join(this.#folder, `${network}.json`);
  }
}
