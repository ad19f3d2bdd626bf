import { setTimeout as sleep } from 'node:timers/promises';
import type { Archive } from '../../db/archive.ts';
import type { Hold } from '../../db/holds.ts';
import { InputError } from '../../src/errors.ts';
import { caller } from './http.ts';
import type { Client, Network } from './network.ts';

const CLAIM_POLL_MS = 100;
/** A delivery makes a handful of calls, so a healthy rival is done within this many timeouts. */
const CLAIM_WAIT_TIMEOUTS = 10;

/** A network with all its settings. */
export interface Credentials {
  network: Network;
  values: Record<string, string>;
  /** The gallery's public address, by which a network may ask a bot to name itself. */
  origin?: string;
}

/** An account, as one process uses it. */
export class Account {
  readonly network: Network;
  /** Stands for the settings in the archive, without giving them away. */
  readonly fingerprint: string;
  readonly #values: Record<string, string>;
  readonly #origin?: string;
  readonly #archive: Archive;
  readonly #timeoutMs: number;
  readonly #signal: AbortSignal;

  constructor(
    { network, values, origin }: Credentials,
    { archive, signal }: { archive: Archive; signal: AbortSignal },
    timeoutMs: number,
  ) {
    this.network = network;
    this.fingerprint = archive.installation.idFor(JSON.stringify(values));
    this.#values = values;
    this.#origin = origin;
    this.#archive = archive;
    this.#timeoutMs = timeoutMs;
    this.#signal = signal;
  }

  /** A client lasts for one claim, since another process may change the stored login afterwards. */
  connect(): Client {
    const { network, fingerprint } = this;
    const { logins } = this.#archive;
    const secrets = Object.entries(this.#values)
      .filter(([name]) => network.settings[name].secret)
      // A webhook's token may be quoted without the rest of its address.
      .flatMap(([, value]) => [value, ...(/(?<=\/)[\w-]{8,}(?=\/?(?:\?|$))/.exec(value) ?? [])]);
    return network.connect(this.#values, {
      call: caller({ network, secrets, timeoutMs: this.#timeoutMs, signal: this.#signal }),
      origin: this.#origin,
      readLogin: () => logins.read(network.id, fingerprint),
      writeLogin: (login) => logins.write(network.id, fingerprint, login),
    });
  }

  /** The hold that is on this account now. */
  hold(): Hold | undefined {
    const hold = this.#archive.holds.get(this.network.id, this.fingerprint);
    return hold && (hold.until ?? Infinity) > Date.now() ? hold : undefined;
  }

  /** Does `work` as the only process that is using the network, once any other has finished. */
  async withClaim<T>(work: () => Promise<T> | T): Promise<T> {
    for (let waited = 0; ; waited += CLAIM_POLL_MS) {
      const release = this.#archive.tryClaim(this.network.id);
      if (release) {
        try {
          return await work();
        } finally {
          release();
        }
      }
      if (this.#signal.aborted || waited > CLAIM_WAIT_TIMEOUTS * this.#timeoutMs) {
        throw new InputError(`Another Hinterland process is still using ${this.network.name}.`);
      }
      await sleep(CLAIM_POLL_MS);
    }
  }
}
