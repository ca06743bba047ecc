// For Node, and for the runtimes that may have its `process`: Bun, Deno and those at the edge.
import { attempt } from '@hotmeter/api/internal';
import { SelfMetrics } from '../readers/self-metrics.js';
import { Guesses } from '../series/guesses.js';
import type { Platform } from './platform.js';
import { parsePairs, read } from './variables.js';

export const platform: Platform = {
  variables: { read, parsePairs },
  executableName: () => attempt(() => process.argv0.split(/[/\\]/).pop()),
  SelfMetrics,
  Guesses,
};
