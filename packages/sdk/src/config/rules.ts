/**
 * What an option or a variable may hold.
 * @public
 */
export interface Rule<T> {
  /** Completes "must be …". */
  readonly expected: string;
  /** The clean value, or `undefined` for a bad one. `text` is true for the content of a variable. */
  parse(value: unknown, text: boolean): T | undefined;
}

/** Timers overflow beyond this, and fire at once. */
export const LONGEST_MILLIS = 2 ** 31 - 1;

export function is<T>(expected: string, test: (value: unknown) => boolean): Rule<T> {
  return { expected, parse: (value) => (test(value) ? (value as T) : undefined) };
}

export function func<T>(): Rule<T> {
  return is('a function', (value) => typeof value === 'function');
}

export function object<T extends object>(): Rule<T> {
  return is('an object', (value) => typeof value === 'object' && !Array.isArray(value));
}

export function having<T>(expected: string, method: keyof T): Rule<T> {
  return is(expected, (value) => typeof (value as T | undefined)?.[method] === 'function');
}

export const string: Rule<string> = is('a string', (value) => typeof value === 'string');

export const array: Rule<readonly unknown[]> = {
  expected: 'an array',
  parse: (value) => (Array.isArray(value) ? value.filter(() => true) : undefined),
};

export const strings: Rule<readonly string[]> = {
  expected: 'an array of strings',
  parse(value) {
    const items = array.parse(value, false);
    return items?.every((item) => typeof item === 'string') ? items : undefined;
  },
};

export const boolean: Rule<boolean> = {
  expected: 'true or false',
  parse(value, text) {
    if (text) return /^(true|false)$/i.test(value as string) ? /^t/i.test(value as string) : undefined;
    return typeof value === 'boolean' ? value : undefined;
  },
};

function number(expected: string, clean: (value: number, text: boolean) => number | undefined): Rule<number> {
  return {
    expected,
    parse(value, text) {
      // A fraction is most likely meant as seconds.
      if (text) return /^[+-]?\d+(\.0{1,2})?$/.test(value as string) ? clean(Number(value), true) : undefined;
      return typeof value === 'number' ? clean(value, false) : undefined;
    },
  };
}

export function integer(min: number, max = Infinity): Rule<number> {
  return number(`a whole number from ${min}${max < Infinity ? ` to ${max}` : ' up'}`, (value) =>
    value === Math.floor(value) && value >= min && value <= max ? value : undefined,
  );
}

const MILLIS = 'a positive number of milliseconds (whole, in a variable)';

export const interval: Rule<number> = number(MILLIS, (value) =>
  value > 0 ? Math.min(value, LONGEST_MILLIS) : undefined,
);

/** In a variable, the specification reads a timeout of 0 as no limit. */
export const timeout: Rule<number> = number(MILLIS, (value, text) =>
  text && value === 0 ? LONGEST_MILLIS : interval.parse(value, false),
);

const fold = (word: string) => word.toLowerCase().replace(/[\s_-]/g, '');

/** Ignores case and separators, so `LowMemory`, `low_memory` and `low-memory` are one word. */
export function oneOf<const T extends string>(...words: readonly T[]): Rule<T> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (value) =>
      typeof value === 'string' ? words.find((word) => fold(word) === fold(value)) : undefined,
  };
}

export const temporalityPreset = oneOf('cumulative', 'delta', 'low-memory');

export const boundaries: Rule<readonly number[]> = {
  expected: 'an array of finite numbers in increasing order',
  parse(value) {
    // The last bucket always reaches infinity, so spelling that out is harmless.
    const bounds = array
      .parse(value, false)
      ?.filter((bound, i, all) => bound !== Infinity || i < all.length - 1) as number[] | undefined;
    return bounds?.every((bound, i) => Number.isFinite(bound) && (i === 0 || bound > bounds[i - 1]!))
      ? Object.freeze(bounds.map((bound) => bound + 0))
      : undefined;
  },
};
