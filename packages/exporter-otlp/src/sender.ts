import { messageOf, runInBackground, warn } from '@hotmeter/sdk/exporter';
import { createTransport } from '#platform';
import { headersOf, redact, type RequestHeaders } from './headers.js';
import { newRemarkFilter } from './remarks.js';
import type { Destination, Settings } from './settings.js';
import type { Bytes, Outcome, Transport } from './transport.js';
import { Misconfiguration } from './variables.js';

const FIRST_BACKOFF_MILLIS = 100;
const LONGEST_BACKOFF_MILLIS = 5000;
/** A receiver that asks for more would otherwise silence the exporter until a restart. */
const LONGEST_DELAY_MILLIS = 300_000;

/** `promise`, or `undefined` as soon as `signal` aborts. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const abort = () => resolve(undefined);
    signal.addEventListener('abort', abort);
    if (signal.aborted) abort();
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

const sleep = (millis: number) => new Promise((resolve) => runInBackground(millis, resolve));

/** Gets one request to the receiver, with retries. Its outcomes are fit for logs. */
export class Sender {
  /** Why the request that is being sent has not arrived so far. */
  trouble = '';
  /** Names the proxy in a message, if there is one. */
  via = '';
  /** The request that a transport has, or has settled for good. An exit must not simply send it again. */
  attempting: { readonly body: Bytes; readonly signal: AbortSignal } | undefined;
  /** For a blocking export, which cannot await a headers function. */
  lastHeaders: RequestHeaders | undefined;
  /** How often a request is tried, unless a call says otherwise. */
  attempts = Infinity;
  readonly #settings: Settings;
  readonly #destination: Destination;
  readonly #isNewRemark = newRemarkFilter();
  #transport: Transport | undefined;
  /** When, and for how long, the receiver asked to be left alone. */
  #quietSince = 0;
  #quietMillis = 0;

  constructor(settings: Settings, destination: Destination) {
    this.#settings = settings;
    this.#destination = destination;
  }

  /** Tries at least once, unless the receiver forbade it, and again for as long as a wait ends before `until`. */
  async send(body: Bytes, until: number, signal: AbortSignal, attempts = this.attempts): Promise<Outcome> {
    let last: Outcome | undefined;
    let backoff = 0;
    for (let attempt = 0; ; attempt++) {
      const elapsed = Date.now() - this.#quietSince;
      // A clock that was set back, as at the end of fake timers, must not prolong the quiet.
      const wait = Math.max(backoff, elapsed < 0 ? 0 : this.#quietMillis - elapsed);
      if (attempt >= attempts || (wait > 0 && Date.now() + wait >= until))
        return { ...last, kind: 'retry', reason: this.trouble };
      if (wait > 0) await unlessAborted(sleep(wait), signal);
      const outcome = signal.aborted ? undefined : await this.#attempt(body, signal);
      if (outcome && outcome.kind !== 'retry') {
        this.trouble = '';
        return outcome;
      }
      if (!outcome || signal.aborted)
        return { ...last, kind: 'retry', reason: this.trouble || this.#describe('it did not answer') };
      last = outcome;
      this.trouble = outcome.reason;
      this.#quietSince = Date.now();
      this.#quietMillis = Math.min(outcome.delayMillis ?? 0, LONGEST_DELAY_MILLIS);
      backoff =
        Math.min(FIRST_BACKOFF_MILLIS * 2 ** attempt, LONGEST_BACKOFF_MILLIS) * (0.75 + Math.random() / 2);
    }
  }

  close(): void {
    this.#transport?.close();
  }

  async #attempt(body: Bytes, signal: AbortSignal): Promise<Outcome | undefined> {
    const destination = this.#destination;
    let headers: RequestHeaders | undefined;
    let outcome: Outcome;
    try {
      this.#transport ??= await createTransport(this.#settings, destination);
      if (this.#transport.proxy) this.via = ` through the proxy ${this.#transport.proxy}`;
      headers = await unlessAborted(headersOf(destination.headers).catch(hideWords), signal);
      if (!headers) return undefined;
      this.lastHeaders = headers;
      this.attempting = { body, signal };
      outcome = await this.#transport.send(body, headers, signal);
    } catch (thrown) {
      this.attempting = undefined;
      if (thrown instanceof Misconfiguration) return { kind: 'blocked', reason: thrown.message };
      outcome = { kind: 'blocked', reason: messageOf(thrown) };
    }
    if (outcome.kind === 'retry' || outcome.kind === 'blocked') this.attempting = undefined;
    const clean = (text: string) => redact(text, headers ?? {}, destination.address);
    if (outcome.kind !== 'delivered') return { ...outcome, reason: this.#describe(clean(outcome.reason)) };
    if (outcome.remark && this.#isNewRemark(clean(outcome.remark))) {
      warn('partial-success', `OTLP: ${destination.label} ${clean(outcome.remark)}`);
    }
    return outcome;
  }

  #describe(reason: string): string {
    return `The OTLP export to ${this.#destination.label}${this.via} failed: ${reason}`;
  }
}

/** What a function that handles credentials throws may well quote them. */
function hideWords(thrown: unknown): never {
  throw thrown instanceof Misconfiguration
    ? thrown
    : new Misconfiguration('The headers function threw. Catch and log the error inside it to see why.');
}
