import { DeferredProvider } from './deferred-provider.js';
import type { AnyMeterProvider, Meter, MeterOptions, MeterProvider } from './meter.js';
import { watchOfficialProvider } from './official.js';
import { announce, NATIVE, registry } from './registry.js';
import { attempt, report } from './report.js';

/**
 * The global entry point.
 * @public
 */
export interface MetricsAPI {
  /** A meter of the global provider. If there is none yet, the meter starts to work when there is. */
  getMeter(name: string, version?: string, options?: MeterOptions): Meter;
  /** The registered Hotmeter provider, or else one that follows whichever is registered. */
  getMeterProvider(): MeterProvider;
  /** Returns false, and changes nothing, if another provider is already registered. */
  setGlobalMeterProvider(provider: AnyMeterProvider): boolean;
  /** Unregisters the global provider. */
  disable(): void;
}

function createDeferredProvider(): MeterProvider {
  const deferred = new DeferredProvider();
  const reconnect = () => deferred.connect(registry.provider ?? registry.official);
  registry.listeners.add(reconnect);
  return {
    getMeter(name, version, options) {
      attempt(watchOfficialProvider);
      reconnect();
      return deferred.getMeter(name, version, options);
    },
  };
}

function getMeterProvider(): MeterProvider {
  const { provider } = registry;
  if (provider && attempt(() => NATIVE in provider)) return provider;
  return (registry.deferred ??= createDeferredProvider());
}

/**
 * The global entry point.
 * @example
 * ```ts
 * const requests = metrics.getMeter('my-lib', '1.2.0').createCounter('requests');
 * requests.add(1, { route: '/users' });
 * ```
 * @public
 */
export const metrics: MetricsAPI = {
  getMeter: (name, version, options) => getMeterProvider().getMeter(name, version, options),
  getMeterProvider,
  setGlobalMeterProvider(provider) {
    if (provider && provider === registry.provider) return true;
    const usable = provider !== registry.deferred && attempt(() => typeof provider.getMeter) === 'function';
    if (!usable || registry.provider) {
      const message = usable
        ? 'A global MeterProvider is already set, perhaps by @hotmeter/node. Keep one, or call metrics.disable() first.'
        : 'setGlobalMeterProvider() needs a MeterProvider from an SDK.';
      report({ level: 'warn', code: 'provider-not-set', message });
      return false;
    }
    registry.provider = provider as MeterProvider;
    announce();
    return true;
  },
  disable() {
    registry.provider = undefined;
    announce();
  },
};
