import { expect, test } from 'vitest';
import { parent, thread } from './support.js';

/** Feeds a counter and a histogram each time that it is asked, three times in all. */
function feeding({ data }) {
  const scope = { name: 'elsewhere', version: '', attributes: {} };
  const advice = { explicitBucketBoundaries: [1] };
  const described = (type) => ({ type, name: type, description: '', unit: '', valueType: 1, advice });
  const buckets = { type: 'explicit-bucket-histogram', boundaries: [1], recordMinMax: false };
  let left = 0;
  require('@hotmeter/sdk/internal').joinGlobalProvider((createFeed) => {
    const feed = createFeed();
    const counter = feed.instrument(scope, described('counter'), { type: 'sum' });
    const histogram = feed.instrument(scope, described('histogram'), buckets);
    return {
      end: () => feed.end(),
      catchUp() {
        for (; left > 0; left--) {
          counter.add({ a: 1, b: left }, { value: 2, exemplars: [] });
          histogram.add(
            { a: 1 },
            { count: 3, sum: 4, explicitBounds: [1], bucketCounts: [1, 2], exemplars: [] },
          );
        }
      },
    };
  });
  left = 3;
  if (!data.stays) return;
  require('node:worker_threads')
    .parentPort.on('message', () => {})
    .postMessage('ready');
}

test.each([
  ['has ended', false],
  ['runs on, and is flushed', true],
])("a source in a thread that %s reaches the parent, under the parent's views", async (_, stays) => {
  const views = [{ instrumentName: 'counter', attributeKeys: { include: ['a'] } }];
  const { provider, points } = parent({ intervalMillis: 600_000, views });
  const { ended, paused } = thread(feeding, { stays });
  await (stays ? paused : ended);
  await provider.forceFlush();
  expect(await points()).toMatchObject([
    { attributes: { a: 1 }, value: 6 },
    { count: 9, sum: 12, bucketCounts: [3, 6] },
  ]);
});
