// The drop-in for prom-client against the three clients. All four run the same code.
import { execFileSync } from 'node:child_process';
import { CLIENTS, DROP_IN } from '../contenders.js';
import { DURATIONS, KEYS, MASK, METHODS, PICKS, ROUTES, setAt, STATUSES } from '../workload.js';
import { holding, rendering } from './exporting.js';
import { boundCounter, histogramOfThousandSets, oneSet, thousandSets } from './loops.js';
import { recording } from './recording.js';

const contenders = { ...DROP_IN, ...CLIENTS };

function byValues({ counter }) {
  const requests = counter('measured', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) {
      const pick = PICKS[i & MASK];
      requests.labels(METHODS[pick % 5], ROUTES[(pick / 20) | 0], STATUSES[((pick / 5) | 0) & 3]).inc();
    }
  };
}

function byObject({ counter }) {
  const requests = counter('measured', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) requests.labels(setAt(PICKS[i & MASK])).inc();
  };
}

/** As a middleware times a request: some labels are known at its start, and the status at its end. */
function timing({ histogram }) {
  const duration = histogram('measured', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) {
      const pick = PICKS[i & MASK];
      const end = duration.startTimer({ method: METHODS[pick % 5], route: ROUTES[(pick / 20) | 0] });
      end({ status: STATUSES[((pick / 5) | 0) & 3] });
    }
  };
}

function summarising({ summary }) {
  const duration = summary('duration_0', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) duration.observe(setAt(PICKS[i & MASK] % 20), DURATIONS[i & MASK]);
  };
}

/** A gauge is reset and filled with 1,000 series, as a `collect()` does. The counter gives the total to check. */
function refilling({ gauge, counter }) {
  const [depth, calls] = [gauge('depth', KEYS), counter('measured', [])];
  return (from, to) => {
    for (let i = from; i < to; i++) {
      if (i % 1000 === 0) depth.reset();
      depth.set(setAt(i % 1000), i);
    }
    calls.inc(to - from);
  };
}

/** Each call sets a new series and removes the one of 1,000 calls before, as with a label for each connection. */
function churning({ gauge, counter }) {
  const [open, calls] = [gauge('open', ['id']), counter('measured', [])];
  return (from, to) => {
    for (let i = from; i < to; i++) {
      open.set({ id: `connection-${i}` }, 1);
      open.remove({ id: `connection-${i - 1000}` });
    }
    calls.inc(to - from);
  };
}

const loading = {
  name: 'drop-in: require()',
  unit: 'ms',
  contenders,
  target: 1,
  spawns: true,
  start: (_, { module }) => ({
    round() {
      const source = `const started = performance.now(); require('${module}'); console.log(performance.now() - started);`;
      return Number(execFileSync(process.execPath, ['-e', source], { cwd: new URL('..', import.meta.url) }));
    },
  }),
};

const call = (name, makeLoop, target) => recording(`drop-in: ${name}`, makeLoop, { contenders, target });

export const CASES = [
  call('inc() on a kept child', boundCounter, 50),
  call('inc(labels), one set', oneSet),
  call('inc(labels), 1,000 sets', thousandSets, 3),
  call('labels(a, b, c).inc()', byValues, 4),
  call('labels(object).inc()', byObject),
  call('observe(labels, value), 1,000 sets', histogramOfThousandSets, 5),
  call('startTimer() and its end', timing, 2.5),
  call("a summary's observe()", summarising, 1),
  call('set() after a reset', refilling),
  call('set() of a new series, and remove()', churning),
  { ...rendering, name: 'drop-in: register.metrics(), 10,000 series', contenders, target: 2.5 },
  holding('drop-in: bytes per series', contenders, { scraped: true }, 1),
  loading,
];
