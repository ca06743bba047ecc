// A cluster worker's side: it answers the primary with the readings of its registries.
import { globalRegistry, type Registry } from '../registry/registry.js';
import type { Reading } from './aggregators.js';
import { encodeReadings, isRequest, REPLY, type Reply } from './messages.js';

type Readable = Pick<Registry, 'getMetricsAsJSON'>;

let registries: readonly Readable[] = [globalRegistry];

export function answerWith(chosen: readonly Readable[]): void {
  registries = chosen;
}

/** Without a callback, a channel that has closed meanwhile would raise an `error` event and end the worker. */
const send = (reply: Reply) => process.send?.(reply, () => {});

async function answer(requestId: number): Promise<void> {
  try {
    const readings: unknown[] = await Promise.all(registries.map((registry) => registry.getMetricsAsJSON()));
    send({ type: REPLY, requestId, metrics: (readings as Reading[][]).map(encodeReadings) });
  } catch (error) {
    send({ type: REPLY, requestId, error: (error as Error | undefined)?.message || String(error) });
  }
}

export function listenToPrimary(): void {
  process.on('message', (message) => {
    if (isRequest(message)) void answer(message.requestId);
  });
}
