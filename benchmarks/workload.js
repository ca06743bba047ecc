export const KEYS = ['method', 'route', 'status'];
export const BOUNDS = [0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000];

export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
export const STATUSES = ['200', '201', '404', '500'];
export const ROUTES = [
  'users',
  'orders',
  'items',
  'carts',
  'search',
  'reviews',
  'payments',
  'sessions',
  'images',
  'stock',
].flatMap((noun) => ['', '/:id', '/:id/history', '/recent', '/export'].map((rest) => `/api/${noun}${rest}`));

/** Set `i` of 1,000, as a new object. */
export const setAt = (i) => ({
  method: METHODS[i % 5],
  route: ROUTES[(i / 20) | 0],
  status: STATUSES[((i / 5) | 0) & 3],
});

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

/** Random lists are this long, less one: too long for a branch predictor to learn. */
export const MASK = 65_535;
export const PICKS = Int32Array.from({ length: MASK + 1 }, () => random() * 1000);
/** Spread evenly over the logarithm of 1 to 20,000, so that every bucket is hit. */
export const DURATIONS = Float64Array.from({ length: MASK + 1 }, () => 20_000 ** random());

/** Ten metrics that have `count` series between them, four fifths counters. Returns how to record into each once. */
export function manySeries(library, count, prefix = '') {
  const instruments = Array.from({ length: 10 }, (_, i) =>
    i < 8
      ? library.counter(`${prefix}requests_${i}_total`, KEYS)
      : library.histogram(`${prefix}duration_${i}`, KEYS),
  );
  let calls = 0;
  return () => {
    instruments.forEach((instrument, n) => {
      for (let i = 0; i < count / 10; i++) {
        const attributes = setAt(i % 1000);
        if (i >= 1000) attributes.route += `/${(i / 1000) | 0}`;
        if (n < 8) library.add(instrument, 1, attributes);
        else library.record(instrument, DURATIONS[calls & MASK], attributes);
        calls++;
      }
    });
    return calls;
  };
}

/** Runs a dozen instruments of other shapes and value types, so that the compiler has seen what it would in a real service. */
export function pollute(library) {
  const values = [(i) => `v${i % 7}`, (i) => i % 5, (i) => i % 2 === 0, (i) => (i % 3) + 0.5];
  for (let n = 0; n < 12; n++) {
    const keys = Array.from({ length: n % 6 }, (_, k) => `key${n}_${k}`);
    const sets = Array.from({ length: 30 }, (_, i) =>
      Object.fromEntries(keys.map((key, k) => [key, values[(n + k) % 4](i)])),
    );
    const kind = ['counter', 'histogram', 'gauge'][n % 3];
    const instrument = library[kind](`other_${n}`, keys);
    const [call, callBound] = {
      counter: [library.add, library.addBound],
      histogram: [library.record, library.recordBound],
      gauge: [library.set, library.setBound],
    }[kind];
    const handle = library.bind(instrument, sets[0]);
    for (let i = 0; i < 10_000; i++) {
      const value = n % 2 ? i * 0.37 : i;
      call(instrument, value, keys.length > 0 || i % 2 ? sets[i % 30] : library.noAttributes);
      callBound(handle, value);
    }
  }
}
