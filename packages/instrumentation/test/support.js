import { once } from 'node:events';
import http from 'node:http';
import { metrics } from '@hotmeter/api';
import { instrumentHttp } from '@hotmeter/instrumentation';
import { expect, onTestFinished } from 'vitest';
import { setUp } from '../../../test/support/harness.js';

export const SERVER = 'http.server.request.duration';
export const CLIENT = 'http.client.request.duration';

/** Registers a provider. `points(name)` gives each point's attributes, with its count or value as `value`. */
export function register(options) {
  const { provider, metrics: collect } = setUp(options);
  metrics.setGlobalMeterProvider(provider);
  const points = async (name) =>
    (await collect())
      .filter((metric) => metric.name === name)
      .flatMap(({ dataPoints }) => dataPoints)
      .map((point) => ({ ...point.attributes, value: point.count ?? point.value }));
  return { provider, collect, points };
}

/** `counted(name, total)` waits until that many requests are counted, and gives their points. */
export function measure(options) {
  const registered = register();
  const stop = instrumentHttp(options);
  onTestFinished(stop);
  const counted = async (name, total) => {
    const sum = async () => (await registered.points(name)).reduce((all, { value }) => all + value, 0);
    await expect.poll(sum, { interval: 5, timeout: 10_000 }).toBe(total);
    return registered.points(name);
  };
  return { ...registered, stop, counted };
}

/** Opens a server, or one for a listener, until the test ends. */
export async function listen(given) {
  const server = typeof given === 'function' ? http.createServer(given) : given;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  const { port } = server.address();
  return { server, port, origin: `http://127.0.0.1:${port}` };
}

/** Resolves with the response's text, or with the error. */
export function send(url, options = {}, module = http) {
  return new Promise((resolve) => {
    const request = module.request(url, options, (response) =>
      response.toArray().then((chunks) => resolve(chunks.join('')), resolve),
    );
    request.on('error', resolve).end();
  });
}
