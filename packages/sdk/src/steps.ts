/** Work that yields wherever its caller may let the event loop run. */
export type Steps<Result = void> = Generator<undefined, Result>;

/** Runs steps to their end, whole or with pauses. */
export type RunSteps = <Result>(steps: Steps<Result>) => Result | Promise<Result>;

/** The most series that one step handles. */
export const SERIES_PER_STEP = 512;

/** Counts series, and returns true each time that a step is full. */
export function stepCounter(): () => boolean {
  let count = 0;
  return () => ++count % SERIES_PER_STEP === 0;
}

export function runWhole<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
