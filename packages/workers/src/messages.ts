import type { AttributeSet, DataPoint, Exemplar, InstrumentationScope } from '@hotmeter/sdk';
import type { Descriptor } from '@hotmeter/sdk/internal';
import type { Reading } from './readings.js';

export interface InstrumentAddress {
  readonly scope: InstrumentationScope;
  readonly descriptor: Descriptor;
}

/** Both sides have the same views and readers, so an instrument's streams come in the same order. */
export interface StreamAddress extends InstrumentAddress {
  readonly position: number;
}

/**
 * About a stream in shared memory. Its `generation` is odd while the thread clears slots, and is otherwise
 * twice the number of `close` messages sent. See adr/0005-workers.md.
 */
export type SharedMessage = { readonly id: number } & (
  | { readonly type: 'share'; readonly stream: StreamAddress; readonly generation: Int32Array }
  | { readonly type: 'grow'; readonly buffer: SharedArrayBuffer }
  | { readonly type: 'open'; readonly slot: number; readonly attributes: AttributeSet }
  | {
      readonly type: 'close';
      readonly last: readonly (readonly [slot: number, reading: Reading | undefined])[];
    }
  | {
      readonly type: 'exemplars';
      readonly samples: readonly (readonly [AttributeSet, readonly Exemplar[]])[];
    }
);

export interface Observed extends InstrumentAddress {
  /** A counter's growth since the last message, or another kind's present values. */
  readonly values: readonly (readonly [AttributeSet, number])[];
}

/** What a worker tells its parent. The last three need no earlier message to be understood. */
export type Message =
  | SharedMessage
  | { readonly type: 'deltas'; readonly stream: StreamAddress; readonly points: readonly DataPoint[] }
  | { readonly type: 'remove'; readonly stream: StreamAddress; readonly attributes: AttributeSet }
  | { readonly type: 'observed'; readonly instruments: readonly Observed[] };

/** What a thread adds, so that its parent knows when its memory can go. */
export type ThreadMessage =
  | Message
  /** The thread's own id, and those of the connected threads above it, whose end is also its end. */
  | { readonly type: 'hello'; readonly lineage: readonly number[] }
  | { readonly type: 'child-ended'; readonly threadId: number }
  | { readonly type: 'leaving' };

/** A cluster worker's messages of one interval. They are numbered, since its last two may arrive twice. */
export type Batch = readonly [number: number, messages: readonly Message[]];
