import type { Ending } from '@hotmeter/sdk';
import { failure, type SdkResult } from '@hotmeter/sdk/error';
import { messageOf, warn } from '@hotmeter/sdk/exporter';
import type { Outbox } from '../outbox.js';
import { reportOutcome } from '../reports.js';
import type { Request } from '../requests.js';
import type { Sender } from '../sender.js';
import type { Destination, Settings } from '../settings.js';
import type { Outcome } from '../transport.js';
import { Misconfiguration } from '../variables.js';
import { Helper } from './helper.js';
import { hasArrived } from './in-flight.js';

const AWAIT_SHUTDOWN = 'Await provider.shutdown() before the process exits.';

/** Delivers as the process ends, without the event loop. It takes over what the outbox still holds. */
export class BlockingDelivery {
  readonly #settings: Settings;
  readonly #destination: Destination;
  readonly #sender: Sender;
  readonly #outbox: Outbox;
  #helper: Helper | undefined;

  constructor(settings: Settings, destination: Destination, sender: Sender, outbox: Outbox) {
    this.#settings = settings;
    this.#destination = destination;
    this.#sender = sender;
    this.#outbox = outbox;
  }

  /** Without a result, what is left is in the outbox, to be delivered as usual. */
  deliver(fresh: readonly Request[], ending: Ending): SdkResult | undefined {
    const outbox = this.#outbox;
    const { attempting } = this.#sender;
    if (ending.canAwait && outbox.isDelivering) {
      outbox.putBack(fresh);
      return undefined;
    }
    const arrived = attempting && !outbox.isEmpty && hasArrived(attempting.signal, ending);
    const held = outbox.takeAll().filter(({ body }) => !(arrived && body === attempting.body));
    const requests = [...held, ...fresh];
    let reason: string | undefined;
    for (const [index, request] of requests.entries()) {
      const outcome = this.#send(request, ending);
      if (outcome.kind === 'blocked' && ending.canAwait) {
        outbox.putBack(requests.slice(index));
        return undefined;
      }
      reportOutcome(outbox.listener, outcome, request.points);
      if (outcome.kind !== 'delivered') reason ??= outcome.reason;
    }
    if (reason === undefined) return { ok: true };
    // Nobody will see the result.
    if (!ending.canAwait) warn('export-failed', reason);
    return failure('internal-failure', reason);
  }

  #send({ body }: Request, ending: Ending): Outcome {
    const destination = this.#destination;
    const subject = `The last OTLP export to ${destination.label} was not sent:`;
    const blocked = (why: string): Outcome => ({ kind: 'blocked', reason: `${subject} ${why}` });
    if (ending.millisLeft() < 1) return { kind: 'retry', reason: `${subject} exitTimeoutMillis has passed.` };
    // Going around the agent might go around a proxy.
    if (destination.agent) return blocked(`an agent needs the event loop. ${AWAIT_SHUTDOWN}`);
    let headers;
    try {
      headers = destination.headers.now!() ?? (ending.canAwait ? undefined : this.#sender.lastHeaders);
    } catch (thrown) {
      // What a function that handles credentials throws may well quote them.
      return blocked(thrown instanceof Misconfiguration ? thrown.message : 'the headers function threw.');
    }
    if (!headers) return blocked(`the headers function is asynchronous. ${AWAIT_SHUTDOWN}`);
    try {
      if (!this.#helper || this.#helper.isSpent) this.#helper = new Helper(this.#settings, destination);
      return this.#helper.send(body, headers, ending);
    } catch (thrown) {
      return blocked(`no thread could be started (${messageOf(thrown)}). ${AWAIT_SHUTDOWN}`);
    }
  }
}
