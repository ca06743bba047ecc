import { isA } from '@hotmeter/api/internal';

/**
 * What a user's function returned, where there is no waiting for it. A promise is turned into an exception
 * for the caller to report, and its rejection is handled: left alone, that would end the process.
 */
export function requireSynchronous<T>(returned: T): T {
  if (!isA('Promise', returned)) return returned;
  returned.catch(() => {});
  throw new TypeError('it returned a promise, and must not be async');
}
