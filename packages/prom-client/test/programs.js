// Random programs for prom-client's public surface, and a way to run one on any implementation.
// They leave out only the differences that docs/prom-client.md lists.
import * as fc from 'fast-check';

const KINDS = ['Counter', 'Gauge', 'Histogram', 'Summary'];
const LABEL_NAMES = [[], ['a'], ['b', 'a'], ['code', 'a', 'b']];
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const mostly = (usual, odd) => fc.oneof({ weight: 12, arbitrary: usual }, { weight: 1, arbitrary: odd });

const labelValue = mostly(
  fc.constantFrom('x', 'y', 200, '200'),
  fc.constantFrom(
    '',
    0,
    -1.5,
    NaN,
    true,
    'true',
    null,
    undefined,
    7n,
    'q"\\\n',
    'é😀',
    'a value of some length',
  ),
);
const value = mostly(
  fc.constantFrom(0, 1, 2, 0.1, 0.5, 2.5, 7, 2 ** 31, 1e21, undefined),
  fc.constantFrom(-1, -0.25, NaN, Infinity, -Infinity, '1', null, true),
);
/** Which of a metric's labels to give, as places among its names, each with a value. Place 3 is never declared. */
const pairs = fc.array(fc.tuple(mostly(fc.nat(2), fc.constant(3)), labelValue), { maxLength: 4 });
const values = fc.tuple(
  fc.array(labelValue, { minLength: 3, maxLength: 3 }),
  mostly(fc.constant(0), fc.constant(1)),
);
const exemplar = optional(fc.constantFrom({ trace: 'a"b' }, { trace: 1, span: 2 }, {}));

const metric = fc.record({
  kind: fc.constantFrom(...KINDS),
  name: mostly(fc.constantFrom('m', 'M', 'jobs_total', 'a:b', 'c', 'd'), fc.constantFrom('1a', 'a-b', '')),
  help: mostly(fc.constantFrom('h', 'two\nlines \\ "q"'), fc.constant('')),
  labelNames: mostly(fc.constantFrom(...LABEL_NAMES), fc.constantFrom(['a:b'], ['a', '1'])),
  aggregator: fc.constantFrom('sum', 'max'),
  buckets: fc.constantFrom(undefined, [], [1], [-0.5, 0, 0.5, 2, Infinity]),
  percentiles: fc.constantFrom(undefined, [], [0, 0.5, 1]),
  window: fc.constantFrom(
    {},
    { compressCount: 3 },
    { maxAgeSeconds: 2, ageBuckets: 1 },
    // In a first window of several steps, prom-client weighs early values more. The extremes do not show that.
    { maxAgeSeconds: 3, ageBuckets: 3, percentiles: [0, 1] },
    { maxAgeSeconds: 2, ageBuckets: 2, percentiles: [0, 1], pruneAgedBuckets: true },
  ),
  enableExemplars: fc.constantFrom(false, false, true),
  collect: mostly(fc.constant(undefined), fc.constantFrom('refills', 'waits', 'throws')),
  registry: fc.nat(1),
});

const step = (weight, action, fields = {}) => ({
  weight,
  arbitrary: fc.record({ action: fc.constant(action), target: fc.nat(5), ...fields }),
});
const method = fc.nat(2);
const steps = fc.oneof(
  step(20, 'record', { method, pairs: optional(pairs), value, exemplar, times: fc.constantFrom(1, 1, 3) }),
  step(4, 'childOfObject', { pairs }),
  step(6, 'childOfValues', { values }),
  step(14, 'recordToChild', { method, value }),
  step(3, 'startTimer', { pairs: optional(pairs), later: optional(pairs) }),
  step(1, 'startTimerOfChild'),
  step(4, 'endTimer', { pairs: optional(pairs) }),
  step(3, 'wait', { millis: fc.constantFrom(1, 400, 1000, 1001, 2500, 60_000) }),
  step(2, 'removeObject', { pairs }),
  step(2, 'removeValues', { values }),
  step(1, 'zero', { pairs }),
  step(1, 'churn'),
  ...['reset', 'get', 'page', 'single'].map((action) => step(2, action)),
  ...['resetMetrics', 'unregister', 'register', 'merge', 'setDefaults'].map((action) => step(1, action)),
);

