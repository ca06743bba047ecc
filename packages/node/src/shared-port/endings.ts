import { attempt } from '@hotmeter/api/internal';
import { withoutPauses, type WorkerPort } from '@hotmeter/sdk/internal';
import { subscribeToEnd, type Subscription } from '@hotmeter/workers/internal';

/** How long a signal waits for the application's asynchronous callbacks. */
const CALLBACK_MILLIS = 500;

/** What takes part in a shared port. */
interface Participant {
  handOver(timeoutMillis: number): Promise<unknown>;
  handOverNow(): void;
  leave(): void;
  /** Whether others are waiting for its port. */
  readonly isAwaited: boolean;
}

const subscriptions = new Map<Participant, Subscription>();
let pipeline: WorkerPort | undefined;
let hasPeers = false;

/** Hands its last values over, and takes it out. */
export function dismiss(participant: Participant): void {
  attempt(() => participant.handOverNow());
  subscriptions.get(participant)?.unsubscribe();
  subscriptions.delete(participant);
  if (subscriptions.size === 0) hasPeers = false;
  participant.leave();
}

export function dismissAtExit(participant: Participant): void {
  const subscription = subscribeToEnd({
    stage: 'shared-port',
    beforeFatalSignal: () => withoutPauses(pipeline!, () => participant.handOver(CALLBACK_MILLIS)),
    onHandledSignal: () => participant.handOverNow(),
    onEnd({ isCertain }) {
      // A last export may keep the port taken for seconds yet. Without its socket, that would look like a stranger's.
      if (isCertain && !participant.isAwaited) dismiss(participant);
      else participant.handOverNow();
    },
  });
  subscriptions.set(participant, subscription);
}

/** Call it only if there are peers: with a listener, SIGTERM cannot end a blocked process. */
export function handOverOnSignals(): void {
  hasPeers = subscriptions.size > 0;
  listenIfNeeded();
}

/** Names the pipeline that the participants report. While that is idle, no signal is listened for, peers or not. */
export function followPipeline(started: WorkerPort): void {
  pipeline = started;
  pipeline.activity.whenActive(listenIfNeeded);
}

function listenIfNeeded(): void {
  if (!hasPeers || pipeline?.activity.isIdle !== false) return;
  for (const subscription of subscriptions.values()) subscription.listenForSignals();
}
