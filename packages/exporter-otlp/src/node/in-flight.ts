// What became of a request that was under way when the event loop stopped for good.
import type { ClientRequest } from 'node:http';
import type { Ending } from '@hotmeter/sdk';
import { attempt } from '../attempt.js';
import { isWorthResending } from '../http.js';

type HasArrived = (ending: Ending) => boolean;

/** By the signal of the attempt, which every layer between the sender and the socket knows. */
const requests = new WeakMap<AbortSignal, HasArrived>();

export function trackRequest(signal: AbortSignal, hasArrived: HasArrived): void {
  requests.set(signal, hasArrived);
}

/** One signal serves the attempts at several requests in turn. */
export function forgetRequest(signal: AbortSignal): void {
  requests.delete(signal);
}

/** One that has left whole counts as arrived unless a reply says otherwise: a delta must not count twice. */
export function hasArrived(signal: AbortSignal, ending: Ending): boolean {
  return requests.get(signal)?.(ending) ?? false;
}

const CLOSED = 0;

/** Reads the reply's status from the socket itself. It is undefined if none came in time. */
function readStatus(descriptor: number, ending: Ending): number | undefined {
  const { readSync } = process.getBuiltinModule('node:fs');
  const buffer = Buffer.alloc(1024);
  let text = '';
  let status: number | undefined;
  const poll = () => {
    try {
      const length = readSync(descriptor, buffer);
      text += buffer.toString('latin1', 0, length);
      const found = /^HTTP\/1\.\d ([2-5]\d\d)/m.exec(text);
      if (found) status = Number(found[1]);
      else if (length === 0) status = CLOSED;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'EAGAIN') status = CLOSED;
    }
  };
  // The other half is for what was recorded since.
  const half = ending.millisLeft() / 2;
  ending.blockUntil(() => {
    poll();
    return status !== undefined || ending.millisLeft() <= half;
  });
  return status;
}

export function trackHttpRequest(signal: AbortSignal, request: ClientRequest, secure: boolean): void {
  let status: number | undefined;
  request.once('response', (message) => (status = message.statusCode));
  request.once('error', () => (status ??= CLOSED));
  trackRequest(signal, (ending) => {
    if (status === undefined) {
      if (!request.socket || !request.writableFinished) return false;
      // Windows gives no descriptor, and under TLS the bytes would mean nothing.
      const descriptor = attempt(() => Reflect.get(request.socket!, '_handle').fd as number) ?? -1;
      if (!secure && descriptor >= 0) status = readStatus(descriptor, ending);
    }
    return status === undefined || (status !== CLOSED && !isWorthResending(status));
  });
}
