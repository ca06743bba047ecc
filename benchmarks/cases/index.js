import * as dropIn from './drop-in.js';
import * as exporting from './exporting.js';
import * as processes from './processes.js';
import * as recording from './recording.js';
import * as settingUp from './setting-up.js';
import * as sharedPort from './shared-port.js';
import * as stalls from './stalls.js';
import * as threads from './threads.js';

/**
 * A case has a `name`, a `unit`, its `contenders`, and perhaps `options` for them, a `target` ratio and a
 * number of `rounds` and `warmUpRounds`. It `spawns` if its rounds start threads or processes, which need every core.
 * In each contender's process, `start(library, options)` returns `round()`, which gives one figure,
 * and `totals()`, which gives what the library counted and what it should have.
 */
export const GROUPS = {
  Headlines: [...recording.HEADLINES, ...exporting.HEADLINES],
  'Further cases': [...recording.TARGETS, ...exporting.TARGETS],
  'Drop-in': dropIn.CASES,
  Stalls: stalls.CASES,
  'Beside Rust': recording.BESIDE_RUST,
  'Other ways to record': recording.VARIATIONS,
  'Collecting at scale': [...exporting.VARIATIONS, ...sharedPort.CASES],
  'Setting up': settingUp.CASES,
  'Whole programs': processes.CASES,
  Threads: threads.CASES.map((testCase) => ({ ...testCase, spawns: true })),
  CommonJS: recording.FROM_COMMONJS,
  'Node 20': recording.ON_NODE_20,
};

export const CASES = Object.values(GROUPS).flat();