export const programs = fc.record({
  isOpenMetrics: fc.boolean(),
  metrics: fc.array(metric, { minLength: 1, maxLength: 3 }),
  steps: fc.array(steps, { minLength: 10, maxLength: 80, size: 'max' }),
});

const METHODS = {
  Counter: ['inc'],
  Gauge: ['set', 'inc', 'dec'],
  Histogram: ['observe'],
  Summary: ['observe'],
};
const methodOf = ({ kind }, number) => METHODS[kind][number % METHODS[kind].length];

/** prom-client shows a gauge's labels as its last `set` spelt them, so a gauge's are always spelt alike. */
function labelsFor({ kind, labelNames }, given) {
  if (!given) return undefined;
  const entries = given.flatMap(([place, text]) =>
    place === 3 ? [['typo', text]] : place < labelNames.length ? [[labelNames[place], text]] : [],
  );
  const labels = Object.fromEntries(entries);
  if (kind !== 'Gauge') return labels;
  const names = [...labelNames, 'typo'].filter((name) => name in labels);
  return Object.fromEntries(names.map((name) => [name, String(labels[name])]));
}

/** A first `null` would stand for an object of labels. */
function valuesFor({ kind, labelNames }, [given, tooMany]) {
  const all = [...given.slice(0, labelNames.length), ...(tooMany ? ['more'] : [])];
  return all.map((text, place) => (kind === 'Gauge' || (place === 0 && text === null) ? String(text) : text));
}

function create(client, registries, given) {
  const { kind, window, registry, collect, ...options } = given;
  const enableExemplars = options.enableExemplars && (kind === 'Counter' || kind === 'Histogram');
  let runs = 0;
  const refill = (self) => {
    self.reset();
    self[METHODS[kind][0]](enableExemplars ? { value: ++runs } : ++runs);
  };
  const collects = {
    refills() {
      refill(this);
    },
    async waits() {
      await Promise.resolve();
      refill(this);
    },
    throws() {
      throw new RangeError();
    },
  };
  const all = {
    ...options,
    ...window,
    enableExemplars,
    registers: [registries[registry]],
    collect: collects[collect],
  };
  const defined = Object.entries(all).filter(([, option]) => option !== undefined);
  const copied = defined.map(([key, option]) => [key, Array.isArray(option) ? [...option] : option]);
  return { ...given, enableExemplars, it: new client[kind](Object.fromEntries(copied)) };
}

/** prom-client renames a counter for good when it writes it as OpenMetrics. The sign of a zero does not count. */
const comparable = (json) => ({
  ...json,
  name: json.name.replace(/_total$/, ''),
  values: json.values.map((sample) => ({
    ...sample,
    value: sample.value + 0,
    exemplar: sample.exemplar ? { ...sample.exemplar } : null,
  })),
});

