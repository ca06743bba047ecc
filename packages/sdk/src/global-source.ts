import { metrics } from '@hotmeter/api';
import { onProviderChange } from '@hotmeter/api/internal';
import { Feed } from './sources/feed.js';
import { type Source, sourcesOf } from './sources/source.js';
import { pipelineOf } from './meter-provider.js';
import type { Pipeline } from './provider/pipeline.js';

/**
 * Joins the registered provider, and each one that is registered later, in a worker too. `open` makes the source
 * for one provider. Returns how to leave, which first takes in what the source still has.
 */
export function joinGlobalProvider(open: (feed: Feed) => Source): () => void {
  let joined: { readonly pipeline: Pipeline; leave(): void } | undefined;

  function join(pipeline: Pipeline) {
    const feed = new Feed(pipeline);
    const source = open(feed);
    const remove = sourcesOf(pipeline).add(source);
    pipeline.activity.markActive();
    const leave = () => {
      source.catchUp?.();
      remove();
      feed.end();
    };
    return { pipeline, leave };
  }

  function moveTo(pipeline: Pipeline | undefined): void {
    if (pipeline === joined?.pipeline) return;
    joined?.leave();
    joined = pipeline && join(pipeline);
  }

  const follow = () => moveTo(pipelineOf(metrics.getMeterProvider()));
  const stopFollowing = onProviderChange(follow);
  follow();
  return () => {
    stopFollowing();
    moveTo(undefined);
  };
}
