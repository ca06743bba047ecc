import { finishSlices, runInSlices, runWhole, type Steps } from '@hotmeter/sdk/internal';

const ignore = () => {};

/**
 * Runs the jobs that use a process's history, archive and books, in slices and one at a time. So nothing that a job
 * has read or saved changes between two of its slices.
 */
export class JobQueue {
  #last: Promise<void> = Promise.resolve();

  run<Result>(job: Steps<Result>): Promise<Result> {
    const result = this.#last.then(() => runInSlices(job));
    this.#last = result.then(ignore, ignore);
    return result;
  }

  /** For when there may be no further turn of the event loop. It comes after the job under way, and before the others. */
  runNow(job: Steps): void {
    finishSlices();
    runWhole(job);
  }
}
