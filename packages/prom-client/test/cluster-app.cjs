// A cluster whose primary asks its workers once, and prints the page or the error.
const cluster = require('node:cluster');
const events = require('node:events');

const { primary, workers } = JSON.parse(process.argv[2]);

const ROLES = {
  counts() {},
  isDeaf() {},
  hasTwoRegistries({ AggregatorRegistry, Gauge, register, Registry }) {
    const other = new Registry();
    new Gauge({ name: 'other', help: 'h', registers: [other] }).set(5);
    AggregatorRegistry.setRegistries([register, other]);
  },
  isUnbounded({ Gauge }) {
    new Gauge({ name: 'quota', help: 'h', labelNames: ['limit'] }).set({ limit: Infinity }, Infinity);
  },
  ends({ Gauge }) {
    new Gauge({ name: 'last', help: 'h', collect: () => process.exit() });
  },
  throws({ Gauge }) {
    new Gauge({ name: 'rows', help: 'h', collect: () => Promise.reject(new Error('no database')) });
  },
};

function runWorker({ id }) {
  const [name, role] = workers[id - 1];
  const client = require(name);
  if (role !== 'isDeaf') new client.AggregatorRegistry();
  client.register.setDefaultLabels({ region: 'eu' });
  const common = { help: 'h', labelNames: ['code'] };
  const labels = { code: id === 1 ? 200 : '200' };
  new client.Counter({ ...common, name: 'jobs_total' }).inc(labels, id);
  new client.Histogram({ ...common, name: 'wait', buckets: [1] }).observe(labels, id);
  new client.Summary({ ...common, name: 'size', percentiles: [0.5] }).observe(labels, id);
  for (const aggregator of ['sum', 'min', 'max', 'average', 'omit'])
    new client.Gauge({ ...common, name: aggregator, aggregator }).set(labels, 10 * id);
  ROLES[role](client);
  process.send('ready');
}

async function runPrimary() {
  const registry = new (require(primary).AggregatorRegistry)();
  await Promise.all(workers.map(() => events.once(cluster.fork(), 'message')));
  const { timers } = require('node:test').mock;
  timers.enable({ apis: ['setTimeout'] });
  const asking = registry.clusterMetrics();
  if (workers.some(([, role]) => role === 'isDeaf')) timers.tick(5000);
  const outcome = await asking.then(
    (page) => ({ page }),
    ({ message }) => ({ error: message }),
  );
  console.log(JSON.stringify(outcome));
  for (const worker of Object.values(cluster.workers)) worker.process.kill();
}

if (cluster.isWorker) runWorker(cluster.worker);
else void runPrimary();
