import { attempt } from '@hotmeter/api/internal';
import { messageOf } from './diagnostics.js';
import { failure, type SdkFailure, type SdkResult } from './error.js';

/** Marks a signal itself, so that another copy of this package sees it too. */
const BACKGROUND = Symbol.for('hotmeter.background');

/** A timer that fires later than this was held up by a blocked event loop. */
const LATE_MILLIS = 5;
const MOST_EXTENSIONS = 3;

/** A controller for work that nobody awaits: no deadline beneath it keeps the process alive. */
export function backgroundController(): AbortController {
  const controller = new AbortController();
  Object.assign(controller.signal, { [BACKGROUND]: true });
  return controller;
}

/** Lets the process exit while this timer is pending, on runtimes that have the notion. */
export function unref(timer: ReturnType<typeof setTimeout> | number): void {
  if (typeof timer === 'object') timer.unref?.();
  else (globalThis as { Deno?: { unrefTimer(id: number): void } }).Deno?.unrefTimer(timer);
}

/**
 * Runs `work` after `delayMillis`, unless the process has ended by then. Neither the wait, nor a timeout that
 * is given the signal, keeps the process alive. Returns how to cancel the wait.
 * @public
 */
export function runInBackground(delayMillis: number, work: (signal: AbortSignal) => unknown): () => void {
  const run = async () => work(backgroundController().signal);
  const timer = attempt(() => setTimeout(() => Promise.allSettled([run()]), delayMillis));
  if (timer) unref(timer);
  return () => clearTimeout(timer);
}

/**
 * Runs `work` and always resolves: with its result, with its exception as a failure, or with a timeout
 * when `millis` pass or `parent` aborts. A timeout aborts the signal that `work` was given.
 */
export function withDeadline<R>(
  what: string,
  millis: number,
  work: (signal: AbortSignal) => R | Promise<R>,
  parent?: AbortSignal,
): Promise<R | SdkFailure<'timeout' | 'internal-failure'>> {
  const unattended = parent !== undefined && BACKGROUND in parent;
  const controller = unattended ? backgroundController() : new AbortController();
  return new Promise((resolve) => {
    const settle = (result: R | SdkFailure<'timeout' | 'internal-failure'>) => {
      clearTimeout(timer);
      parent?.removeEventListener('abort', cancel);
      resolve(result);
    };
    const expire = (message: string) => {
      settle(failure('timeout', message));
      controller.abort();
    };
    const cancel = () => expire(`${what} was cut short by its caller's timeout.`);
    let timer: ReturnType<typeof setTimeout>;
    const wait = (delay: number, extensions: number) => {
      const due = performance.now() + delay;
      timer = setTimeout(() => {
        // After a block, timers run before sockets are read. A reply that came meanwhile must get its turn.
        const late = performance.now() - due;
        if (late > LATE_MILLIS && extensions > 0) wait(Math.min(late * 4, millis / 4, 1000), extensions - 1);
        else expire(`${what} timed out after ${millis} ms.`);
      }, delay);
      if (unattended) unref(timer);
    };
    wait(millis, MOST_EXTENSIONS);
    parent?.addEventListener('abort', cancel);
    if (parent?.aborted) return cancel();
    (async () => work(controller.signal))().then(settle, (thrown: unknown) =>
      settle(failure('internal-failure', `${what} failed: ${messageOf(thrown)}`)),
    );
  });
}

/** The first failure among results that users' code may have made. No result at all counts as success. */
export function firstFailure(results: readonly unknown[]): SdkResult {
  const failed = (results as (SdkResult | undefined)[]).find((result) => result?.ok === false) as
    | SdkFailure
    | undefined;
  if (!failed) return { ok: true };
  return typeof failed.error?.kind === 'string'
    ? failed
    : failure('internal-failure', messageOf(failed.error));
}

export function alreadyShutdown(what: string): SdkFailure<'already-shutdown'> {
  return failure('already-shutdown', `The ${what} is already shut down.`);
}
