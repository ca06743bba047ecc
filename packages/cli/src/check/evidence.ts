// One empty export, by the exporter's own transport, and all that can be seen of it.
import type { Inspection, OtlpOutcome, Receiver } from '@hotmeter/node/internal';
import { type Exchange, withExchanges } from './http-exchanges.js';
import { greet, type HostAndPort, type Port } from './port.js';
import { secretHider } from './secrets.js';

/** An exporter may have a longer timeout, or none. */
const LONGEST_WAIT_MILLIS = 20_000;
/** A reply may have megabytes. No cause needs more than its start. */
const MOST_CHARACTERS = 2000;

export interface Evidence {
  readonly receiver: Receiver;
  /** Whether advice is to name a file's keys, or else variables. */
  readonly hasFile: boolean;
  readonly outcome: OtlpOutcome;
  /** The outcome's reason or remark. It may hold secrets. */
  readonly words: string;
  /** False if the exporter could not even try, as with a certificate file that is missing. */
  readonly wasTried: boolean;
  /** How long it was given, if it ran out of time. */
  readonly timedOutAfter: number | undefined;
  readonly millis: number;
  readonly exchanges: readonly Exchange[];
  readonly target: HostAndPort | undefined;
  /** Undefined if the port was not greeted. */
  readonly port: Port | undefined;
  /** Makes what came from the network fit to show. */
  readonly hide: (text: string) => string;
}

type Attempt = Pick<Evidence, 'outcome' | 'wasTried' | 'timedOutAfter' | 'millis'>;

async function send({ link, timeoutMillis }: Receiver): Promise<Attempt> {
  const limit = Math.min(timeoutMillis, LONGEST_WAIT_MILLIS);
  const controller = new AbortController();
  // The exporter's sockets do not keep the process alive. This timer does.
  const timer = setTimeout(() => controller.abort(), limit);
  const start = performance.now();
  let wasTried = true;
  const outcome = await link.sendEmpty(controller.signal).catch(({ message }: Error): OtlpOutcome => {
    wasTried = false;
    return { kind: 'blocked', reason: message };
  });
  clearTimeout(timer);
  const timedOutAfter = controller.signal.aborted ? limit : undefined;
  return { outcome, wasTried, timedOutAfter, millis: Math.round(performance.now() - start) };
}

function targetOf({ link: { server } }: Receiver): HostAndPort | undefined {
  const port = server?.['server.port'];
  return server && port !== undefined ? { host: server['server.address'], port } : undefined;
}

/** A greeting must not go around a proxy, and tells nothing new once the receiver has answered or cannot be found. */
function isWorthGreeting({ outcome, wasTried }: Attempt): boolean {
  if (!wasTried || outcome.proxy !== undefined || outcome.kind === 'delivered') return false;
  // A server of TLS may answer a request without TLS by a 400.
  if (outcome.status !== undefined) return outcome.status === 400;
  return !/ECONNREFUSED|ENOTFOUND|EAI_|Name resolution/.test(outcome.reason ?? '');
}

export async function gatherEvidence(
  receiver: Receiver,
  { hasFile, secrets }: Inspection,
): Promise<Evidence> {
  const [attempt, exchanges] = await withExchanges(() => send(receiver));
  const { reason, remark } = attempt.outcome;
  const target = targetOf(receiver);
  return {
    ...attempt,
    receiver,
    hasFile,
    words: (reason ?? remark ?? '').slice(0, MOST_CHARACTERS),
    exchanges,
    target,
    port: target && isWorthGreeting(attempt) ? await greet(target) : undefined,
    hide: secretHider(receiver, secrets),
  };
}
