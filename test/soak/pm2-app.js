import { createServer } from 'node:http';
import { metrics } from '@hotmeter/api';

const requests = metrics.getMeter('soak').createCounter('requests');
const server = createServer((_, response) => {
  requests.add(1);
  response.end();
});
server.listen(Number(process.env.PORT), '127.0.0.1');
process.once('SIGINT', () => server.close(() => process.exit()));
