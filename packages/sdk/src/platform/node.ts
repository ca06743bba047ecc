// For Node, and for the runtimes that may have its `process`: Bun, Deno and those at the edge.
import { attempt } from '@hotmeter/api/internal';
import { Activity } from '../provider/activity.js';
import { SelfMetrics as OwnMetrics } from '../readers/self-metrics.js';
import { Guesses as ValueGuesses } from '../series/guesses.js';
import type { Platform } from './platform.js';

export { openPushPort } from '../readers/push-ports.js';
export { findByKeys } from '../series/find-by-keys.js';
export { pause, runInSlices } from './slices.js';
export * from './variables.js';

// The compiler checks callers against this file, so the types must allow for a page's `undefined`.
export const SelfMetrics: Platform['SelfMetrics'] = OwnMetrics;
export const Guesses: Platform['Guesses'] = ValueGuesses;

export const createActivity = () => new Activity();

export const executableName = () => attempt(() => process.argv0.split(/[/\\]/).pop());
