import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ResourceMetrics } from '@hotmeter/sdk';
import type { FamilyMapper } from './families.js';
import type { Format } from './negotiation.js';
import { writeProtobuf } from './protobuf.js';
import { writeText } from './text.js';

/** How long a scrape may hold the event loop at a time (benchmark: "scrape stall"). */
const SLICE_MILLIS = 4;

function* steps(
  mapper: FamilyMapper,
  metrics: ResourceMetrics,
  format: Format,
): Generator<string | Uint8Array | undefined> {
  const families = yield* mapper.map(metrics);
  yield* format === 'protobuf' ? writeProtobuf(families) : writeText(families, format === 'openMetrics');
}

/** The body of a scrape, in chunks. It lets other work run in between. */
export async function* expose(
  mapper: FamilyMapper,
  metrics: ResourceMetrics,
  format: Format,
): AsyncGenerator<string | Uint8Array> {
  // The collection has had this turn already.
  let pauseAt = 0;
  for (const chunk of steps(mapper, metrics, format)) {
    if (chunk) yield chunk;
    if (performance.now() < pauseAt) continue;
    await nextTurn();
    pauseAt = performance.now() + SLICE_MILLIS;
  }
}