function actionsFor(client, registries, wait) {
  const children = [];
  const timers = [];
  const pick = (list, { target }) => list[target % list.length];
  const registryOf = ({ target }) => registries[target % 2];
  // A child of a metric with exemplars loses its labels in prom-client.
  const keep = (made, child) => !made.enableExemplars && children.push({ ...made, child });
  const isRenamed = (made) => made.name.endsWith('_total');
  return {
    record(made, { method: number, pairs: given, value: amount, exemplar: exemplarLabels, times }) {
      for (let i = 0; i < times; i++) {
        const labels = labelsFor(made, given);
        const args = made.enableExemplars
          ? [{ labels, value: amount, exemplarLabels }]
          : labels
            ? [labels, amount]
            : [amount];
        made.it[methodOf(made, number)](...args);
      }
    },
    childOfObject: (made, given) => keep(made, made.it.labels(labelsFor(made, given.pairs))),
    childOfValues: (made, given) => keep(made, made.it.labels(...valuesFor(made, given.values))),
    recordToChild(_, given) {
      const made = pick(children, given);
      const detached = made?.child[methodOf(made, given.method)];
      detached?.(given.value);
    },
    startTimer(made, given) {
      const labels = labelsFor(made, made.kind === 'Gauge' ? undefined : given.pairs);
      if (made.kind !== 'Counter') timers.push({ ...made, end: made.it.startTimer(labels) });
      if (labels) Object.assign(labels, labelsFor(made, given.later));
    },
    startTimerOfChild(_, given) {
      const made = pick(children, given);
      if (made?.child.startTimer) timers.push({ ...made, end: made.child.startTimer(), isOfChild: true });
    },
    endTimer(_, given) {
      const made = pick(timers, given);
      return made?.end(made.kind === 'Gauge' && made.isOfChild ? undefined : labelsFor(made, given.pairs));
    },
    wait: (_, { millis }) => wait(millis),
    removeObject: (made, given) => made.it.remove(labelsFor(made, given.pairs)),
    removeValues: (made, given) => made.it.remove(...valuesFor(made, given.values)),
    zero: (made, given) => made.it.zero?.(labelsFor(made, given.pairs)),
    /** Enough series come and go for slots to be freed, and used again. */
    churn(made) {
      if (made.labelNames.length === 0 || made.enableExemplars) return;
      for (let id = 0; id < 80; id++) {
        made.it[METHODS[made.kind][0]]({ a: `id${id}` }, 1);
        if (id < 78) made.it.remove({ a: `id${id}` });
      }
    },
    reset: (made) => made.it.reset(),
    get: async (made) => comparable(await made.it.get()),
    page: (_, given) => registryOf(given).metrics(),
    single: (made, given) => !isRenamed(made) && registryOf(given).getSingleMetricAsString(made.name),
    resetMetrics: (_, given) => registryOf(given).resetMetrics(),
    unregister: (made, given) => registryOf(given).removeSingleMetric(made.name),
    register: (made, given) => !isRenamed(made) && registryOf(given).registerMetric(made.it),
    merge: (_, __, all) => !all.some(isRenamed) && client.Registry.merge(registries).metrics(),
    setDefaults: (_, given) =>
      registryOf(given).setDefaultLabels({ zone: 1, a: 'default', ...(given.target > 3 && { le: 'x' }) }),
  };
}

/** An error's class, and whether it was thrown at the call or came as a rejection. */
async function outcomeOf(act) {
  try {
    return await Promise.resolve(act()).catch((error) => ({ rejected: error.name }));
  } catch (error) {
    return { thrown: error.name };
  }
}

/** Returns all that the program saw. `wait` moves the clocks on. */
export async function run(client, program, wait) {
  const { OPENMETRICS_CONTENT_TYPE, PROMETHEUS_CONTENT_TYPE } = client.Registry;
  const type = program.isOpenMetrics ? OPENMETRICS_CONTENT_TYPE : PROMETHEUS_CONTENT_TYPE;
  const registries = [new client.Registry(type), new client.Registry(type)];
  const seen = [];
  const made = [];
  for (const given of program.metrics)
    seen.push(await outcomeOf(() => made.push(create(client, registries, given))));
  const actions = actionsFor(client, registries, wait);
  for (const given of made.length > 0 ? program.steps : [])
    seen.push([
      given.action,
      await outcomeOf(() => actions[given.action](made[given.target % made.length], given, made)),
    ]);
  for (const registry of registries) seen.push(await outcomeOf(() => registry.metrics()));
  for (const registry of registries) {
    // Last, since prom-client writes these into the series' own labels.
    registry.setDefaultLabels({ zone: 1 });
    seen.push(await outcomeOf(async () => (await registry.getMetricsAsJSON()).map(comparable)));
  }
  return seen;
}
