import type { Agent, IncomingMessage } from 'node:http';
import { attempt } from '../attempt.js';
import type { HttpClient, HttpResponse } from '../http.js';
import type { Destination } from '../settings.js';
import type { Bytes, Outcome } from '../transport.js';
import { Misconfiguration } from '../variables.js';
import { trackHttpRequest } from './in-flight.js';
import { proxyVariables } from './proxy.js';
import { looksPlaintext, type Tls } from './tls.js';

// Node's modules are fetched on first use: importing them would be most of the cost (benchmark: "import").

function responseOf(message: IncomingMessage): HttpResponse {
  const parts = message[Symbol.asyncIterator]();
  // `read` reports a failure. This keeps one that comes before the first read from being thrown.
  message.on('error', () => {});
  return {
    status: message.statusCode!,
    header: (name) => message.headers[name],
    read: async () => (await parts.next()).value as Uint8Array | undefined,
    cancel: () => void message.destroy(),
  };
}

function outcomeOf({ code = '', message }: NodeJS.ErrnoException): Outcome {
  if (code.startsWith('HPE_'))
    return {
      kind: 'rejected',
      reason: `its reply is not HTTP (${message}). Check the port and the protocol`,
    };
  // Node quotes a proxy's URL whole.
  const words = (message.includes(code) ? message : `${code} ${message}`).replace(/\/\/\S*@/g, '//');
  return {
    kind: /CERT|SSL|TLS|UNABLE_TO_VERIFY|EPROTO$/.test(code) ? 'blocked' : 'retry',
    reason: looksPlaintext(message) ? `it does not seem to speak TLS. If so, use http://. ${words}` : words,
    code: code || undefined,
  };
}

export function nodeHttpClient(destination: Destination, tls: Tls, userAgent: string): HttpClient {
  const { Agent: OwnAgent } = destination.secure
    ? process.getBuiltinModule('node:https')
    : process.getBuiltinModule('node:http');
  const proxyEnv = destination.agent ? undefined : proxyVariables();
  const own = attempt(() => new OwnAgent({ keepAlive: true, ...(proxyEnv && { proxyEnv }) }));
  if (!own) throw new Misconfiguration('HTTP_PROXY or HTTPS_PROXY is not a valid URL.');
  const agent = (destination.agent as Agent | undefined) ?? own;
  return {
    post: (url, given, body, signal) =>
      new Promise((resolve) => {
        // The application's product goes before ours, by which the built-in HTTP metrics know an export.
        const products = given['user-agent'] ? `${given['user-agent']} ${userAgent}` : userAgent;
        const headers = { ...given, 'user-agent': products, 'content-length': body.length };
        const { ClientRequest } = process.getBuiltinModule('node:http');
        const target = process.getBuiltinModule('node:url').urlToHttpOptions(new URL(url));
        // Not http.request(), which instrumentations wrap: they would measure and trace every export.
        const request = new ClientRequest({
          ...target,
          ...tls,
          defaultPort: destination.secure ? 443 : 80,
          method: 'POST',
          agent,
          headers,
          signal,
        })
          // Whoever awaits an export holds the process open with a timer. Otherwise, nothing should.
          .on('socket', (socket) => socket.unref?.())
          .on('response', (message) => {
            const response = responseOf(message);
            // A success counts only once all of the body has left.
            if (request.writableFinished || response.status >= 300) resolve(response);
            else request.once('finish', () => resolve(response));
          })
          .on('error', (error) => resolve(outcomeOf(error)))
          .on('close', () => resolve({ kind: 'retry', reason: 'the connection closed without a reply' }))
          .end(body);
        trackHttpRequest(signal, request, destination.secure);
        // A request has no socket while a proxy has yet to open its tunnel, and Node then tells of no abort.
        const giveUp = () => resolve({ kind: 'retry', reason: 'it did not answer' });
        const forget = () => signal.removeEventListener('abort', giveUp);
        signal.addEventListener('abort', giveUp, { once: true });
        request.once('socket', forget).once('error', forget);
      }),
    gzip: (body) =>
      new Promise((resolve, reject) =>
        process
          .getBuiltinModule('node:zlib')
          .gzip(body, (error, zipped) => (error ? reject(error) : resolve(zipped as Bytes))),
      ),
    close: () => own.destroy(),
  };
}
