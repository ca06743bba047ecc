import { spawnSync } from 'node:child_process';

const FIRST_CORE =
  /: (\d+)/.exec(spawnSync('taskset', ['--pid', '--cpu-list', `${process.pid}`]).stdout)?.[1] ?? '0';

/**
 * Cores differ in speed from moment to moment, so all contenders take their turns on one, where there is taskset.
 * This binds the main thread alone: the compiler's and the collector's threads, and the far end, stay free.
 */
export function bindToFirstCore({ pid }) {
  spawnSync('taskset', ['--pid', '--cpu-list', FIRST_CORE, `${pid}`]);
}
