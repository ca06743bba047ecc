import type { SelfMetrics } from '../readers/self-metrics.js';

/**
 * All that differs between a page and the other runtimes. `imports` in package.json chooses the file that
 * `#platform` means. Each is bundled alone, so it must share no state with the rest of the SDK.
 */
export interface Platform {
  /** The environment variables, if there are any. Reading them may throw, as in Deno without `--allow-env`. */
  environment(): Readonly<Record<string, string | undefined>> | undefined;
  /** The file name of the program that runs the code, such as `node`. */
  executableName(): string | undefined;
  /** Undefined where the SDK keeps no metrics of its own. */
  readonly SelfMetrics: typeof SelfMetrics | undefined;
}
