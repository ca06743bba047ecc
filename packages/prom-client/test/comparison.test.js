import ours from '@hotmeter/prom-client';
import * as fc from 'fast-check';
import original from 'prom-client-original';
import { expect, test, vi } from 'vitest';
import { programs, run } from './programs.js';

const { FUZZ_SEED = 1, FUZZ_TIMES = 1 } = process.env;

function runFromTheSameTime(client, program) {
  vi.setSystemTime(1_700_000_000_000);
  return run(client, program, (millis) => void vi.advanceTimersByTime(millis));
}

test('random programs get the same results, errors and pages as from prom-client', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'hrtime'] });
  // A digest is compressed in a random order.
  vi.spyOn(Math, 'random').mockReturnValue(0.4);
  await fc.assert(
    fc.asyncProperty(programs, async (program) => {
      expect(await runFromTheSameTime(ours, program)).toStrictEqual(
        await runFromTheSameTime(original, program),
      );
    }),
    { seed: Number(FUZZ_SEED), numRuns: 600 * FUZZ_TIMES, includeErrorInReport: true },
  );
});
