// Makes one thread's calls to the API.
import { metrics } from '@hotmeter/api/experimental';
import { attributesOf, INSTRUMENTS, METER, SPELLINGS, typeOf } from './vocabulary.js';

const FACTORIES = {
  counter: 'createCounter',
  'up-down-counter': 'createUpDownCounter',
  histogram: 'createHistogram',
  gauge: 'createGauge',
  'observable-counter': 'createObservableCounter',
  'observable-up-down-counter': 'createObservableUpDownCounter',
  'observable-gauge': 'createObservableGauge',
};

const create = (meter, name) => meter[FACTORIES[typeOf(name)]](name);
const methodOf = (name) => (typeOf(name).endsWith('counter') ? 'add' : 'record');
const spell = ({ set, spelling }) => SPELLINGS[spelling](attributesOf(set));

/** It must be made before a provider is registered. Its public methods are the verbs of a program. */
export class Actor {
  #earlyMeter = metrics.getMeter(METER);
  #early = new Map(INSTRUMENTS.map((name) => [name, create(this.#earlyMeter, name)]));
  /** By number. One that loses its number stays in `#allHandles`, so that garbage collection plays no part. */
  #handles = new Map();
  #allHandles = [];
  #callbacks;

  constructor(callbacks) {
    this.#callbacks = callbacks.map((definition) => {
      const callback = { ...definition, outcome: 'returns', readings: [] };
      callback.run = (result) => this.#run(callback, result);
      return callback;
    });
  }

  record(step) {
    const instrument = this.#instrument(step.instrument, step.via);
    for (let i = 0; i < step.times; i++) instrument[methodOf(step.instrument)](step.value, spell(step));
  }

  remove(step) {
    this.#instrument(step.instrument, step.via).remove(spell(step));
  }

  bind(step) {
    const bound = this.#instrument(step.instrument, step.via).bind(spell(step));
    this.#handles.set(step.handle, { bound, method: methodOf(step.instrument) });
    this.#allHandles.push(bound);
  }

  use({ handle, value, times }) {
    if (!this.#handles.has(handle)) return;
    const { bound, method } = this.#handles.get(handle);
    for (let i = 0; i < times; i++) bound[method](value);
  }

  unbind({ handle }) {
    this.#handles.get(handle)?.bound.unbind();
  }

  addCallback({ callback, via }) {
    const { isBatch, instruments, run } = this.#callbacks[callback];
    const observables = instruments.map((name) => this.#instrument(name, via));
    if (isBatch) this.#meter(via).addBatchObservableCallback(run, observables);
    else observables[0].addCallback(run);
  }

  removeCallback({ callback, via }) {
    const { isBatch, instruments, run } = this.#callbacks[callback];
    const observables = instruments.map((name) => this.#instrument(name, via));
    if (isBatch) this.#meter(via).removeBatchObservableCallback(run, observables.toReversed());
    else observables[0].removeCallback(run);
  }

  setReadings({ callback, outcome, readings }) {
    Object.assign(this.#callbacks[callback], { outcome, readings });
  }

  /** Early instruments outlive their provider, and must bring nothing into the next program. */
  cleanUp() {
    for (const bound of this.#allHandles) bound.unbind();
    for (const callback of this.#callbacks.keys()) this.removeCallback({ callback, via: 'early' });
  }

  #meter(via) {
    return via === 'early' ? this.#earlyMeter : metrics.getMeter(METER);
  }

  #instrument(name, via) {
    return via === 'early' ? this.#early.get(name) : create(metrics.getMeter(METER), name);
  }

  #run(callback, result) {
    const { isBatch, outcome, readings } = callback;
    const observe = () => {
      for (const [i, reading] of readings.entries()) {
        if (!isBatch) result.observe(reading.value, spell(reading));
        else
          result.observe(
            this.#instrument(reading.instrument, i % 2 ? 'early' : 'late'),
            reading.value,
            spell(reading),
          );
      }
    };
    // A late run goes on in the middle of the next collection, where it could do the most harm.
    callback.resumeLateRun?.();
    if (outcome === 'resolves') return Promise.resolve().then(observe);
    observe();
    if (outcome === 'throws') throw new Error('The callback failed.');
    if (outcome === 'rejects') return Promise.reject(new Error('The callback failed.'));
    if (outcome === 'is late')
      return new Promise((resolve) => (callback.resumeLateRun = resolve)).then(observe);
    return undefined;
  }
}
