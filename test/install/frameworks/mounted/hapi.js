import Hapi from '@hapi/hapi';
import { orders, prometheus } from './metrics.js';

const server = Hapi.server({ port: Number(process.env.PORT), host: '127.0.0.1' });
server.route({
  method: 'GET',
  path: '/metrics',
  handler({ raw }, h) {
    prometheus.handler(raw.req, raw.res);
    return h.abandon;
  },
});
server.route({
  method: 'POST',
  path: '/orders',
  handler() {
    orders.add(1);
    return 'placed';
  },
});
await server.start();
