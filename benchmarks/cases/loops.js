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

/** Durations within 1% of each other, at which an exponential histogram settles at scale 13. */
export function boundHistogramOfSteadyValues({ histogram, bind, recordBound }) {
  const handle = bind(histogram('measured', KEYS), setAt(0));
  const durations = DURATIONS.map((duration) => 100 + Math.log(duration) / 10);
  return (from, to) => {
    for (let i = from; i < to; i++) recordBound(handle, durations[i & MASK]);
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

export const thousandSets = (library) => counting(KEYS, (i) => setAt(PICKS[i & MASK]))(library);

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

const HTTP_KEYS = [
  'http.request.method',
  'url.scheme',
  'http.route',
  'http.response.status_code',
  'network.protocol.version',
];
const STATUS_CODES = [200, 404, 500];

/** 300 sets of the attributes of `http.server.request.duration`. Prometheus's clients take no dots in a name. */
export function httpHistogram({ histogram, record, takesDots }) {
  const duration = histogram(
    'measured',
    HTTP_KEYS.map((key) => key.replaceAll('.', '_')),
  );
  const dotted = (pick) => ({
    'http.request.method': METHODS[pick & 1],
    'url.scheme': 'http',
    'http.route': ROUTES[((pick / 6) | 0) % 50],
    'http.response.status_code': STATUS_CODES[pick % 3],
    'network.protocol.version': '1.1',
  });
  const underscored = (pick) => ({
    http_request_method: METHODS[pick & 1],
    url_scheme: 'http',
    http_route: ROUTES[((pick / 6) | 0) % 50],
    http_response_status_code: STATUS_CODES[pick % 3],
    network_protocol_version: '1.1',
  });
  const setFor = takesDots ? dotted : underscored;
  return (from, to) => {
    for (let i = from; i < to; i++) record(duration, DURATIONS[i & MASK], setFor(PICKS[i & MASK]));
  };
}

/**
 * Makes a round an interval of its own. A service is collected again and again, and after each collection its series
 * leave the hit path and look for exemplars afresh. The collection itself is not timed.
 */
export const afterCollection = (library, round) => async () => {
  await library.total();
  return round();
};

/** By name, since a function cannot be sent to a thread. */
export const IN_THREADS = { boundCounter, boundHistogram, thousandSets };
