// There is no metrics code here. Start it with: node --import @hotmeter/node/register app.js
import cluster from 'node:cluster';
import { search } from 'example-tiny-search';
import express from 'express';

const WORKERS = 2;

if (cluster.isPrimary) {
  let listening = 0;
  cluster.on('listening', (worker, { port }) => {
    if (++listening === WORKERS) console.log(`Listening on http://127.0.0.1:${port}`);
  });
  for (let i = 0; i < WORKERS; i++) cluster.fork();
} else {
  const names = Array.from({ length: 50_000 }, (_, i) => `product-${i}`);
  const app = express();

  app.get('/products/:id', (request, response) => response.json({ name: names[request.params.id] }));
  app.get('/search', (request, response) => response.json(search(names, request.query.for).slice(0, 10)));
  app.post('/carts/:cart/orders', async (request, response) => {
    const payment = await fetch(process.env.PAYMENTS_URL, { method: 'POST' }).catch(() => undefined);
    await payment?.text();
    response.sendStatus(payment?.ok ? 201 : 502);
  });

  app.listen(Number(process.env.PORT ?? 0), '127.0.0.1');
}
