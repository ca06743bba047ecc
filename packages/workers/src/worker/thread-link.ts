import { BroadcastChannel, getEnvironmentData, setEnvironmentData, threadId } from 'node:worker_threads';
import { CLAIMED, OPENED, POLLS, THREAD_KEY, type ThreadInvitation } from '../inheritance.js';
import type { FlushRequest, ThreadMessage } from '../messages.js';
import { onThreadEnd } from '../thread-end.js';
import type { Link } from './link.js';

const MAX_WAIT_MILLIS = 10_000;

/** The link, or else why there is none. */
export function linkToThreadParent(): Link | string {
  const invitation = getEnvironmentData(THREAD_KEY) as ThreadInvitation | undefined;
  if (!invitation)
    return 'Call collectFromWorkers(provider) in the main thread before this thread starts, or connectToParent() if that is a cluster worker.';
  const { inheritance, prefix, counters } = invitation;
  const number = Atomics.add(counters, CLAIMED, 1);
  for (
    let opened = Atomics.load(counters, OPENED);
    opened <= number;
    opened = Atomics.load(counters, OPENED)
  ) {
    if (Atomics.wait(counters, OPENED, opened, MAX_WAIT_MILLIS) === 'timed-out')
      return 'The main thread was blocked while hundreds of threads started. Start fewer at once.';
  }

  const channel = new BroadcastChannel(prefix + number);
  channel.unref();
  const post = (message: ThreadMessage) => channel.postMessage(message);
  const lineage = [...invitation.lineage, threadId];
  post({ type: 'hello', lineage });
  setEnvironmentData(THREAD_KEY, { ...invitation, lineage } satisfies ThreadInvitation);
  const unwatchThreads = onThreadEnd((child) => post({ type: 'thread-ended', threadId: child }));
  return {
    inheritance,
    polls: () => Atomics.load(counters, POLLS),
    isReady: true,
    post,
    onFlushRequest(flush) {
      channel.onmessage = (event) => {
        const request = (event as { data: FlushRequest }).data.flush;
        void flush().then(() => post({ type: 'flushed', request }));
      };
      channel.unref();
      post({ type: 'sends-messages' });
    },
    send: async () => {},
    sendNow: () => post({ type: 'leaving' }),
    close() {
      unwatchThreads();
      post({ type: 'leaving' });
    },
  };
}
