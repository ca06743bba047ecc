import { attempt, report } from '@hotmeter/api/internal';

export function warn(code: 'invalid-option' | 'callback-failed', message: string): void {
  report({ level: 'warn', code, message });
}

export function messageOf(thrown: unknown): string {
  return attempt(() => String(thrown)) ?? 'an unknown error';
}

/** For what runs inside the application's requests. Node turns a subscriber's error into an uncaught exception. */
export function guarded<Args extends unknown[], This = unknown>(
  work: (this: This, ...args: Args) => void,
): (this: This, ...args: Args) => void {
  let warned = false;
  return function (...args) {
    try {
      work.apply(this, args);
    } catch (thrown) {
      if (!warned) warn('callback-failed', `A built-in metric missed a measurement: ${messageOf(thrown)}`);
      warned = true;
    }
  };
}
