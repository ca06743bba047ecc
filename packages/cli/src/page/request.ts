import { type IncomingMessage, get as getHttp, STATUS_CODES } from 'node:http';
import { get as getHttps } from 'node:https';
import { Failure } from '../failure.js';
import type { Address } from './address.js';

const MAX_REDIRECTS = 3;

const ADVICE: Record<number, string> = {
  401: 'Give a user and a password, as in http://user:password@host/metrics.',
  404: 'Check the path, which is usually /metrics.',
};

/** Resolves to a response with status 200. A redirect is followed only within the origin, which has the password. */
export async function requestPage(address: Address, signal: AbortSignal): Promise<IncomingMessage> {
  const headers = {
    accept: 'text/plain;version=0.0.4,application/openmetrics-text;q=0.5,*/*;q=0.1',
    'accept-encoding': 'gzip',
    'user-agent': 'hotmeter',
    ...(address.authorization && { authorization: address.authorization }),
  };
  for (let url = address.url, redirects = 0; ; redirects++) {
    const response = await get(url, headers, signal);
    const status = response.statusCode!;
    if (status === 200) return response;
    response.destroy();

    const { location } = response.headers;
    const next = status >= 300 && status < 400 && location ? URL.parse(location, url.href) : null;
    if (!next) {
      const answer = `${status} ${STATUS_CODES[status] ?? ''}`.trim();
      throw new Failure(`${address.shown} answered ${answer}. ${ADVICE[status] ?? ''}`.trim());
    }
    if (next.origin !== url.origin)
      throw new Failure(`${address.shown} redirects to ${next.origin}. Give that address if you mean it.`);
    if (redirects === MAX_REDIRECTS) throw new Failure(`${address.shown} redirects too many times.`);
    url = next;
  }
}

function get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    let isAnswered = false;
    const request = (url.protocol === 'https:' ? getHttps : getHttp)(url, { headers, signal }, (response) => {
      isAnswered = true;
      resolve(response);
    });
    request.on('error', (error: NodeJS.ErrnoException) => {
      // The server may close a kept connection just as it is used again.
      const wasStale = !isAnswered && request.reusedSocket && error.code === 'ECONNRESET';
      if (wasStale) resolve(get(url, headers, signal));
      else reject(error);
    });
    // An upgrade that nobody asked for closes the request with neither a response nor an error.
    request.on('upgrade', (response, socket) => {
      socket.destroy();
      resolve(response);
    });
  });
}
