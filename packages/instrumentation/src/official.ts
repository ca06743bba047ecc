// Whether an official instrumentation records a metric already. It may start before ours or after, so this is asked
// each time. One that was made with no provider, or with another, records nothing where we do, and does not count.
import { attempt, NATIVE } from '@hotmeter/api/internal';

export const OFFICIAL_HTTP = '@opentelemetry/instrumentation-http';
export const OFFICIAL_UNDICI = '@opentelemetry/instrumentation-undici';
const OFFICIAL_RUNTIME = '@opentelemetry/instrumentation-runtime-node';

interface Provider {
  /** Hotmeter's SDK. */
  readonly [NATIVE]?: { hasInstrument(scopePrefix: string, name: string): boolean };
  /** The official SDK, whose keys begin with a meter's name. */
  readonly _sharedState?: { readonly meterSharedStates: ReadonlyMap<string, unknown> };
}

/** Without `scope`, it asks about any official meter. */
export function isRecordedByOfficial(metric: string, scope?: string): boolean {
  const found = attempt(() => {
    const registry = Reflect.get(globalThis, Symbol.for('hotmeter.api')) as Record<
      string,
      Provider | undefined
    >;
    const provider = registry.provider ?? registry.official;
    const pipeline = provider?.[NATIVE];
    if (pipeline) return pipeline.hasInstrument(scope ?? '@opentelemetry/', metric);
    const meter = scope ?? (/^(nodejs\.eventloop|v8js)\./.test(metric) ? OFFICIAL_RUNTIME : undefined);
    const keys = provider?._sharedState?.meterSharedStates.keys() ?? [];
    return (
      meter !== undefined &&
      [...keys].some((key) => key.startsWith(`${meter}:`) || key.startsWith(`${meter}@`))
    );
  });
  return found === true;
}

/** The official HTTP instrumentation has its instruments even where it could not wrap Node's, as in an ES module. */
export function isWrapped(owner: object, method: string): boolean {
  return (owner as Record<string, { __wrapped?: boolean } | undefined>)[method]?.__wrapped === true;
}
