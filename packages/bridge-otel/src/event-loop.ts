import type { Meter, MeterOptions, MetricOptions, ObservableCallback, ObservableGauge } from '@hotmeter/api';
import type { MeterProvider } from '@hotmeter/sdk';

const SCOPE = '@opentelemetry/instrumentation-runtime-node';
const GAUGE = 'nodejs.eventloop.utilization';

/**
 * The official runtime instrumentation adds its callbacks again each time that it is given a provider, which
 * NodeSDK does up to three times. The one for utilization measures since any of them last ran, so a second one
 * sees a few busy microseconds, and reports 100%. This keeps only the newest. No other meter is touched.
 */
export function observeUtilizationOnce(provider: MeterProvider): void {
  const getMeter = provider.getMeter.bind(provider) as (...scope: unknown[]) => Meter;
  let newest: ObservableCallback | undefined;

  const guard = (meter: Meter) => ({
    ...meter,
    createObservableGauge(name: string, options?: MetricOptions): ObservableGauge {
      const gauge = meter.createObservableGauge(name, options);
      if (name !== GAUGE) return gauge;
      return {
        ...gauge,
        addCallback(callback) {
          if (newest) gauge.removeCallback(newest);
          newest = callback;
          gauge.addCallback(callback);
        },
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
