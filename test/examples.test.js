import { expect, test } from 'vitest';
import { expectDemoCounted } from './support/demo.js';
import { launch } from './support/programs.js';

test('the demo counts exactly the requests that it sent', async () => {
  const { code, stdout, stderr } = await launch(process.execPath, ['examples/http-server/main.js']).ended;
  expect([code, stderr]).toEqual([0, '']);
  expectDemoCounted(stdout);
});

test('the Express shop reports every request by its route, and every comparison, from both workers', async () => {
  const { code, stdout, stderr } = await launch(process.execPath, ['examples/express-shop/demo.js']).ended;
  expect([code, stderr]).toEqual([0, '']);
  const [frame, totals] = stdout.split('\nAfter ');
  expect(frame).toMatch(/^shop {2}3 processes[^]* Heap /m);
  expect(frame).toMatch(/^POST \/carts\/:cart\/orders +[\d.]+\/s/m);

  const counted = (name) => Number(/[\d,]+$/m.exec(totals.split(name)[1])[0].replaceAll(',', ''));
  const visits = Number.parseInt(totals);
  const routes = ['GET /search', 'GET /products/:id', 'GET (no route)', 'POST /carts/:cart/orders'];
  expect(visits).toBeGreaterThan(0);
  expect(routes.map(counted)).toEqual([visits, 2 * visits, visits, visits]);
  expect(counted('Comparisons in search')).toBe(50_000 * visits);
});

test('the worker pool example counts every step of every thread', async () => {
  const { stdout } = await launch(process.execPath, ['examples/worker-pool/main.js']).ended;
  expect(stdout).toMatch(/halve +7,188,948\n/);
  expect(stdout).toMatch(/triple +3,564,892\n/);
  expect(stdout).toContain('count 100,000  sum 10,753,840');
});
