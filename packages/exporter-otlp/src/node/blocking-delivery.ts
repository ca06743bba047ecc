import type { Ending } from '@hotmeter/sdk';
import { failure, type SdkResult } from '@hotmeter/sdk/error';
import { messageOf, warn } from '@hotmeter/sdk/exporter';
import { attempt } from '../attempt.js';
import { headersNow } from '../headers.js';
import type { Outbox } from '../outbox.js';
import { reportOutcome } from '../reports.js';
import type { Request } from '../requests.js';
import type { Sender } from '../sender.js';
import type { Destination, Settings } from '../settings.js';
import type { Outcome } from '../transport.js';
import { Misconfiguration } from '../variables.js';
import { canStartHelper, Helper } from './helper.js';
import { hasArrived } from './in-flight.js';

const AWAIT_SHUTDOWN = 'Await provider.shutdown() before the process exits.';
/** Under this key, `@hotmeter/node` finds an exporter's blocking delivery. */
const BLOCKING_DELIVERY = Symbol.for('hotmeter.blocking-delivery');

/** Delivers as the process ends, without the event loop. It takes over what the outbox still holds. */
export class BlockingDelivery {
  /** Is told how each delivery went that had anything to send. */
  onResult: ((points: number, millis: number, result: SdkResult) => void) | undefined;
  readonly #settings: Settings;
  readonly #destination: Destination;
  readonly #sender: Sender;
  readonly #outbox: Outbox;
  #helper: Helper | undefined;

  constructor(
    exporter: object,
    settings: Settings,
    destination: Destination,
    sender: Sender,
    outbox: Outbox,
  ) {
    this.#settings = settings;
    this.#destination = destination;
    this.#sender = sender;
    this.#outbox = outbox;
    Object.defineProperty(exporter, BLOCKING_DELIVERY, { value: this });
  }

  /** A gRPC call keeps the event loop alive until it is over, even when nobody awaits it. */
  get keepsProcessAlive(): boolean {
    return this.#settings.protocol === 'grpc';
  }

  /** If not, the exporter has to be awaited wherever the event loop can still turn. */
  isPossible(): boolean {
    const { agent, headers } = this.#destination;
    return !agent && canStartHelper(this.#settings) && attempt(() => headersNow(headers)) !== undefined;
  }

  /** It holds for the exporter's ordinary deliveries too. */
  allowRetries(isAllowed: boolean): void {
    this.#sender.attempts = isAllowed ? Infinity : 1;
  }

  deliver(fresh: readonly Request[], ending: Ending): SdkResult {
    const outbox = this.#outbox;
    const { attempting } = this.#sender;
    const arrived = attempting && !outbox.isEmpty && hasArrived(attempting.signal, ending);
    const held = outbox.takeAll().filter(({ body }) => !(arrived && body === attempting.body));
    let reason: string | undefined;
    const requests = [...held, ...fresh];
    const millisBefore = ending.millisLeft();
    for (const request of requests) {
      const outcome = this.#send(request, ending);
      reportOutcome(outbox.listener, outcome, request.points);
      if (outcome.kind === 'retry') reason ??= this.#describeTimeout(ending) + outcome.reason;
      else if (outcome.kind !== 'delivered') reason ??= outcome.reason;
    }
    const result: SdkResult = reason === undefined ? { ok: true } : failure('internal-failure', reason);
    const points = requests.reduce((sum, request) => sum + request.points, 0);
    if (points > 0) this.onResult?.(points, millisBefore - ending.millisLeft(), result);
    // Nobody will see the result.
    if (reason !== undefined && !ending.canAwait) warn('export-failed', reason);
    return result;
  }

  #describeTimeout({ timeoutMillis = Infinity }: Ending): string {
    const millis = Math.min(timeoutMillis, this.#settings.timeoutMillis);
    return this.#sender.attempts > 1 ? `The last export timed out after ${millis} ms. ` : '';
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
      headers = headersNow(destination.headers) ?? this.#sender.lastHeaders;
    } catch (thrown) {
      // What a function that handles credentials throws may well quote them.
      return blocked(thrown instanceof Misconfiguration ? thrown.message : 'the headers function threw.');
    }
    if (!headers) return blocked(`the headers function is asynchronous. ${AWAIT_SHUTDOWN}`);
    try {
      if (!this.#helper || this.#helper.isSpent) this.#helper = new Helper(this.#settings, destination);
      return this.#helper.send(body, headers, this.#sender.attempts, ending);
    } catch (thrown) {
      return blocked(`no thread could be started (${messageOf(thrown)}). ${AWAIT_SHUTDOWN}`);
    }
  }
}
