import { attempt } from '@hotmeter/api/internal';
import { afterExitListeners, beforeOwnSignal, beforeSignals } from '@hotmeter/workers/internal';

/** What takes part in a shared port. */
interface Participant {
  handOverNow(): void;
  leave(): void;
  /** Whether others are waiting for its port. */
  readonly isAwaited: boolean;
}

const participants = new Set<Participant>();
let watchesExit = false;
let watchesSignals = false;

function handOverAll(): void {
  for (const participant of participants) attempt(() => participant.handOverNow());
}

/** Hands its last values over, and takes it out. */
export function dismiss(participant: Participant): void {
  attempt(() => participant.handOverNow());
  participant.leave();
  participants.delete(participant);
}

export function dismissAtExit(participant: Participant): void {
  participants.add(participant);
  if (watchesExit) return;
  watchesExit = true;
  afterExitListeners(() => {
    for (const participant of participants) {
      // A last export may keep the port taken for seconds yet. Without its socket, that would look like a stranger's.
      if (participant.isAwaited) participant.handOverNow();
      else dismiss(participant);
    }
  });
}

/** Only for a process that has company: one that listens for a signal no longer ends by it while it is stuck. */
export function handOverOnSignals(): void {
  if (watchesSignals) return;
  watchesSignals = true;
  beforeSignals(handOverAll, () => {});
  beforeOwnSignal(handOverAll);
  // signal-exit may put back the methods that it found when it was loaded, which drops the wrappers for the exit.
  process.on('exit', handOverAll);
}
