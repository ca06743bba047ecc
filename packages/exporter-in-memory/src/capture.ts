/// <reference lib="esnext.disposable" preserve="true" />
import { type Attributes, type MeterOptions, metrics } from '@hotmeter/api';
import {
  type ExponentialHistogramDataPoint,
  type HistogramDataPoint,
  ManualMetricReader,
  MeterProvider,
  type MeterProviderOptions,
  type NumberDataPoint,
} from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/exporter';
import { includes } from './includes.js';

/**
 * What was recorded since {@link captureMetrics} was called. It can still be read after `stop`.
 * @public
 */
export interface CapturedMetrics {
  /** The sum of the points whose attributes include the given ones; for a histogram, of their counts. It is 0 if there are none. */
  value(name: string, attributes?: Attributes): Promise<number>;
  /** A metric's data points, from every meter. */
  points(name: string): Promise<(NumberDataPoint | HistogramDataPoint | ExponentialHistogramDataPoint)[]>;
  /** Ends the capture, and registers the provider again that it took the place of. */
  stop(): void;
  [Symbol.dispose](): void;
}

/** Holds how to stop the capture that is running, for every copy of this package. */
const RUNNING = Symbol.for('hotmeter.capture');
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

const globals = globalThis as { [RUNNING]?: (() => void) | undefined };

function createProvider(
  reader: ManualMetricReader,
  options: MeterProviderOptions | undefined,
): MeterProvider {
  const own = { readers: [reader], experimental: { boundInstruments: true } };
  try {
    const readers = [reader, ...(Array.isArray(options?.readers) ? options.readers : [])];
    return new MeterProvider({
      ...options,
      readers,
      experimental: { ...own.experimental, ...options?.experimental },
    });
  } catch {
    warn('invalid-option', 'captureMetrics(): the options cannot be read, and are ignored.');
    return new MeterProvider(own);
  }
}

/**
 * Starts to keep what is recorded through `@hotmeter/api`, from zero, and ends the capture before it.
 * @example
 * ```ts
 * const captured = captureMetrics();
 * placeOrder();
 * expect(await captured.value('orders.placed', { method: 'card' })).toBe(1);
 * ```
 * @public
 */
export function captureMetrics(options?: MeterProviderOptions): CapturedMetrics {
  globals[RUNNING]?.();
  const reader = new ManualMetricReader();
  const provider = createProvider(reader, options);
  const current = metrics.getMeterProvider();
  metrics.disable();
  // With none registered, the API gives the provider that follows whichever is.
  const replaced = current === metrics.getMeterProvider() ? undefined : current;
  // Behind a plain object, so that the API goes on handing out instruments that can move to the next capture.
  const facade = {
    getMeter: (name: string, version?: string, scope?: MeterOptions) =>
      provider.getMeter(name, version, scope),
  };
  metrics.setGlobalMeterProvider(facade);

  const stop = () => {
    if (globals[RUNNING] !== stop) return;
    globals[RUNNING] = undefined;
    // The test may have registered a provider of its own since.
    if (metrics.getMeterProvider() !== follower) return;
    metrics.disable();
    if (replaced) metrics.setGlobalMeterProvider(replaced);
  };
  const follower = metrics.getMeterProvider();
  globals[RUNNING] = stop;

  const points: CapturedMetrics['points'] = async (name) => {
    const collected = await reader.collect();
    const all = collected.ok ? collected.value.scopeMetrics.flatMap((scope) => scope.metrics) : [];
    return all
      .filter((metric) => typeof name === 'string' && metric.name.toLowerCase() === name.toLowerCase())
      .flatMap((metric): Awaited<ReturnType<typeof points>> => [...metric.dataPoints]);
  };
  const value: CapturedMetrics['value'] = async (name, attributes) => {
    const matching = (await points(name)).filter((point) => includes(point.attributes, attributes));
    return matching.reduce((sum, point) => sum + ('value' in point ? point.value : point.count), 0);
  };
  return { value, points, stop, [DISPOSE]: stop };
}
