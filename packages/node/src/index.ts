import { metrics } from '@hotmeter/api';
import type { MeterProvider, MeterProviderOptions } from '@hotmeter/sdk';
import { attempt } from '@hotmeter/api/internal';
import { pipelineOf, readOption, rules, warn } from '@hotmeter/sdk/internal';
import { collectByDefault, joinParent, readExitSignals, setExitSignals } from '@hotmeter/workers/internal';
import { registerByBridge } from './bridge.js';
import { watchEnvironment } from './environment/watch.js';
import { exportAtEnd } from './exit/last-export.js';
import { readInstrumentations, startInstrumentations } from './instrumentations.js';
import { logging } from './log/index.js';
import { reportMissingBridge, reservePrometheusPort } from './official-sdk.js';
import { asPm2Application } from './pm2.js';
import { setUpJoined, setUpWithReaders } from './provider.js';

/**
 * The provider's options, which win over the environment: `readers` replaces `OTEL_METRICS_EXPORTER`.
 * @public
 */
export interface StartOptions<Bound extends boolean = boolean> extends MeterProviderOptions<Bound> {
  /** How long the last export may delay the end of the process. The default is 3 seconds. */
  readonly exitTimeoutMillis?: number | undefined;
  /**
   * The signals before which the last measurements leave, here and in cluster workers. The default is
   * `HOTMETER_EXIT_SIGNALS`, or `SIGTERM`, `SIGINT` and `SIGHUP`.
   */
  readonly exitSignals?:
    | readonly ('SIGTERM' | 'SIGINT' | 'SIGHUP' | 'SIGQUIT' | 'SIGUSR2' | 'SIGBREAK')[]
    | 'none'
    | undefined;
  /** The built-in metrics to turn on. The default is none. */
  readonly instrumentations?: readonly ('http' | 'runtime')[] | undefined;
}

/**
 * Makes a provider from the `OTEL_*` variables or `OTEL_CONFIG_FILE`, registers it, and exports its last measurements
 * as the process ends. It collects from threads and cluster workers, and in one of those it joins the parent.
 * If a Hotmeter provider is already running, that one is returned.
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
  return asPm2Application(() => startProvider(options)) as MeterProvider<Bound>;
}

function startProvider(options: StartOptions | undefined): MeterProvider {
  const { exitTimeoutMillis, exitSignals, instrumentations, ...inCode } =
    attempt(() => ({
      ...readOption('start(): the options', options, rules.object<StartOptions>()),
    })) ?? {};
  setExitSignals(readExitSignals(exitSignals));
  const joined = inCode.readers ? undefined : joinParent();
  const setup = joined ? setUpJoined(joined) : setUpWithReaders(inCode);
  const { provider } = setup;
  if (joined) reservePrometheusPort();
  const pipeline = pipelineOf(provider)!;
  // With no exporter, it leaves the official API to an official SDK that is given readers in code.
  const hasNoExporter = !inCode.readers && pipeline.readers.length === 0;
  register(provider, hasNoExporter);
  const builtIn = pipeline.stopped ? [] : readInstrumentations(instrumentations);
  const beginLogging = logging(setup, builtIn);
  attempt(beginLogging);
  if (pipeline.stopped) return provider;

  pipeline.onShutdown.add(() => setExitSignals(undefined));
  pipeline.onShutdown.add(startInstrumentations(builtIn, setup.file?.knownMethods));
  attempt(() => watchEnvironment(setup, beginLogging));
  // In a worker that has joined, the link to the parent sees to the last measurements.
  if (!joined) {
    if (pipeline.readers.length > 0) attempt(() => collectByDefault(provider));
    const timeoutMillis = readOption('exitTimeoutMillis', exitTimeoutMillis, rules.timeout) ?? 3000;
    exportAtEnd(provider, timeoutMillis);
  }
  return provider;
}

function register(provider: MeterProvider, hasNoExporter: boolean): void {
  if (!hasNoExporter && registerByBridge(provider)) return;
  metrics.setGlobalMeterProvider(provider);
  if (!hasNoExporter) reportMissingBridge();
}
