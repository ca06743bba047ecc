// Whether an official instrumentation records a metric already. It may start before ours or after, so this is asked
// each time. One that was made with no provider records nothing, and does not count.
import { attempt, hasOfficialStream, NATIVE, officialGlobal } from '@hotmeter/api/internal';

export const OFFICIAL_HTTP = '@opentelemetry/instrumentation-http';
export const OFFICIAL_UNDICI = '@opentelemetry/instrumentation-undici';

const OUR_GLOBAL = Symbol.for('hotmeter.api');
/** The bridge sets this on a provider that has taken another's place. That one keeps its meters. */
const REPLACED = Symbol.for('hotmeter.replaced-provider');

interface Provider {
  /** Hotmeter's SDK. */
  readonly [NATIVE]?: { hasInstrument(scopePrefix: string, name: string): boolean };
  readonly [REPLACED]?: Provider;
}

/** Without `scope`, it asks about any official meter. The two APIs differ in provider if the official SDK came first. */
export function isRecordedByOfficial(metric: string, scope = '@opentelemetry/'): boolean {
  const globals = globalThis as Record<symbol, Record<string, Provider | undefined> | undefined>;
  const ours = globals[OUR_GLOBAL]?.provider;
  return [ours, officialGlobal().metrics as Provider | undefined, ours?.[REPLACED]].some(
    (provider) => provider && attempt(() => records(provider, scope, metric)),
  );
}

function records(provider: Provider, scope: string, metric: string): boolean {
  const pipeline = provider[NATIVE];
  return pipeline ? pipeline.hasInstrument(scope, metric) : hasOfficialStream(provider, scope, metric);
}
