import { expect, test } from 'vitest';
import { runSource } from '../../../test/support/programs.js';

test('a worker that begins to listen for the signal while kill() is on its way may take its time', async () => {
  const { stdout } = await runSource(`import cluster from 'node:cluster';
    import { ManualMetricReader, MeterProvider } from '@hotmeter/sdk';
    import { collectFromWorkers, connectToParent } from '@hotmeter/workers';
    if (cluster.isPrimary) {
      collectFromWorkers(new MeterProvider({ readers: [new ManualMetricReader()] }));
      const worker = cluster.fork().on('exit', (code, signal) => console.log(code ?? signal));
      worker.on('message', () => worker.process.kill());
    } else {
      connectToParent();
      process.send('', () => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
        process.on('SIGTERM', () => setTimeout(() => process.exit(7), 3200));
      });
    }`);
  expect(stdout).toBe('7\n');
});
