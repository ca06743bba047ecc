// Every private field of the official OpenTelemetry packages that Hotmeter reads. They have no public way to these.
// The file is here because the API is all that the bridge, the built-in metrics and start() have in common.
//
// | Package (@opentelemetry/…) | What is read                                                     | Tested with |
// | api                        | The global `opentelemetry.js.api.1`, and a context's span key    | 1.10        |
// | sdk-metrics                | A provider's `_shutdown` and `_sharedState`, as typed below      | 3.1         |
// | sdk-trace                  | A provider's `_resource`, and its `getRawAttributes()`           | 3.1         |
// | exporter-prometheus        | `_port`                                                          | 0.302       |
// | instrumentation            | The name `patchedRequire` in its hook's source                   | 0.302       |
//
// The bridge's official-global.ts also writes that global, as `setGlobalMeterProvider` would, and reads its `context`.
// No function here throws. For a version with other fields, each gives the answer for "not known".
import { attempt } from './report.js';

/** What all copies of `@opentelemetry/api` share. A copy may not show what one of another version put there. */
export interface OfficialGlobal {
  version?: string;
  metrics?: object;
  trace?: object;
}

/** The official `PrometheusExporter`. */
export interface OfficialPrometheus {
  startServer(): Promise<void>;
  stopServer(): Promise<void>;
}

/** The official `MetricStorage`. The built-in metrics wrap `record` where the stream has the name of one of theirs. */
export interface OfficialStream {
  record(value: number, attributes: object, ...rest: unknown[]): void;
  getInstrumentDescriptor(): { readonly type: string };
}

/** A meter's streams, by name: those of views, and those of each reader. */
interface MeterState {
  readonly _instrumentationScope: { readonly name: string };
  readonly metricStorageRegistry: {
    readonly _sharedRegistry: ReadonlyMap<string, OfficialStream[]>;
    readonly _perCollectorRegistry: ReadonlyMap<unknown, ReadonlyMap<string, OfficialStream[]>>;
  };
}

interface MeterProvider {
  readonly _shutdown: boolean;
  readonly _sharedState?: {
    readonly meterSharedStates: ReadonlyMap<string, MeterState>;
    readonly metricCollectors: readonly { readonly _metricReader: OfficialPrometheus & { _port?: number } }[];
  };
}

interface TracerProxy {
  getDelegate(): { readonly _resource: { getRawAttributes(): [string, unknown][] } };
}

export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
}

interface ContextHolder {
  context?: { active(): { getValue(key: symbol): { spanContext(): SpanIds } | undefined } };
}

const OFFICIAL_GLOBAL = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');

export function officialGlobal(): OfficialGlobal {
  return (globalThis as Record<symbol, OfficialGlobal | undefined>)[OFFICIAL_GLOBAL] ?? {};
}

/** The ids of the span that is active in the official API's context. */
export function officialActiveSpan(): SpanIds | undefined {
  const spanKey = Symbol.for('OpenTelemetry Context Key SPAN');
  return attempt(() =>
    (officialGlobal() as ContextHolder).context?.active().getValue(spanKey)?.spanContext(),
  );
}

const stateOf = (provider: object | undefined) => (provider as MeterProvider | undefined)?._sharedState;

/** The `service.name` of the registered tracer provider. */
export function officialServiceName(): string | undefined {
  return attempt(() => {
    const pairs = (officialGlobal().trace as TracerProxy).getDelegate()._resource.getRawAttributes();
    const names = pairs.filter(([key]) => key === 'service.name').map(([, value]) => value);
    return names.find((name) => typeof name === 'string');
  });
}

/** The registered meter provider's Prometheus exporter for `port`. */
export function officialPrometheusOn(port: number): OfficialPrometheus | undefined {
  return attempt(() =>
    stateOf(officialGlobal().metrics)
      ?.metricCollectors.map((collector) => collector._metricReader)
      .find((reader) => typeof reader.stopServer === 'function' && reader._port === port),
  );
}

export function countOfficialMeters(provider: object): number | undefined {
  return attempt(() => stateOf(provider)?.meterSharedStates.size);
}

/** The streams named `metric` of each meter that has any, with that meter's name. None once `provider` is shut down. */
export function officialStreams(provider: object, metric: string): [scope: string, OfficialStream[]][] {
  const search = () => {
    const found: [string, OfficialStream[]][] = [];
    if ((provider as MeterProvider)._shutdown) return found;
    for (const meter of stateOf(provider)?.meterSharedStates.values() ?? []) {
      const { _sharedRegistry: ofViews, _perCollectorRegistry: ofReaders } = meter.metricStorageRegistry;
      const streams = [ofViews, ...ofReaders.values()].flatMap((registry) => registry.get(metric) ?? []);
      if (streams.length > 0) found.push([meter._instrumentationScope.name, streams]);
    }
    return found;
  };
  return attempt(search) ?? [];
}

export const isObservableStream = (stream: OfficialStream): boolean =>
  attempt(() => stream.getInstrumentDescriptor().type.startsWith('OBSERVABLE')) ?? false;

/** Official instrumentations hook `require`, and `process.getBuiltinModule` with it, by require-in-the-middle. */
export function isRequireHook(getBuiltinModule: unknown): boolean {
  return attempt(() => String(getBuiltinModule).includes('patchedRequire')) ?? false;
}
