import { type DeferredMeter, deferMeter, remember } from './deferred-meter.js';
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

const meters = new Map<unknown, DeferredMeter>();
let connected: MeterProvider | undefined;

function reconnect(): void {
  const provider = registry.provider ?? registry.official;
  if (provider === connected) return;
  connected = provider;
  for (const meter of meters.values()) meter.connect(provider);
}

const deferredProvider: MeterProvider = {
  getMeter(name, version, options) {
    registry.listeners.add(reconnect);
    attempt(watchOfficialProvider);
    reconnect();
    return remember(meters, [name, version, options], () => {
      const meter = deferMeter(name, version, options);
      meter.connect(connected);
      return meter;
    }).meter;
  },
};

function getMeterProvider(): MeterProvider {
  const { provider } = registry;
  return provider && attempt(() => NATIVE in provider) ? provider : deferredProvider;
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
    const usable = provider !== deferredProvider && attempt(() => typeof provider.getMeter) === 'function';
    if (!usable || registry.provider) {
      const message = usable
        ? 'A global MeterProvider is already set; call metrics.disable() first.'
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
