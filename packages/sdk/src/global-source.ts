import { metrics } from '@hotmeter/api';
import { onProviderChange } from '@hotmeter/api/internal';
import { warn } from './diagnostics.js';
import { pipelineOf } from './meter-provider.js';
import type { Pipeline } from './provider/pipeline.js';
import { Feed } from './sources/feed.js';
import { type Source, sourcesOf } from './sources/source.js';
import { VERSION } from './version.js';

/** A source that follows the registered provider. */
export interface GlobalSource extends Source {
  /** Comes after the last `catchUp`, when the source leaves its provider. It ends its feeds here. */
  end(): void;
}

/**
 * Joins the registered provider, and each one that is registered later, in a worker too. `open` makes the source
 * for one provider. Returns how to leave, which first takes in what the source still has.
 */
export function joinGlobalProvider(open: (createFeed: () => Feed) => GlobalSource): () => void {
  let joined: { readonly pipeline: Pipeline; leave(): void } | undefined;

  function join(pipeline: Pipeline) {
    // The provider may be of another copy of this package. Those up to 0.2 take no sources.
    if (!('activity' in pipeline)) {
      warn(
        'provider-not-set',
        `The registered provider is too old to export another library's metrics. Update its @hotmeter packages to match @hotmeter/sdk ${VERSION}.`,
      );
      return { pipeline, leave() {} };
    }
    const source = open(() => new Feed(pipeline));
    const remove = sourcesOf(pipeline).add(source);
    pipeline.activity.markActive();
    const leave = () => {
      source.catchUp?.();
      remove();
      source.end();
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
