import { type Meter, metrics } from '@hotmeter/api';
import { VERSION } from './version.js';

export const getMeter = (): Meter => metrics.getMeter('@hotmeter/instrumentation', VERSION);

/** The conventions give these to requests and to garbage collections. */
export const SECONDS = {
  unit: 's',
  advice: {
    explicitBucketBoundaries: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10],
  },
};
