import type { Steps } from '../steps.js';
import type { SeriesAddress } from '../streams/stream.js';

/**
 * Values that were aggregated elsewhere: in workers, or in another library's cells. A source hands them to a
 * provider through a `Feed` for each of its contributors. See "Sources" in docs/architecture.md.
 */
export interface Source {
  /**
   * Feeds all that is new, before it returns. The provider calls this before a collection. It also calls it before
   * one of its own instruments begins or removes a series, and then the source may feed `only` that series.
   */
  catchUp?(only?: SeriesAddress): void;
  /** Feeds all that was new when the steps began. Any other call may come between two of them. */
  catchUpInSteps?(): Steps;
  /**
   * Runs the application's callbacks, beside the provider's own, and feeds what they give. The promise must resolve
   * by the time that `expired` does. Without `expired` the provider cannot wait, as at an exit.
   */
  observe?(expired: Promise<unknown> | undefined): Promise<unknown> | undefined;
  /**
   * For values that cannot be fetched at once. The provider's `forceFlush` and `shutdown` wait for these promises,
   * which resolve within `millis`.
   */
  askToFlush?(millis: number): Promise<void>[];
}

/** A worker that is silent, as when it is stuck in a loop, delays its parent's flush by this much. */
export const MAX_SOURCE_WAIT_MILLIS = 500;

/** The sources that have joined one provider. */
export class Sources {
  /** Called when a source joins. */
  onJoin: (() => void) | undefined;
  readonly #sources = new Set<Source>();

  /** Returns how to take the source out again. */
  add(source: Source): () => void {
    this.#sources.add(source);
    this.onJoin?.();
    return () => void this.#sources.delete(source);
  }

  catchUp(only?: SeriesAddress): void {
    for (const source of this.#sources) source.catchUp?.(only);
  }

  *catchUpInSteps(): Steps {
    for (const source of this.#sources)
      if (source.catchUpInSteps) yield* source.catchUpInSteps();
      else source.catchUp?.();
  }

  observe(expired: Promise<unknown> | undefined): Promise<unknown> {
    return Promise.all([...this.#sources].flatMap((source) => source.observe?.(expired) ?? []));
  }

  askToFlush(millis: number): Promise<void>[] {
    return [...this.#sources].flatMap((source) => source.askToFlush?.(millis) ?? []);
  }

  /** Gives the sources half of a flush's time at most. Resolves with the rest, unless there is nothing to wait for. */
  flush(timeoutMillis: number): Promise<number> | undefined {
    const waitMillis = timeoutMillis / 2;
    const answers = this.askToFlush(waitMillis);
    const began = performance.now();
    const millisLeft = () => Math.ceil(timeoutMillis - Math.min(performance.now() - began, waitMillis));
    return answers.length > 0 ? Promise.allSettled(answers).then(millisLeft) : undefined;
  }
}

/** A provider has these from their first use, so that a bundle without any source leaves them out. */
export const sourcesOf = (provider: { sources: Sources | undefined }): Sources =>
  (provider.sources ??= new Sources());
