import type { ResourceMetrics } from '@hotmeter/sdk';
import { pause } from '@hotmeter/sdk/exporter';
import type { FamilyMapper } from './families.js';
import type { Format } from './negotiation.js';
import { writeProtobuf } from './protobuf.js';
import { writeText } from './text.js';

function* steps(
  mapper: FamilyMapper,
  metrics: ResourceMetrics,
  format: Format,
): Generator<Uint8Array | undefined> {
  const families = yield* mapper.map(metrics);
  yield* format === 'protobuf' ? writeProtobuf(families) : writeText(families, format === 'openMetrics');
}

/** The body of a scrape, in chunks that are each valid until the next is asked for. It lets other work run in between. */
export async function* expose(
  mapper: FamilyMapper,
  metrics: ResourceMetrics,
  format: Format,
): AsyncGenerator<Uint8Array> {
  for (const chunk of steps(mapper, metrics, format)) {
    if (chunk) yield chunk;
    await pause();
  }
}
