import Router from '@koa/router';
import Koa from 'koa';
import { orders, prometheus } from './metrics.js';

const router = new Router();
router.get('/metrics', prometheus.handler);
router.post('/orders', (context) => {
  orders.add(1);
  context.body = 'placed';
});
new Koa().use(router.routes()).listen(Number(process.env.PORT), '127.0.0.1');
