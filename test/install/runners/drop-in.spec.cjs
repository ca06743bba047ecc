const client = require('@hotmeter/prom-client');

jest.mock('http', () => ({ request: jest.fn(() => ({ on() {}, write() {}, end() {} })) }));

afterEach(() => client.register.clear());

test('a metric and the default metrics make a page', async () => {
  client.collectDefaultMetrics();
  new client.Counter({ name: 'jobs_total', help: 'Jobs.' }).inc(42);
  expect(await client.register.metrics()).toMatch(/^nodejs_version_info[^]*^jobs_total 42$/m);
});

test('a mock of http gets the push', () => {
  void new client.Pushgateway('http://gateway.invalid').push({ jobName: 'nightly' });
  expect(require('http').request.mock.calls[0][0]).toMatchObject({ path: '/metrics/job/nightly' });
});

test('the whole module can be mocked automatically', () => {
  const { Counter, register } = jest.createMockFromModule('@hotmeter/prom-client');
  const counter = new Counter({});
  counter.inc(2);
  counter.reset();
  expect(counter.inc).toHaveBeenCalledWith(2);
  expect(register.metrics()).toBeUndefined();
});
