import Fastify from 'fastify';
import { orders, prometheus } from './metrics.js';

const app = Fastify();
app.get('/metrics', prometheus.handler);
app.post('/orders', async () => {
  orders.add(1);
  return 'placed';
});
await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
