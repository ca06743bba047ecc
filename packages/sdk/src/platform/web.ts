// For a page. A `process` there is a bundler's stand-in, and says nothing of the page.
import type { Platform } from './platform.js';

export const platform: Platform = {
  variables: undefined,
  executableName: () => undefined,
  SelfMetrics: undefined,
  Guesses: undefined,
};
