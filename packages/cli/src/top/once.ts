import { printableJson } from '../text.js';
import { toJson } from './json.js';
import { plainFrame } from './view/plain.js';
import type { Watcher } from './watcher.js';

/** The time between the two scrapes that a rate needs. */
const WINDOW_SECONDS = 2;
const STARTUP_SECONDS = 60;

/** Prints one frame, as text or as data. */
export async function printOnce(
  watcher: Watcher,
  options: { json: boolean; isStarting: boolean },
): Promise<void> {
  await (options.isStarting ? watcher.first(STARTUP_SECONDS) : watcher.next());
  const overview = await watcher.next(WINDOW_SECONDS);
  const span = overview.history.last(Infinity);
  const url = watcher.address.shown;
  const columns = process.stdout.columns || undefined;
  console.log(
    options.json ? printableJson(toJson(overview, url, span)) : plainFrame(overview, url, span, columns),
  );
}
