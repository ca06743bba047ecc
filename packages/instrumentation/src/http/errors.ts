// What `error.type` says of a request that did not get its whole response.

export const ABORTED = 'aborted';
export const TIMED_OUT = 'TimeoutError';

interface Described {
  readonly code?: unknown;
  readonly name?: unknown;
  readonly message?: unknown;
  readonly cause?: unknown;
  /** Of axios, whose error for any aborted signal says only that it was cancelled. */
  readonly config?: { readonly signal?: AbortSignal };
}

/** A code such as `ECONNREFUSED`, or else the error's class. Never its message, which may hold anything. */
export function errorType(error: unknown): string {
  const { code, name } = (error ?? {}) as Described;
  const type = typeof code === 'string' ? code : name;
  return typeof type === 'string' && /^\w{1,64}$/.test(type) ? type : '_OTHER';
}

/** Whether the error is how a signal or a library tells of a cancellation. The second name is axios's. */
export function isAbort(error: unknown): boolean {
  const name = (error as Described | null | undefined)?.name;
  return name === 'AbortError' || name === 'CanceledError';
}

/** Whether the caller gave up for a time-out, which stays an error. Node wraps a signal's reason as the cause. */
export function isTimeout(reason: unknown): boolean {
  const { code, name, message, config, cause = config?.signal?.reason } = (reason ?? {}) as Described;
  const texts = [reason, code, name, message, cause, (cause as Described | null | undefined)?.name];
  texts.push((cause as Described | null | undefined)?.message);
  return texts.some((text) => typeof text === 'string' && /timed?[ -]?out|deadline/i.test(text));
}
