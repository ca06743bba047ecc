import express from 'express';
import { orders, prometheus } from './metrics.js';

const app = express();
app.get('/metrics', prometheus.handler);
app.post('/orders', (request, response) => {
  orders.add(1);
  response.send('placed');
});
app.listen(Number(process.env.PORT), '127.0.0.1');
