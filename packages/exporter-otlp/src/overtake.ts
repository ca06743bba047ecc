import type { Request } from './requests.js';
import type { Sender } from './sender.js';
import type { Outcome } from './transport.js';

/** Order matters to backends, so a request must have stopped this many deliveries before another passes it. */
const SUSPECT_AFTER = 2;
const LAST_ATTEMPTS = 3;

/**
 * Tells a request that the receiver always refuses from an outage, by offering a later one. If that arrives and
 * the oldest still does not, the oldest is given up. `conclude` takes a request out of `requests`.
 */
export async function overtake(
  requests: readonly Request[],
  sender: Sender,
  conclude: (request: Request, outcome: Outcome) => void,
  until: number,
  signal: AbortSignal,
): Promise<void> {
  const [oldest, ...later] = requests;
  if (!oldest || later.length === 0 || (oldest.refusals ?? 0) < SUSPECT_AFTER) return;
  const offer = async (request: Request, attempts: number, end = until) => {
    const outcome = await sender.send(request.body, end, signal, attempts);
    if (outcome.kind === 'delivered' || outcome.kind === 'rejected') conclude(request, outcome);
    else request.refusals = (request.refusals ?? 0) + 1;
    return outcome;
  };
  if ((await offer(oldest, 1)).kind !== 'retry') return;
  // The next in line may be as bad as the oldest.
  const leastRefused = later.reduce((best, it) => ((it.refusals ?? 0) < (best.refusals ?? 0) ? it : best));
  if ((await offer(leastRefused, 1)).kind !== 'delivered') return;
  const outcome = await offer(oldest, LAST_ATTEMPTS, until || Date.now() + 1000);
  if (outcome.kind === 'retry' && !signal.aborted)
    conclude(oldest, { ...outcome, kind: 'rejected', reason: `${outcome.reason}. It takes later ones.` });
}
