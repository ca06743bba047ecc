import type {
  BatchObservableCallback,
  Meter,
  Observable,
  MeterOptions,
  MetricOptions,
  ObservableCallback,
  ObservableGauge,
} from '@hotmeter/api';
import type { MeterProvider } from '@hotmeter/sdk';

const SCOPE = '@opentelemetry/instrumentation-runtime-node';
const GAUGE = 'nodejs.eventloop.utilization';

/**
 * Mends two faults of the official runtime instrumentation. No other meter is touched.
 *
 * It adds its callbacks again each time that it is given a provider, which NodeSDK does up to three times. The one
 * for utilization measures since any of them last ran, so a second one sees a few busy microseconds, and reports 100%.
 * This keeps only the newest.
 *
 * Its callbacks are `async` although they wait for nothing, so the collection at exit would leave their values out.
 */
export function mendRuntimeInstrumentation(provider: MeterProvider): void {
  const getMeter = provider.getMeter.bind(provider) as (...scope: unknown[]) => Meter;
  let newest: ObservableCallback | undefined;

  const guard = (meter: Meter) => ({
    ...meter,
    addBatchObservableCallback(callback: BatchObservableCallback, observables: Observable[]) {
      meter.addBatchObservableCallback(withoutIdlePromise(callback), observables);
    },
    removeBatchObservableCallback(callback: BatchObservableCallback, observables: Observable[]) {
      meter.removeBatchObservableCallback(withoutIdlePromise(callback), observables);
    },
    createObservableGauge(name: string, options?: MetricOptions): ObservableGauge {
      const gauge = meter.createObservableGauge(name, options);
      if (name !== GAUGE) return gauge;
      return {
        ...gauge,
        addCallback(callback) {
          if (newest) gauge.removeCallback(newest);
          newest = withoutIdlePromise(callback);
          gauge.addCallback(newest);
        },
        removeCallback: (callback) => gauge.removeCallback(withoutIdlePromise(callback)),
      };
    },
  });

  Reflect.defineProperty(provider, 'getMeter', {
    configurable: true,
    writable: true,
    value(name: string, version?: string, options?: MeterOptions) {
      const meter = getMeter(name, version, options);
      return name === SCOPE ? guard(meter) : meter;
    },
  });
}

type Callback = (result: { observe(...values: unknown[]): void }) => unknown;

const wrappers = new WeakMap<object, Callback>();

/** Withholds the callback's promise if it has observed before it returns. The same callback gives the same wrapper. */
function withoutIdlePromise<Given extends ObservableCallback | BatchObservableCallback>(
  callback: Given,
): Given {
  const wrapper: Callback = (result) => {
    let hasObserved = false;
    const returned = (callback as Callback)({
      observe(...values) {
        hasObserved = true;
        result.observe(...values);
      },
    });
    if (!hasObserved) return returned;
    Promise.resolve(returned).catch(() => {});
    return undefined;
  };
  if (!wrappers.has(callback)) wrappers.set(callback, wrapper);
  return wrappers.get(callback) as Given;
}
