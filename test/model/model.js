// The reference model: what each reader should get, whatever it costs. It imports nothing from the packages.
import { growth, ObservedStream } from './observed-stream.js';
import { RecordedStream } from './recorded-stream.js';
import { keepsAll, streamSettings } from './views.js';
import {
  attributesOf,
  identify,
  INSTRUMENTS,
  isMonotonic,
  isObservable,
  PARENT,
  typeOf,
} from './vocabulary.js';

const accepts = (instrument, value) => value >= 0 || !isMonotonic(typeOf(instrument));
const isObservedCounter = ({ instrument }) => typeOf(instrument) === 'observable-counter';

class Thread {
  handles = new Map();
  /** The numbers of the callbacks that are added, in that order. */
  added = new Set();
  /** What each callback will do when it is run. */
  scripts = new Map();
  /** What a worker has done to streams, and has yet to send. */
  outbox = [];
  /** What a worker observed when it last sent. */
  observed = new Map();
  /** For every set of a counter that a worker ever observed, its last value and all its growth. */
  counters = new Map();

  /** For one set, the last value of the last callback that succeeded wins. */
  runCallbacks() {
    const observed = new Map();
    for (const callback of this.added) {
      const { outcome, readings } = this.scripts.get(callback) ?? {};
      if (outcome !== 'returns' && outcome !== 'resolves') continue;
      for (const { instrument, set, value } of readings) {
        const key = `${instrument} ${identify(attributesOf(set))}`;
        if (accepts(instrument, value)) observed.set(key, { key, instrument, set, value });
      }
    }
    return observed;
  }
}

/** Its methods are the verbs of a program. */
export class Model {
  isRegistered = false;
  hasIgnoredRemove = false;
  #threads = [0, 1, 2].map(() => new Thread());
  #workers = this.#threads.slice(1);
  /** For each reader, its streams with the instruments that feed them. */
  #readers;
  #earlyHandles = [];

  constructor({ readers, views, instruments }, spread) {
    this.#readers = readers.map((reader) => {
      const streams = new Map();
      for (const instrument of instruments) {
        for (const settings of streamSettings(instrument, views, reader)) {
          const identity = JSON.stringify(settings);
          const Stream = isObservable(settings.type) ? ObservedStream : RecordedStream;
          if (!streams.has(identity))
            streams.set(identity, {
              stream: new Stream(settings, spread),
              instruments: new Set(),
            });
          streams.get(identity).instruments.add(instrument);
        }
      }
      return [...streams.values()];
    });
  }

  /** Early handles take their places now, in the order in which their instruments were made. */
  register() {
    this.isRegistered = true;
    for (const instrument of INSTRUMENTS)
      for (const handle of this.#earlyHandles) if (handle.instrument === instrument) this.#pin(handle);
    for (const thread of [1, 2]) this.flush({ thread });
  }

  record({ thread, instrument, set, value, times }) {
    if (!accepts(instrument, value)) return;
    for (let i = 0; i < times; i++)
      this.#deliver(thread, instrument, (stream, caller) => stream.record(caller, set, value));
  }

  remove({ thread, instrument, set }) {
    this.#deliver(thread, instrument, (stream, caller) => {
      if (keepsAll(stream.settings, set)) stream.remove(caller, set);
      else if (thread === PARENT) this.hasIgnoredRemove = true;
    });
  }

  /** A worker's handle reserves no place in the parent. */
  bind({ thread, handle: number, instrument, set }) {
    const handle = { instrument, set, pins: thread === PARENT };
    this.#threads[thread].handles.set(number, handle);
    if (this.isRegistered) this.#pin(handle);
    else this.#earlyHandles.push(handle);
  }

  use({ thread, handle: number, value, times }) {
    const handle = this.#threads[thread].handles.get(number);
    if (!handle || !accepts(handle.instrument, value)) return;
    const { instrument, set, pins } = handle;
    if (!pins) return this.record({ thread, instrument, set, value, times });
    for (let i = 0; i < times; i++)
      this.#deliver(thread, instrument, (stream, caller) => stream.recordPinned(caller, handle, value));
  }

  unbind({ thread, handle: number }) {
    const handle = this.#threads[thread].handles.get(number);
    if (!handle?.pins) return;
    handle.pins = false;
    this.#deliver(thread, handle.instrument, (stream) => stream.unpin(handle));
  }

  addCallback({ thread, callback }) {
    this.#threads[thread].added.add(callback);
  }

  removeCallback({ thread, callback }) {
    this.#threads[thread].added.delete(callback);
  }

  setReadings({ thread, callback, outcome, readings }) {
    this.#threads[thread].scripts.set(callback, { outcome, readings });
  }

  flush({ thread }) {
    const worker = this.#threads[thread];
    for (const apply of worker.outbox.splice(0)) apply();
    worker.observed = worker.runCallbacks();
    for (const { key, value } of [...worker.observed.values()].filter(isObservedCounter)) {
      const { last, total } = worker.counters.get(key) ?? { last: 0, total: 0 };
      worker.counters.set(key, { last: value, total: total + growth(last, value) });
    }
  }

  /** A worker that is killed loses what it has not sent. */
  end({ thread, how }) {
    const worker = this.#threads[thread];
    if (how === 'exit') for (const apply of worker.outbox) apply();
    worker.observed = new Map(
      [...worker.observed].filter(([, observation]) => isObservedCounter(observation)),
    );
    for (const { stream } of this.#readers.flat())
      if (stream instanceof RecordedStream) stream.endThread(thread);
  }

  /** Gives `{ settings, points, known }` for each stream. `known` says which parts of it are certain. */
  collect(reader) {
    const observations = this.#observations();
    return this.#readers[reader].map(({ stream, instruments }) =>
      stream.collect(observations.filter(({ instrument }) => instruments.has(instrument))),
    );
  }

  /** Gives `{ settings, total }` for each stream whose measurements add up. */
  totals(reader) {
    return this.#readers[reader]
      .map(({ stream }) => stream)
      .filter(
        (stream) => stream instanceof RecordedStream && stream.settings.aggregation.type !== 'last-value',
      );
  }

  /** Instrument by instrument, in the order of their making. */
  #observations() {
    const own = this.#threads[PARENT].runCallbacks();
    const all = new Map([...own, ...this.#workers.flatMap(({ observed }) => [...observed])]);
    const inOrder = INSTRUMENTS.flatMap((name) =>
      [...all.values()].filter(({ instrument }) => instrument === name),
    );
    return inOrder.map(({ key, instrument, set }) => {
      const observers = this.#workers.filter(({ observed }) => observed.has(key));
      const fromWorkers =
        observers.length > 0 && isObservedCounter({ instrument })
          ? this.#workers.map(({ counters }) => counters.get(key)?.total ?? 0)
          : observers.map(({ observed }) => observed.get(key).value);
      return { key, instrument, set, own: own.get(key)?.value, fromWorkers };
    });
  }

  #pin(handle) {
    if (handle.pins) this.#deliver(PARENT, handle.instrument, (stream) => stream.pin(handle));
  }

  /** Applies a call to the instrument's streams: at once, or else when the worker next sends. */
  #deliver(thread, instrument, apply) {
    if (!this.isRegistered) return;
    const { outbox } = this.#threads[thread];
    const caller = { thread, instrument };
    for (const { stream, instruments } of this.#readers.flat()) {
      if (!instruments.has(instrument)) continue;
      if (thread === PARENT || stream.isInSharedMemory) apply(stream, caller);
      else outbox.push(() => apply(stream, caller));
    }
  }
}
