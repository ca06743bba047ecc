import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../scripts/packages.js';
import { DURATIONS, METHODS, PICKS, ROUTES, STATUSES } from '../workload.js';

export const hasCargo = () => spawnSync('cargo', ['--version']).status === 0;

/** Builds the program in ../rust. `measure` runs its twin of one of the loops. */
export function open() {
  const target = join(ROOT, '.cache/rust');
  const cwd = join(ROOT, 'benchmarks/rust');
  execFileSync('cargo', ['build', '--release', '--locked', '--quiet', '--target-dir', target], { cwd });
  return {
    measure(loop) {
      let child;
      let answers;
      const ask = async (request) => {
        // Started by the first round, so that it inherits the core that the contenders share.
        if (!child) {
          child = spawn(join(target, 'release/yardstick'), [loop], { stdio: ['pipe', 'pipe', 'inherit'] });
          answers = createInterface(child.stdout)[Symbol.asyncIterator]();
          child.stdin.write(`${[METHODS, ROUTES, STATUSES, PICKS, DURATIONS].join('\t')}\n`);
        }
        child.stdin.write(`${request}\n`);
        return JSON.parse((await answers.next()).value);
      };
      return { round: () => ask('round'), totals: () => ask('totals') };
    },
  };
}
