import { Agent } from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isPage } from '../../../test/support/builds.js';
import { needs } from '../../../test/support/harness.js';
import { decode, receiver, wireSums } from '../../../test/support/otlp.js';
import { counted, open } from './support.js';

function stubGlobal(name, value) {
  vi.stubGlobal(name, value);
  onTestFinished(() => vi.unstubAllGlobals());
}

/** A small Buffer of the application's, at the start of the pool that the next small Buffers share. */
function startOfPool(text) {
  const buffer = Buffer.from(text);
  return buffer.byteOffset > 64 ? startOfPool(text) : buffer;
}

describe("with no TextEncoder, as in Jest's jsdom", () => {
  test("an export as JSON and one as protobuf leave the application's Buffers alone", async () => {
    const { url, sums } = await receiver();
    const metrics = await counted([1, 2, 3]);
    stubGlobal('TextEncoder', undefined);
    const text = 'the application owns these bytes';
    const own = startOfPool(text);
    for (const protocol of ['http/json', 'http/protobuf']) await open({ url, protocol }).export(metrics);
    expect([own.toString(), sums()]).toEqual([text, [1, 2, 3, 1, 2, 3]]);
  });
});

test('a mock of fetch finds each body as it was sent', async ({ skip }) => {
  skip(!isPage, 'Node does not send by fetch');
  const { url } = await receiver();
  const fetch = vi.spyOn(globalThis, 'fetch');
  const exporter = open({ url });
  for (const value of [1, 2, 3]) await exporter.export(await counted([value]));
  expect(fetch.mock.calls.flatMap(([, { body }]) => wireSums(decode(body)))).toEqual([1, 2, 3]);
});

test('an agent that keeps what it sends finds it unchanged', async () => {
  needs("Node's transports");
  const { url } = await receiver();
  const bodies = [];
  const agent = new (class extends Agent {
    createConnection(options) {
      const socket = super.createConnection(options);
      const write = socket.write.bind(socket);
      socket.write = (chunk, ...rest) => {
        if (typeof chunk !== 'string') bodies.push(chunk);
        return write(chunk, ...rest);
      };
      return socket;
    }
  })();
  const exporter = open({ url, agent });
  for (const value of [1, 2, 3]) await exporter.export(await counted([value]));
  expect(bodies.flatMap((body) => wireSums(decode(body)))).toEqual([1, 2, 3]);
});
