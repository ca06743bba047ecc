import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { orders, prometheus } from './metrics.js';

const app = new Hono();
app.get('/metrics', (c) => prometheus.fetch(c.req.raw));
app.post('/orders', (c) => {
  orders.add(1);
  return c.text('placed');
});
serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' });
