import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';

/** Listens on loopback, and returns the port. */
export async function listen(handler) {
  const server = createServer(handler).listen({ port: 0, host: '127.0.0.1', exclusive: true });
  await once(server, 'listening');
  return server.address().port;
}

/** Starts far-end.js, which ends with this process. */
export async function startFarEnd() {
  const child = fork(new URL('far-end.js', import.meta.url));
  const answer = async () => (await once(child, 'message'))[0];
  return { url: `http://127.0.0.1:${await answer()}`, ask: (request) => answer(child.send(request)) };
}
