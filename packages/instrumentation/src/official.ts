// Whether an official instrumentation records a metric already. It may start before ours or after, so this is asked
// each time. One that was made with no provider records nothing, and does not count.
import { attempt, NATIVE } from '@hotmeter/api/internal';

export const OFFICIAL_HTTP = '@opentelemetry/instrumentation-http';
export const OFFICIAL_UNDICI = '@opentelemetry/instrumentation-undici';

const OUR_GLOBAL = Symbol.for('hotmeter.api');
const OFFICIAL_GLOBAL = Symbol.for('opentelemetry.js.api.1');
/** The bridge sets this on a provider that has taken another's place. That one keeps its meters. */
const REPLACED = Symbol.for('hotmeter.replaced-provider');

/** The official SDK's streams, by name: those of views, and those of each reader. */
interface OfficialMeter {
  readonly metricStorageRegistry: {
    readonly _sharedRegistry: ReadonlyMap<string, unknown>;
    readonly _perCollectorRegistry: ReadonlyMap<unknown, ReadonlyMap<string, unknown>>;
  };
}

interface Provider {
  /** Hotmeter's SDK. */
  readonly [NATIVE]?: { hasInstrument(scopePrefix: string, name: string): boolean };
  readonly [REPLACED]?: Provider;
  /** The official SDK, whose keys begin with a meter's name. */
  readonly _sharedState?: { readonly meterSharedStates: ReadonlyMap<string, OfficialMeter> };
  readonly _shutdown?: boolean;
}

/** Without `scope`, it asks about any official meter. The two APIs differ in provider if the official SDK came first. */
export function isRecordedByOfficial(metric: string, scope = '@opentelemetry/'): boolean {
  const globals = globalThis as Record<symbol, Record<string, Provider | undefined> | undefined>;
  const ours = globals[OUR_GLOBAL]?.provider;
  return [ours, globals[OFFICIAL_GLOBAL]?.metrics, ours?.[REPLACED]].some(
    (provider) => provider && attempt(() => records(provider, scope, metric)),
  );
}

function records(provider: Provider, scope: string, metric: string): boolean {
  const pipeline = provider[NATIVE];
  if (pipeline) return pipeline.hasInstrument(scope, metric);
  if (provider._shutdown) return false;
  for (const [key, { metricStorageRegistry: streams }] of provider._sharedState?.meterSharedStates ?? []) {
    if (!key.startsWith(scope)) continue;
    const registries = [streams._sharedRegistry, ...streams._perCollectorRegistry.values()];
    if (registries.some((registry) => registry.has(metric))) return true;
  }
  return false;
}

/** The official HTTP instrumentation has its instruments even where it could not wrap Node's, as in an ES module. */
export function isWrapped(owner: object, method: string): boolean {
  return (owner as Record<string, { __wrapped?: boolean } | undefined>)[method]?.__wrapped === true;
}
