import type { Activity } from '../provider/activity.js';
import type { openPushPort } from '../readers/push-ports.js';
import type { SelfMetrics } from '../readers/self-metrics.js';
import type { Guesses } from '../series/guesses.js';
import type { findByKeys } from '../series/find-by-keys.js';
import type { pause, runInSlices } from './slices.js';
import type * as variables from './variables.js';

/**
 * All that differs between a page and the other runtimes. `imports` in package.json chooses the file that
 * `#platform` means. Each is bundled alone, so it must share no state with the rest of the SDK.
 */
export interface Platform {
  readonly readVariable: typeof variables.readVariable;
  readonly withVariables: typeof variables.withVariables;
  readonly parsePairs: typeof variables.parsePairs;
  readonly variableText: typeof variables.variableText;
  readonly variableLookups: typeof variables.variableLookups;
  readonly noteVariableLookup: typeof variables.noteVariableLookup;
  readonly forgetVariableLookups: typeof variables.forgetVariableLookups;
  /** A page never pauses: it has few series, and once it is hidden it may get no further turn. */
  readonly pause: typeof pause;
  readonly runInSlices: typeof runInSlices;
  /** The file name of the program that runs the code, such as `node`. */
  readonly executableName: () => string | undefined;
  /** It finds nothing in a page, where a `Map` of attributes takes the tables' slower way. */
  readonly findByKeys: typeof findByKeys;
  readonly createActivity: () => Pick<Activity, keyof Activity>;
  /** It does nothing in a page, which has no process to end. */
  readonly openPushPort: typeof openPushPort;
  /** Undefined where the SDK keeps no metrics of its own. */
  readonly SelfMetrics: typeof SelfMetrics | undefined;
  /** Undefined in a page, which records too little to gain by guesses. The index then asks its `Map`. */
  readonly Guesses: typeof Guesses | undefined;
}
