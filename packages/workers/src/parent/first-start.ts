import { attempt } from '@hotmeter/api/internal';

/**
 * Calls `prepare` while the first thread or child process is being started, so that a service with none pays for none.
 * Node publishes that from within the constructor, whereas its events come a tick late. Returns how to stop waiting.
 */
export function onFirstStart(channel: 'worker_threads' | 'child_process', prepare: () => void): () => void {
  // Other runtimes need not publish on these channels.
  if (process.versions.bun || process.versions.deno) {
    prepare();
    return () => {};
  }
  const { subscribe, unsubscribe } = process.getBuiltinModule('node:diagnostics_channel');
  let isPrepared = false;
  // It stays subscribed: in Node 20, a subscriber that leaves during a message makes the next subscriber miss it.
  const onStart = () => {
    if (!isPrepared) attempt(prepare);
    isPrepared = true;
  };
  subscribe(channel, onStart);
  return () => void unsubscribe(channel, onStart);
}
