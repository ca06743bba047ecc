import type { ScopeMetrics } from '@hotmeter/sdk';
import { messageOf, runInBackground, warn } from '@hotmeter/sdk/exporter';
import type { Archive } from './archive.js';
import type { Folder } from './folder.js';
import type { History } from './history.js';
import type { Presence } from './presence.js';
import type { JobQueue } from './queue.js';
import type { MetricInfo } from './series.js';

export type Collected = readonly ScopeMetrics[] | undefined;

/** This process's own metrics. */
export interface OwnMetrics {
  collect(timeoutMillis: number): Promise<Collected>;
  /** Without asynchronous callbacks, for when there may be no further turn of the event loop. */
  collectNow(): readonly ScopeMetrics[];
  /** Ask it only of a meter's metric, since it would make a meter for any other scope. */
  readonly isSynchronous: (info: MetricInfo) => boolean;
}

/** What a process has in either role, and takes with it from peer to leader. */
export interface Local {
  readonly own: OwnMetrics;
  readonly jobs: JobQueue;
  readonly history: History;
  readonly archive: Archive;
  readonly folder: Folder;
  readonly presence: Presence;
  /** Call it whenever another process is seen. */
  readonly onPeer: () => void;
}

export const sleep = (millis: number): Promise<void> =>
  new Promise((resolve) => runInBackground(millis, () => resolve()));

let hasWarned = false;

/** Said once, since the same fault would come back with every scrape. */
export function warnOfFolder(thrown: unknown): void {
  if (!hasWarned)
    warn(
      'export-failed',
      `The processes that share the Prometheus port cannot use their folder: ${messageOf(thrown)}`,
    );
  hasWarned = true;
}
