// The ways in which a server and a client can behave. Each client resolves with what it saw.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';

const hangUp = (response) =>
  response.stream ? response.stream.destroy(new Error('gone')) : response.destroy();

/** `stuck` is called when a server will send no more. `heard` resolves when the client has the headers. */
export const SERVERS = {
  'answers at once': ({ response, body }) => response.end(body),
  'answers in chunks': ({ response, body }) => response.write(body, () => response.end(body)),
  'sends hints first': ({ response, body }) => {
    response.writeEarlyHints({ link: '</a.css>; rel=preload' });
    response.end(body);
  },
  'ends after the last byte': async ({ response, body }) => {
    response.setHeader('content-length', body.length);
    response.write(body);
    await sleep(50);
    response.end();
  },
  'changes the status too late': ({ response, body }) => {
    response.write(body);
    response.statusCode = 502;
    response.end();
  },
  'leaves the upload unread': ({ request, response }) =>
    request.once('data', () => {
      request.pause();
      response.end('no');
    }),
  'hangs up': ({ response }) => hangUp(response),
  'hangs up in the body': async ({ response, heard }) => {
    response.write('half');
    await heard;
    hangUp(response);
  },
  'hangs up with the body unsent': async ({ response, heard }) => {
    response.end(Buffer.alloc(20e6));
    await heard;
    hangUp(response.stream ? response : response.req.socket);
  },
  'sends less than it promised': ({ response }) => {
    response.setHeader('content-length', 100);
    if (!response.stream) response.setHeader('connection', 'close');
    response.end('half');
  },
  'never answers': ({ stuck }) => stuck(),
  'stalls in the body': async ({ response, heard, stuck }) => {
    response.write('half');
    await heard;
    stuck();
  },
};

/** Each resolves at the headers with the status, and with how to read and to cancel the body. */
export const CLIENTS = {
  async http(origin, { method, body, signal }) {
    const request = http.request(origin, { method, signal, agent: new http.Agent({ keepAlive: true }) });
    const [response] = await once(request.on('error', () => {}).end(body), 'response');
    response.on('error', () => {});
    return { status: response.statusCode, read: () => response.toArray(), cancel: () => response.destroy() };
  },
  async fetch(origin, options) {
    const response = await fetch(origin, options);
    return {
      status: response.status,
      read: () => response.arrayBuffer(),
      cancel: () => response.body.cancel('enough'),
    };
  },
  async http2(origin, { method, body, signal }) {
    const session = http2.connect(origin).on('error', () => {});
    const stream = session.request({ ':method': method }, { signal }).on('error', () => {});
    const [headers] = await once(stream.end(body), 'response');
    return {
      status: headers[':status'],
      read: () => once(stream.resume(), 'end'),
      cancel: () => stream.close(http2.constants.NGHTTP2_CANCEL),
    };
  },
};
