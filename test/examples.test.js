import { expect, test } from 'vitest';
import { expectDemoCounted } from './support/demo.js';
import { launch } from './support/programs.js';

test('the demo counts exactly the requests that it sent', async () => {
  const { code, stdout, stderr } = await launch(process.execPath, ['examples/http-server/main.js']).ended;
  expect([code, stderr]).toEqual([0, '']);
  expectDemoCounted(stdout);
});

test('the worker pool example counts every step of every thread', async () => {
  const { stdout } = await launch(process.execPath, ['examples/worker-pool/main.js']).ended;
  expect(stdout).toMatch(/halve +7,188,948\n/);
  expect(stdout).toMatch(/triple +3,564,892\n/);
  expect(stdout).toContain('count 100,000  sum 10,753,840');
});
