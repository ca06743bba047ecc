// Starts app.js by the one line, and sends it requests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startShop() {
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
    env: { ...process.env, ...variables, PORT: '0' },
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
    if (origin) return { origin, metricsPort, command, stop };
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

/** Eight customers visit until `isOpen` says no. Returns how many requests they made. */
export async function visit(origin, isOpen) {
  let requests = 0;
  async function customer() {
    while (isOpen())
      for (const step of VISIT) {
        const [method, path] = step();
        await (await fetch(origin + path, { method })).text();
        requests++;
      }
  }
  await Promise.all(Array.from({ length: 8 }, customer));
  return requests;
}
