// How the copies of `@opentelemetry/api` 1.x share their state, whatever their versions: by one global object,
// and by registered symbols as the keys of a context. Using these needs no copy of that package to be loaded.
import { officialGlobal } from '@hotmeter/api/internal';
import type { Context, ContextManager, Span } from '@opentelemetry/api';

const GLOBAL_KEY = Symbol.for('opentelemetry.js.api.1');
const SPAN_KEY = Symbol.for('OpenTelemetry Context Key SPAN');

/** What the first `setGlobalMeterProvider` leaves. Only a copy of exactly this version can register more in it. */
export function createOfficialGlobal(version: string, metrics: object): boolean {
  return Reflect.set(globalThis, GLOBAL_KEY, { version, metrics });
}

function contextOf(values: ReadonlyMap<symbol, unknown>): Context {
  const setValue = (key: symbol, value: unknown) => contextOf(new Map(values).set(key, value));
  return { getValue: (key) => values.get(key), setValue, deleteValue: (key) => setValue(key, undefined) };
}

const EMPTY_CONTEXT = contextOf(new Map());

export function activeContext(): Context {
  return (officialGlobal() as { context?: ContextManager }).context?.active() ?? EMPTY_CONTEXT;
}

export const spanIn = (context: Context) => context.getValue(SPAN_KEY) as Span | undefined;
