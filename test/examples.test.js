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
  const numberAfter = (words) => Number(/[\d,]+/.exec(stdout.split(words)[1])[0].replaceAll(',', ''));
  const visits = numberAfter('The client sent') / 5;
  const routes = ['GET /search', 'GET /products/:id', 'GET (no route)', 'POST /carts/:cart/orders'];
  expect([code, stderr]).toEqual([0, '']);
  expect(visits).toBeGreaterThan(0);
  expect(routes.map(numberAfter)).toEqual([visits, 2 * visits, visits, visits]);
  expect(numberAfter('library counted')).toBe(50_000 * visits);
});

test('the worker pool example counts every step of every thread', async () => {
  const { stdout } = await launch(process.execPath, ['examples/worker-pool/main.js']).ended;
  expect(stdout).toMatch(/halve +7,188,948\n/);
  expect(stdout).toMatch(/triple +3,564,892\n/);
  expect(stdout).toContain('count 100,000  sum 10,753,840');
});
