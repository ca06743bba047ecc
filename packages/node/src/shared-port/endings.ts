import { attempt } from '@hotmeter/api/internal';
import { withoutPauses } from '@hotmeter/sdk/internal';
import { subscribeToEnd, type Subscription } from '@hotmeter/workers/internal';
import type { Member } from './member.js';

/** How long a flush or a signal waits for the application's asynchronous callbacks. */
export const LAST_CALLBACK_MILLIS = 500;

/** Has a member hand its last values over as the process ends. */
export function handOverAtEnd(member: Member): Subscription {
  return subscribeToEnd({
    stage: 'shared-port',
    beforeFatalSignal: () => withoutPauses(() => member.handOver(LAST_CALLBACK_MILLIS)),
    onHandledSignal: () => member.handOverNow(),
    onEnd({ isCertain }) {
      attempt(() => member.handOverNow());
      // A last export may keep the port taken for seconds yet. Without its socket, that would look like a stranger's.
      if (isCertain && !member.isAwaited) member.leave();
    },
  });
}
