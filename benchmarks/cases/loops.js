import { DURATIONS, KEYS, MASK, METHODS, PICKS, ROUTES, setAt, STATUSES } from '../workload.js';

// Each makes an instrument, and returns a loop that calls it once for each number from `from` to `to`.

export function boundCounter({ counter, bind, addBound }) {
  const handle = bind(counter('measured', KEYS), setAt(0));
  return (from, to) => {
    for (let i = from; i < to; i++) addBound(handle, 1);
  };
}

/** Halves and one and a halves in turn, so that the total is still the number of calls. */
export function boundCounterOfFractions({ counter, bind, addBound }) {
  const handle = bind(counter('measured', KEYS), setAt(0));
  return (from, to) => {
    for (let i = from; i < to; i++) addBound(handle, 0.5 + (i & 1));
  };
}

export function boundHistogram({ histogram, bind, recordBound }) {
  const handle = bind(histogram('measured', KEYS), setAt(0));
  return (from, to) => {
    for (let i = from; i < to; i++) recordBound(handle, DURATIONS[i & MASK]);
  };
}

export function oneSet({ counter, add }) {
  const requests = counter('measured', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) add(requests, 1, { method: 'GET', route: '/api/users', status: '200' });
  };
}

/** A counter, with the attributes that `attributesAt` gives for each call. */
export const counting =
  (keys, attributesAt) =>
  ({ counter, add }) => {
    const requests = counter('measured', keys);
    return (from, to) => {
      for (let i = from; i < to; i++) add(requests, 1, attributesAt(i));
    };
  };

export const thousandSets = counting(KEYS, (i) => setAt(PICKS[i & MASK]));

export const concatenated = counting(KEYS, (i) => {
  const pick = PICKS[i & MASK];
  return {
    method: METHODS[pick % 5],
    route: '/v2' + ROUTES[(pick / 20) | 0],
    status: STATUSES[((pick / 5) | 0) & 3],
  };
});

export function histogramOfThousandSets({ histogram, record }) {
  const duration = histogram('measured', KEYS);
  return (from, to) => {
    for (let i = from; i < to; i++) record(duration, DURATIONS[i & MASK], setAt(PICKS[i & MASK]));
  };
}

export const newValues = counting(KEYS, (i) => ({ method: 'GET', route: `/api/users/${i}`, status: '200' }));

/** By name, since a function cannot be sent to a thread. */
export const IN_THREADS = { boundCounter, boundHistogram, thousandSets };
