import type { z } from 'zod';
import type { Sent } from '../../db/outbox.ts';

/** A place to post to. Each is one file in jobs/networks/. */
export interface Network<Name extends string = string> {
  /** Its name in the outbox and on the command line. */
  id: string;
  name: string;
  settings: Record<Name, Field>;
  /** The documented ones. A client may learn better. */
  limits: Limits;
  /** What an operator should do when the account is refused with this problem. */
  advice(problem: string): string;
  /** The length of a text, as the network counts it. */
  count(text: string, limits: Limits): number;
  /** Keeps a network that reads markup from reading any in our text. */
  escape?(text: string): string;
  /** The permalink as the text shows it, where the network can link a text to an address. */
  labelOf?(link: string): string;
  /** What else the network is told about a post, for a dry run to show. */
  annotate?(message: Message): string[];
  /** Reads the network's own meaning into a failed call. */
  diagnose?(answer: { status: number; headers: Headers; body: unknown }): Partial<Fault>;
  connect(values: Record<Name, string>, line: ClientContext): Client;
}

/** One setting of an account. It is required, unless it has a default. */
export interface Field {
  /** Completes "NAME must be…". */
  expected: string;
  /** Gives the value in its plain form, or undefined to refuse it. */
  read(text: string): string | undefined;
  default?: string;
  secret?: boolean;
}

export interface Limits {
  text: number;
  textBytes?: number;
  /** What any link counts as, where that is fixed. */
  link?: number;
  alt: number;
  imageBytes: number;
}

export interface Fault {
  /**
   * - `unclear`: it may have been carried out.
   * - `passing`: it was not, and may work later.
   * - `limited`: the same, and the network has said to wait.
   * - `refused`: the account cannot be used. `gone`: nor ever will be.
   * - `rejected`: this request will never be taken.
   */
  kind: 'unclear' | 'passing' | 'limited' | 'refused' | 'gone' | 'rejected';
  status?: number;
  /** The network's name for the error. */
  code?: string;
  /** When the network said to come back. */
  retryAt?: number;
}

export interface CallOptions {
  headers?: Record<string, string>;
  /** Makes it a POST. A plain object is sent as JSON, and null as nothing. */
  body?: FormData | Blob | object | null;
}

export type Call = <T>(url: string, shape: z.ZodType<T>, options?: CallOptions) => Promise<T>;

/** What a client is lent. */
export interface ClientContext {
  call: Call;
  /** The gallery's public address, if it has one. */
  origin?: string;
  readLogin(): Promise<unknown>;
  writeLogin(login: unknown): void;
}

export interface Image {
  bytes: Buffer;
  format: 'png' | 'jpeg';
  width: number;
  height: number;
}

/** A post that fits its network. */
export interface Message {
  text: string;
  link: string;
  /** A BCP 47 tag, such as `pt-BR`. */
  language: string;
  alt: string;
  image: Image;
  fileName: string;
}

export interface Receipt {
  url?: string;
  /** Finds the address later, where that takes a call that should not delay the record. */
  locate?(): Promise<string | undefined>;
}

/** A post that is on the account. */
export interface Published {
  url?: string;
  /** When it was made, or NaN if the network does not say. */
  at: number;
  /** In the order of its text. */
  links: string[];
  /** Its record key, or its images' ids. */
  ids: string[];
  hasImage: boolean;
  isReply: boolean;
}

/** Each method throws a `CallError` when it fails. */
export interface Client {
  limits?(): Promise<Limits>;
  /** Proves the credentials without posting, and names the account. */
  check(): Promise<string>;
  /** Does all that is safe to repeat, such as uploading. `earlier` is from a try that failed. */
  prepare(message: Message, earlier?: Sent): Promise<Sent['keys']>;
  /** Makes the post. */
  send(message: Message, keys: Sent['keys']): Promise<Receipt>;
  /**
   * The account's posts, a page at a time, newest first and at least back to `since`. A network
   * that cannot be asked leaves this out.
   */
  readBack?(since: number): AsyncIterable<Published[]>;
}
