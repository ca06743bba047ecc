import type { MeterProvider } from './meter.js';
import { announce, globals, registry } from './registry.js';

const KEY = Symbol.for('opentelemetry.js.api.1');

/** Calls `changed` with the property's value, now and on each assignment. */
function watch<T>(owner: object, key: PropertyKey, changed: (value: T | undefined) => void): void {
  if (Object.getOwnPropertyDescriptor(owner, key)?.get) return;
  let value = Reflect.get(owner, key) as T | undefined;
  Reflect.defineProperty(owner, key, {
    configurable: true,
    get: () => value,
    set(next: T) {
      changed((value = next));
    },
  });
  changed(value);
}

/**
 * Follows the global provider of `@opentelemetry/api` without depending on it. That package tells nobody
 * of a registration, and an observable makes no call on which to poll, hence the accessors. It assigns
 * its global on every registration, which renews the inner accessor after `disable()` has deleted it.
 */
export function watchOfficialProvider(): void {
  const watchMetrics = (api: unknown) => {
    if (!api || typeof api !== 'object') return;
    watch<MeterProvider>(api, 'metrics', (provider) => {
      if (provider === registry.official) return;
      registry.official = provider;
      announce();
    });
  };
  watch(globals, KEY, watchMetrics);
  watchMetrics(globals[KEY]);
}
