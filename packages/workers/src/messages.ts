import type { AttributeSet, DataPoint, Exemplar, InstrumentationScope } from '@hotmeter/sdk';
import type { Descriptor, StreamConfig } from '@hotmeter/sdk/internal';

/** A stream's identity. The parent finds its own stream by this, or makes it. */
export interface StreamAddress {
  readonly scope: InstrumentationScope;
  readonly config: StreamConfig;
}

/** Values that were recorded to a series, or without a point, its removal. */
export interface Change {
  readonly attributes: AttributeSet;
  readonly point: DataPoint | undefined;
}

/** About a stream in shared memory, which the thread has given an `id`. See adr/0005-workers.md. */
export type SharedMessage = { readonly id: number } & (
  | { readonly type: 'share'; readonly stream: StreamAddress }
  | { readonly type: 'memory'; readonly buffers: readonly ArrayBufferLike[] }
  | {
      readonly type: 'open';
      readonly slot: number;
      readonly tenant: number;
      readonly attributes: AttributeSet;
    }
  | {
      readonly type: 'exemplars';
      readonly samples: readonly (readonly [AttributeSet, readonly Exemplar[]])[];
    }
);

export type ObservedValue = readonly [AttributeSet, number];

export interface Observed {
  readonly scope: InstrumentationScope;
  readonly descriptor: Descriptor;
  /** For each set that is observed at present: a counter's growth since the last message, or another kind's value. */
  readonly values: readonly ObservedValue[];
}

/** What a worker tells its parent. */
export type Message =
  | SharedMessage
  | { readonly type: 'changes'; readonly stream: StreamAddress; readonly changes: readonly Change[] }
  | { readonly type: 'observed'; readonly instruments: readonly Observed[] }
  /** Its provider was shut down. */
  | { readonly type: 'ended' };

/** What a thread adds, so that its parent knows when its memory can go. */
export type ThreadMessage =
  | Message
  /** The thread's own id, and those of the connected threads above it, whose end is also its end. */
  | { readonly type: 'hello'; readonly lineage: readonly number[] }
  /** It has a stream that travels by message, so a flush has to ask it. */
  | { readonly type: 'sends-messages' }
  /** Its answer to a `FlushRequest`. */
  | { readonly type: 'flushed'; readonly request: number }
  /** A thread that it started has ended. */
  | { readonly type: 'thread-ended'; readonly threadId: number }
  /** It has run its last line. That may be all that the parent hears, if it did not start the thread itself. */
  | { readonly type: 'leaving' };

/** How much work a message is. One that is not about many series counts as one. */
export function seriesIn(message: ThreadMessage): number {
  if (message.type === 'changes') return message.changes.length;
  return message.type === 'exemplars' ? message.samples.length : 1;
}

/** All that a parent ever tells a worker. */
export interface FlushRequest {
  readonly flush: number;
}

/** A cluster worker's messages, of about one step's series. Batches are numbered from 1, since the last may arrive twice. */
export type Batch = readonly [number: number, messages: readonly Message[]];

/** Node keeps messages whose `cmd` starts with `NODE_` away from the application's `message` listeners. */
export const CLUSTER_COMMAND = 'NODE_HOTMETER';

export interface ClusterMessage {
  readonly cmd: typeof CLUSTER_COMMAND;
  /** A packed batch. A file that a worker leaves has one on each line. */
  readonly text?: string;
  /** The signals that only Hotmeter listens for, and that would have ended the worker at once without it. */
  readonly fatalSignals?: readonly string[];
  /** Its answer to a `FlushRequest`. */
  readonly flushed?: number;
  /** Its provider was shut down, so it answers no further request. */
  readonly hasLeft?: boolean;
}
