import { metrics } from '@hotmeter/api';
import { officialGlobal } from '@hotmeter/api/internal';
import type { MeterProvider } from '@hotmeter/sdk';
import { failure, type SdkFailure, type SdkSuccess } from '@hotmeter/sdk/error';
import { pipelineOf, readOptions, rules, warn } from '@hotmeter/sdk/internal';
import { reportMetersOfNoProvider, reportMetersOfReplaced, START_FIRST } from './early-meters.js';
import { mendRuntimeInstrumentation } from './runtime-node.js';
import { spansFor } from './spans.js';

/**
 * Configures {@link registerWithOpenTelemetry}.
 * @public
 */
export interface RegisterOptions {
  /** Takes the place of a meter provider that is already registered. Traces and logs are left alone. */
  readonly replace?: boolean | undefined;
}

/** Tells the built-in metrics where else an official instrumentation may be recording. */
const REPLACED = Symbol.for('hotmeter.replaced-provider');

/** Gives the official API its provider in the place of `previous`, and returns whether that worked. */
type SetOfficialProvider = (provider: MeterProvider, previous: object | undefined) => boolean;

export function register(
  provider: MeterProvider,
  options: RegisterOptions | undefined,
  setOfficialProvider: SetOfficialProvider,
): SdkSuccess | SdkFailure<'internal-failure'> {
  const pipeline = pipelineOf(provider);
  if (!pipeline) return refuse('registerWithOpenTelemetry() needs a MeterProvider from @hotmeter/sdk.');
  const { replace } = readOptions('registerWithOpenTelemetry', options, { replace: rules.boolean });

  if (replace && metrics.getMeterProvider() !== provider) metrics.disable();
  const ours = metrics.setGlobalMeterProvider(provider);
  pipeline.setContextSource(spansFor(pipeline));

  const { metrics: previous, trace: tracing } = officialGlobal();
  if (previous !== provider) {
    const isVacant = !previous || pipelineOf(previous)?.stopped;
    if (!isVacant && !replace) {
      return refuse(
        `@opentelemetry/api already has a MeterProvider, which keeps what is recorded through that API. ${START_FIRST} Or pass { replace: true } to registerWithOpenTelemetry().`,
      );
    }
    if (!setOfficialProvider(provider, previous)) {
      return refuse(
        `Another version of @opentelemetry/api, ${officialGlobal().version}, is in use and refuses ours, so what is recorded through it does not reach Hotmeter. Install one version.`,
      );
    }
    mendRuntimeInstrumentation(provider);
    if (!isVacant) {
      Reflect.defineProperty(provider, REPLACED, { value: previous, configurable: true });
      reportMetersOfReplaced(previous);
    } else if (!previous && tracing && pipeline.readers.length > 0) {
      reportMetersOfNoProvider();
    }
  }
  return ours
    ? { ok: true }
    : failure('internal-failure', '@hotmeter/api already has another MeterProvider.');
}

function refuse(message: string): SdkFailure<'internal-failure'> {
  warn('provider-not-set', message);
  return failure('internal-failure', message);
}
