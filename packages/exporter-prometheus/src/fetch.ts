import { messageOf, warn } from '@hotmeter/sdk/exporter';
import { type Answer, answer, type Expose, PLAIN } from './answer.js';
import { Transfer } from './transfer.js';

/** Tells the built-in HTTP metrics that a request in flight is a scrape, before there is a response to mark. */
const SCRAPE_CHANNEL = 'hotmeter.prometheus.fetch';

/** Answers a scrape in a server that is built on the Fetch API. It never rejects. */
export async function respond(request: Request, expose: Expose): Promise<Response> {
  try {
    // Not by `instanceof`: servers bring their own classes.
    if (typeof request?.headers?.get !== 'function')
      throw new TypeError(
        "it takes a Request, such as Hono's c.req.raw. For Node's, use prometheus.handler.",
      );
    process.getBuiltinModule('node:diagnostics_channel').channel(SCRAPE_CHANNEL).publish(request);
    const { status, headers, body } = await answer(request.method, (name) => headerOf(request, name), expose);
    // The headers are copied, since a server may keep the object and add to it.
    return new Response(request.method === 'HEAD' ? null : streamOf(body), {
      status,
      headers: { ...headers },
    });
  } catch (thrown) {
    const message = `prometheus.fetch could not answer: ${messageOf(thrown)}`;
    warn('export-failed', message);
    return new Response(`${message}\n`, { status: 500, headers: { ...PLAIN } });
  }
}

function headerOf(request: Request, name: string): string | undefined {
  // Next.js drops a route's Content-Encoding, which would leave gzip unreadable.
  if (name === 'accept-encoding' && isInNext()) return undefined;
  return request.headers.get(name) ?? undefined;
}

/** The variable is set by `next start` and in bundles. The symbol covers an external package in another server. */
function isInNext(): boolean {
  return Boolean(process.env.NEXT_RUNTIME) || Symbol.for('next-patch') in globalThis;
}

function streamOf(body: Answer['body']): ReadableStream<Uint8Array> {
  const chunks = Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body[Symbol.iterator]();
  return new ReadableStream(
    {
      start(controller) {
        if (body instanceof Transfer) body.onAbort = (reason) => controller.error(reason);
      },
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await chunks.return?.();
      },
    },
    // A chunk is taken only when the server asks for it, which is how a stall is noticed.
    { highWaterMark: 0 },
  );
}
