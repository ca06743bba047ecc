// Starts app.js by the one line, with a payment provider for it to call, and sends it requests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

/** The payment provider is slow, and sometimes down. */
async function pay(request, response) {
  await sleep(10 + Math.random() ** 3 * 150);
  response.writeHead(Math.random() < 0.05 ? 503 : 200).end();
}

export async function startShop() {
  const payments = createServer(pay).unref();
  const paymentsUrl = `http://127.0.0.1:${await listen(payments)}`;
  const metricsPort = await freePort();
  const variables = {
    OTEL_SERVICE_NAME: 'shop',
    OTEL_METRICS_EXPORTER: 'prometheus',
    OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
    OTEL_EXPORTER_PROMETHEUS_PORT: String(metricsPort),
    HOTMETER_EXPERIMENTAL_BOUND_INSTRUMENTS: 'true',
  };
  const args = ['--import', '@hotmeter/node/register', 'app.js'];
  const child = spawn(process.execPath, args, {
    cwd: import.meta.dirname,
    env: { ...process.env, ...variables, PORT: '0', PAYMENTS_URL: paymentsUrl },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  const command = [...Object.entries(variables).map((pair) => pair.join('=')), `node ${args.join(' ')}`];

  async function stop() {
    child.kill();
    await ended;
  }

  for await (const line of createInterface({ input: child.stdout })) {
    const origin = /http:\S+/.exec(line)?.[0];
    child.stdout.resume();
    if (origin) return { origin, metricsUrl: `http://127.0.0.1:${metricsPort}/metrics`, command, stop };
  }
  throw new Error('The shop ended before it listened.');
}

const anyId = () => Math.floor(Math.random() * 50_000);

const VISIT = [
  () => ['GET', `/search?for=product-${anyId()}`],
  () => ['GET', `/products/${anyId()}`],
  () => ['GET', `/products/${anyId()}`],
  () => ['GET', `/no/such/page/${anyId()}`],
  () => ['POST', `/carts/${anyId()}/orders`],
];

/** Eight customers visit until `isOpen` says no, in a rush that comes every half minute. Returns how many visits they made. */
export async function visit(origin, isOpen) {
  let visits = 0;
  async function customer() {
    while (isOpen()) {
      for (const step of VISIT) {
        const [method, path] = step();
        await (await fetch(origin + path, { method })).text();
      }
      visits++;
      await sleep(Math.random() * (450 - 350 * Math.cos(performance.now() / 5000)));
    }
  }
  await Promise.all(Array.from({ length: 8 }, customer));
  return visits;
}
