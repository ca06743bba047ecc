import { expect, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { receiver } from '../support/otlp.js';
import { installWithOurs, pushingTo, startServer, totalsBy, writeFiles } from './recipes.js';
import { outside } from './support.js';

const app = outside();

/** A mounted application, with middleware before and after its route. */
const SHOP = `app.route('/shops/:shop', new Hono()
  .use(async (c, next) => (c.req.query('refuse') ? c.text('no', 401) : next()))
  .get('/orders/:order', (c) => c.text('ok'))
  .use((c, next) => next()));
`;

test("the middleware in docs/routes.md gives Hono's routes, and none for a 404", async () => {
  const source = codeBlocks('routes.md', 'js')
    .find((block) => block.startsWith('// hono-routes.js'))
    .replace('3000', 'Number(process.env.PORT)')
    .replace(/^serve\(/m, `${SHOP}$&`);
  writeFiles(app, { 'package.json': '{ "private": true, "type": "module" }', 'main.js': source });
  await installWithOurs(app, ['hono@5.0.3', '@hono/node-server@2.1.13']);

  const server = await receiver();
  const args = ['--import', '@hotmeter/node/register', 'main.js'];
  const { url, child, ended } = await startServer(app, args, pushingTo(server));
  for (const path of ['/users/1', '/shops/1/orders/2', '/shops/1/orders/2?refuse=1', '/shops/1/nothing'])
    await (await fetch(url + path)).text();
  child.kill('SIGTERM');
  await ended;
  expect(totalsBy(server, 'http.server.request.duration', 'http.route')).toEqual({
    '/users/:id': 1,
    '/shops/:shop/orders/:order': 2,
    // With the request by which `startServer` waits.
    none: 2,
  });
});
