import type { Destination } from '../settings.js';
import type { Outcome, Transport } from '../transport.js';
import { forgetRequest } from './in-flight.js';
import { loadTls, type Tls } from './tls.js';

/** A gateway may forget a connection without a word, so one that has been idle for longer is not trusted. */
const IDLE_MILLIS = 4000;
/** Longer than any wait between retries, so that a server that throttles keeps its connection. */
const THROTTLED_MILLIS = 10_000;

function trustedMillis(outcome: Outcome): number {
  if (outcome.kind !== 'retry' || outcome.status === undefined) return IDLE_MILLIS;
  return THROTTLED_MILLIS + (outcome.delayMillis ?? 0);
}

const isSame = (a: Tls, b: Tls) =>
  (['ca', 'cert', 'key'] as const).every((name) => a[name]?.equals(b[name]!) ?? true);

/** Opens a transport anew when it has been idle, has not answered, or its certificates have changed on disk. */
export async function renewingTransport(
  pems: Destination['tls'],
  open: (tls: Tls) => Transport | Promise<Transport>,
): Promise<Transport> {
  const hasFiles = Object.values(pems).some((pem) => typeof pem === 'object' && 'path' in pem);
  let tls = await loadTls(pems);
  let transport = await open(tls);
  let usedAt = Date.now();
  let trusted = Infinity;
  return {
    close: () => transport.close(),
    async send(body, headers, signal) {
      forgetRequest(signal);
      // Halfway through a rotation, a file may be missing or a key may not fit. The last good ones serve.
      const latest = hasFiles ? await loadTls(pems).catch(() => tls) : tls;
      if (Math.abs(Date.now() - usedAt) >= trusted || (latest !== tls && !isSame(latest, tls))) {
        transport.close();
        transport = await open(latest);
        tls = latest;
      }
      if (signal.aborted) return { kind: 'retry', reason: 'it did not answer' };
      const outcome = await transport.send(body, headers, signal);
      usedAt = Date.now();
      trusted = signal.aborted ? 0 : trustedMillis(outcome);
      return outcome;
    },
  };
}
