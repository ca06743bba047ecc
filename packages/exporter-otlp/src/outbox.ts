import { failure, type SdkResult } from '@hotmeter/sdk/error';
import { warn } from '@hotmeter/sdk/exporter';
import { reportOutcome } from '#platform';
import { overtake } from './overtake.js';
import type { Listener } from './reports.js';
import type { Request } from './requests.js';
import type { Sender } from './sender.js';
import type { Outcome } from './transport.js';

const countPoints = (requests: readonly Request[]) => requests.reduce((sum, { points }) => sum + points, 0);

/** The requests that have not been delivered, oldest first. They are sent one at a time. */
export class Outbox {
  listener: Listener | undefined;
  /** Why the last delivery left requests behind. */
  #stoppedBy: Outcome | undefined;
  readonly #sender: Sender;
  #requests: Request[] = [];
  /** The requests of the calls that wait for their turn. */
  readonly #queued = new Set<readonly Request[]>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(sender: Sender) {
    this.#sender = sender;
  }

  get isEmpty(): boolean {
    return this.#requests.length === 0;
  }

  /**
   * Sends what is waiting and then `fresh`, once any earlier call has finished. Irreplaceable requests that
   * could still arrive later stay, up to `room` bytes of the newest.
   */
  deliver(fresh: readonly Request[], room: number, until: number, signal: AbortSignal): Promise<SdkResult> {
    this.#queued.add(fresh);
    const result = this.#turn.then(() => {
      if (this.#queued.delete(fresh)) this.#requests = this.#requests.concat(fresh);
      return this.#drain(fresh, until, signal).finally(() => this.#keep(room));
    });
    this.#turn = result;
    return result;
  }

  /** Gives up every request that has not been concluded, oldest first. */
  takeAll(): Request[] {
    const all = [...this.#requests.splice(0), ...[...this.#queued].flat()];
    this.#queued.clear();
    return all;
  }

  async #drain(fresh: readonly Request[], until: number, signal: AbortSignal): Promise<SdkResult> {
    let result: SdkResult = { ok: true };
    const conclude = (request: Request, outcome: Outcome) => {
      // An exit may have taken it.
      if (!this.#requests.includes(request)) return;
      this.#requests.splice(this.#requests.indexOf(request), 1);
      this.#sender.attempting = undefined;
      reportOutcome(this.listener, outcome, request.points);
      if (outcome.kind === 'delivered') return;
      if (fresh.includes(request)) result = failure('internal-failure', outcome.reason);
      else
        warn(
          'data-dropped',
          `${request.points} data points that were kept through an outage are dropped. ${outcome.reason}`,
        );
    };
    await overtake(this.#requests, this.#sender, conclude, until, signal);
    while (this.#requests.length > 0) {
      const request = this.#requests[0]!;
      const outcome = await this.#sender.send(request.body, until, signal);
      if (outcome.kind === 'retry' || outcome.kind === 'blocked') {
        if (outcome.kind === 'retry' && !signal.aborted) request.refusals = (request.refusals ?? 0) + 1;
        this.#stoppedBy = outcome;
        reportOutcome(this.listener, outcome, 0);
        return failure(outcome.kind === 'retry' ? 'timeout' : 'internal-failure', outcome.reason);
      }
      conclude(request, outcome);
    }
    return result;
  }

  #keep(room: number): void {
    let left = room;
    let dropped = 0;
    const kept: Request[] = [];
    for (const request of this.#requests.filter(({ irreplaceable }) => irreplaceable).reverse()) {
      const { body, points } = request;
      left -= body.length;
      if (left < 0) dropped += points;
      else kept.push(request);
    }
    const points = countPoints(this.#requests) - countPoints(kept);
    if (points > 0 && this.#stoppedBy) reportOutcome(this.listener, this.#stoppedBy, points);
    this.#requests = kept.reverse();
    if (dropped === 0) return;
    const why =
      room > 0 ? `the backlog is over maxBacklogBytes (${room})` : 'there is no backlog to keep them in';
    warn('data-dropped', `${dropped} delta data points were not delivered by OTLP, and are dropped: ${why}.`);
  }
}
