import { metrics } from '@hotmeter/api';
import type { MeterProvider, MeterProviderOptions, ResourceDetector } from '@hotmeter/sdk';
import { attempt } from '@hotmeter/api/internal';
import { pipelineOf, readOption, rules, warn } from '@hotmeter/sdk/internal';
import { loadBridge } from './bridge.js';
import { createProvider, withConfigurationFile } from './config/index.js';
import { flushOnExit } from './exit.js';
import { startInstrumentations } from './instrumentations.js';
import { reportMissingBridge, tracedService } from './official-sdk.js';
import { readersFromEnvironment } from './readers.js';

/**
 * The provider's options, which win over the environment: `readers` replaces `OTEL_METRICS_EXPORTER`.
 * @public
 */
export interface StartOptions<Bound extends boolean = boolean> extends MeterProviderOptions<Bound> {
  /** How long the last export may delay the end of the process. The default is 3 seconds. */
  readonly exitTimeoutMillis?: number | undefined;
  /** The built-in metrics to turn on. The default is none. */
  readonly instrumentations?: readonly ('http' | 'runtime')[] | undefined;
}

const instanceId: ResourceDetector = {
  detect: () => ({ attributes: { 'service.instance.id': crypto.randomUUID() } }),
};

/**
 * Makes a provider from the `OTEL_*` variables, registers it, and flushes it when the process ends by itself
 * or on SIGTERM. If a Hotmeter provider is already running, that one is returned.
 * @example
 * ```ts
 * start({ resource: { attributes: { 'service.name': 'gateway' } } });
 * ```
 * @public
 */
export function start<Bound extends boolean = boolean>(options?: StartOptions<Bound>): MeterProvider<Bound> {
  const current = metrics.getMeterProvider();
  if (pipelineOf(current)?.stopped === false) {
    if (options !== undefined)
      warn(
        'invalid-option',
        'start(): a provider is already running, so these options are ignored. Call start() once, and without --import.',
      );
    return current as MeterProvider<Bound>;
  }
  if (pipelineOf(current)) metrics.disable();

  const { exitTimeoutMillis, instrumentations, ...inCode } =
    attempt(() => ({
      ...readOption('start(): the options', options, rules.object<StartOptions<Bound>>()),
    })) ?? {};
  const given = withConfigurationFile(inCode) ?? inCode;
  const detectors = readOption('resourceDetectors', given.resourceDetectors, rules.array) as
    | ResourceDetector[]
    | undefined;
  const provider = createProvider({
    ...given,
    resourceDetectors: [instanceId, tracedService, ...(detectors ?? [])],
    readers: given.readers ?? readersFromEnvironment(),
  });
  const pipeline = pipelineOf(provider)!;
  // With no exporter, it leaves the official API to an official SDK that is given readers in code.
  const isIdle = !given.readers && pipeline.readers.length === 0;
  const bridge = isIdle ? undefined : loadBridge();
  if (bridge) bridge.registerWithOpenTelemetry(provider);
  else {
    metrics.setGlobalMeterProvider(provider);
    if (!isIdle) reportMissingBridge();
  }
  if (!pipeline.stopped) pipeline.onShutdown.add(startInstrumentations(instrumentations));
  if (!pipeline.stopped)
    pipeline.onShutdown.add(
      flushOnExit(provider, readOption('exitTimeoutMillis', exitTimeoutMillis, rules.timeout) ?? 3000),
    );
  return provider;
}
