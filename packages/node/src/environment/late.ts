// Variables that were set after Hotmeter had read them, as dotenv does when the application loads it.
// Only a variable that was looked up can be late, so those for tracing, or that a file or code replaces, never are.
import { officialGlobal } from '@hotmeter/api/internal';
import { pipelineOf, splitList, variableLookups, variableText, warn } from '@hotmeter/sdk/internal';
import { withPortReserved } from '../official-sdk.js';
import type { Setup } from '../provider.js';

/** The level is read anew for each message, and the other variable is set by Hotmeter. */
const NEVER_LATE = ['OTEL_LOG_LEVEL', 'HOTMETER_CLUSTER_PRIMARY'];
const CHOOSES_EXPORTERS = /^OTEL_(METRICS_EXPORTER|(EXPERIMENTAL_)?CONFIG_FILE)$/;

/** The same text for a list before and after Hotmeter has reserved the Prometheus port in it. */
const exportersIn = (listed: string) => splitList(withPortReserved(listed)).join();

interface Change {
  readonly name: string;
  readonly before: string;
  readonly now: string;
}

export class LateVariables {
  /** Whether the process has started a child, which inherits its variables. */
  hasChild = false;
  readonly #setup: Setup;
  readonly #reported: Set<string>;

  constructor(setup: Setup, reported: Set<string>) {
    this.#setup = setup;
    this.#reported = reported;
  }

  /** Reports the variables that have become late, in one warning that quotes no value. */
  report(): void {
    const names = [...variableLookups()]
      .map(([name, { text }]): Change => ({ name, before: text, now: variableText(name) }))
      .filter(({ name, before, now }) => now !== '' && now !== before && !this.#reported.has(name))
      .filter((change) => this.#wouldHaveCounted(change) && !this.#isMeantForAnother(change))
      .map(({ name }) => name)
      .sort();
    if (names.length === 0) return;
    for (const name of names) this.#reported.add(name);
    const [verb, pronoun] = names.length === 1 ? ['was', 'it'] : ['were', 'them'];
    warn(
      'invalid-option',
      `${names.join(', ')} ${verb} set too late: Hotmeter had read its settings, and goes on without the change. Set ${pronoun} first, with node --env-file=.env, or with --require dotenv/config before Hotmeter's flag, or before you call start().`,
    );
  }

  #wouldHaveCounted({ name, before, now }: Change): boolean {
    const { provider, file, serviceNameInCode } = this.#setup;
    const pipeline = pipelineOf(provider)!;
    if (NEVER_LATE.includes(name)) return false;
    if (name === 'OTEL_METRICS_EXPORTER' && exportersIn(before) === exportersIn(now)) return false;
    if (
      name === 'OTEL_SERVICE_NAME' &&
      (serviceNameInCode || pipeline.resource.attributes['service.name'] === now)
    )
      return false;
    // With no exporter, no other setting has an effect. A file may have lost its exporter for want of any variable.
    return pipeline.readers.length > 0 || file !== undefined || CHOOSES_EXPORTERS.test(name);
  }

  #isMeantForAnother({ name, before, now }: Change): boolean {
    // Applications set this to keep the official NodeSDK from exporting metrics.
    if (name === 'OTEL_METRICS_EXPORTER' && now === 'none' && officialGlobal().trace) return true;
    // An idle parent is a launcher. And a loader of .env files leaves a variable alone if it has a value.
    return this.hasChild && (pipelineOf(this.#setup.provider)!.activity.isIdle || before !== '');
  }
}
