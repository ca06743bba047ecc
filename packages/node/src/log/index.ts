import { pipelineOf, pushPortsOf } from '@hotmeter/sdk/internal';
import type { Setup } from '../provider.js';
import { logExports } from './exports.js';
import { Log } from './log.js';
import { logStart } from './start.js';

/** Gives a function that begins the logging that the level asks for. Call it again if the level may have risen. */
export function logging(setup: Setup, builtIn: readonly string[]): () => void {
  const log = new Log(setup.file?.logLevel);
  let hasLoggedStart = false;
  let logsExports = false;
  return () => {
    if (!hasLoggedStart && log.isOn('info')) {
      hasLoggedStart = true;
      logStart(log, setup, builtIn);
    }
    if (!logsExports && log.isOn('debug')) {
      logsExports = true;
      for (const port of pushPortsOf(pipelineOf(setup.provider)!)) logExports(log, port);
    }
  };
}
