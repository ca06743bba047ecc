import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { messageOf, warn } from '@hotmeter/sdk/exporter';
import { type Answer, answer, type Expose, MARK } from './answer.js';
import { awaitConnection, resetResponse } from './connections.js';
import { Transfer } from './transfer.js';

/** What the requests of Node, Express and Fastify share with Koa's context. */
interface AnyRequest {
  readonly method?: string | undefined;
  readonly headers: IncomingHttpHeaders;
}

/** It can be awaited, until the response has ended. */
interface FastifyReply extends PromiseLike<void> {
  readonly raw: ServerResponse;
  readonly sent: boolean;
  getHeader: ServerResponse['getHeader'];
  code(status: number): this;
  headers(headers: Answer['headers']): this;
  send(body: Readable): this;
}

interface KoaContext {
  readonly res: ServerResponse;
  status: number;
  body: unknown;
  set(headers: Answer['headers']): void;
}

/** Answers a scrape, given the arguments of a route in any framework. It never rejects. */
export async function handle(request: unknown, response: unknown, expose: Expose): Promise<void> {
  try {
    const { raw, send } = targetOf(request, response);
    // Set at once, for a scraper that leaves before the answer. A stand-in for a response may lack the method.
    if (!raw.headersSent) raw.setHeader?.(MARK.name, MARK.value);
    if (!(await awaitConnection(raw))) return;
    const { method, headers } = request as AnyRequest;
    const answered = await answer(method, (name) => headers[name]?.toString(), expose);
    if (answered.body instanceof Transfer) answered.body.onAbort = (reason) => resetResponse(raw, reason);
    // The scraper may go away at any time, which is no fault of the application.
    await send(answered).catch(() => sendFailure(response));
  } catch (thrown) {
    warn('export-failed', `prometheus.handler could not answer: ${messageOf(thrown)}`);
    sendFailure(response);
  }
}

/** Node's response, and how the framework wants it written. */
interface Target {
  readonly raw: ServerResponse;
  readonly send: (answered: Answer) => Promise<void>;
}

function targetOf(request: unknown, response: unknown): Target {
  if (isNodeResponse(response)) return { raw: response, send: (it) => sendToNode(response, it) };
  if (isFastifyReply(response)) return { raw: response.raw, send: (it) => sendToFastify(response, it) };
  if (isKoaContext(request)) return { raw: request.res, send: (it) => sendToKoa(request, it) };
  throw new TypeError(
    "it takes a request and its response, or Koa's context. For a Request, use prometheus.fetch.",
  );
}

function isNodeResponse(value: unknown): value is ServerResponse {
  return typeof (value as ServerResponse | undefined)?.writeHead === 'function';
}

function isFastifyReply(value: unknown): value is FastifyReply {
  return isNodeResponse((value as FastifyReply | undefined)?.raw);
}

function isKoaContext(value: unknown): value is KoaContext {
  const context = value as KoaContext | undefined;
  return isNodeResponse(context?.res) && typeof context.set === 'function';
}

async function sendToNode(response: ServerResponse, { status, headers, body }: Answer): Promise<void> {
  // Other middleware, such as a timeout, has answered in the meantime.
  if (response.headersSent) return discard(body);
  response.writeHead(status, keepVary(response, headers));
  await process.getBuiltinModule('node:stream/promises').pipeline(streamOf(body), response);
}

/** Not by `reply.raw`, which would skip the hooks and lose the headers that they set. */
async function sendToFastify(reply: FastifyReply, { status, headers, body }: Answer): Promise<void> {
  if (reply.sent) return discard(body);
  // Fastify sends an empty response of its own if a route's promise settles first.
  await reply.code(status).headers(keepVary(reply, headers)).send(streamOf(body));
}

/** Koa writes the response once all middleware has returned. */
async function sendToKoa(context: KoaContext, { status, headers, body }: Answer): Promise<void> {
  context.status = status;
  context.set(keepVary(context.res, headers));
  context.body = streamOf(body);
}

/** Leaves no client waiting, if there is a response to end. */
function sendFailure(response: unknown): void {
  try {
    const raw = isFastifyReply(response) ? response.raw : response;
    if (isNodeResponse(raw)) raw.writeHead(500).end();
  } catch {
    // The response has already begun.
  }
}

/** Adds to the `Vary` header that other middleware, such as CORS, has set. */
function keepVary(response: Pick<FastifyReply, 'getHeader'>, headers: Answer['headers']): Answer['headers'] {
  const earlier = response.getHeader('vary');
  return earlier && headers.vary ? { ...headers, vary: [earlier, headers.vary].join(', ') } : headers;
}

async function discard(body: Answer['body']): Promise<void> {
  if (body instanceof Transfer) await body.return();
}

function streamOf(body: Answer['body']): Readable {
  return process.getBuiltinModule('node:stream').Readable.from(body, { objectMode: false });
}
