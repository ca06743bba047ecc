import { expect, test } from 'vitest';
import { receiver } from '../../../test/support/otlp.js';
import { runSource } from '../../../test/support/programs.js';
import { METER, REGISTER } from './support.js';

const VALUES = Array.from({ length: 1500 }, (_, i) => i + 1);
/** The collection takes three turns of the event loop, and the encoding five more. */
const TURNS = [1, 2, 4, 7];

/** Flushes with a pause after every step, and after `turns` turns records once more and runs `ending`. */
const programOf = (turns, ending) => `${METER}
  for (let id = 1; id <= ${VALUES.length}; id++) jobs.add(id, { id });
  let now = performance.now();
  performance.now = () => (now += 5);
  void metrics.getMeterProvider().forceFlush();
  for (let i = 0; i < ${turns}; i++) await new Promise(setImmediate);
  delete performance.now;
  meter.createCounter('late').add(7);
  ${ending}`;

test.each([
  ['process.exit()', `process.exit()`],
  ['a signal that the process sends itself', `process.kill(process.pid, 'SIGTERM')`],
  ['a signal from outside', `process.emit('SIGTERM', 'SIGTERM', 15)`],
])('%s between two slices of an export sends each delta once, in order', async (_, ending) => {
  const run = async (turns) => {
    const server = await receiver();
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: server.origin,
      OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
      HOTMETER_INSTRUMENTATIONS: 'none',
    };
    const { stderr } = await runSource(programOf(turns, ending), { flags: REGISTER, env });
    expect([stderr, server.sums()]).toEqual(['', [...VALUES, 7]]);
  };
  await Promise.all(TURNS.map(run));
});

test('asking for a pause does not make Node emit beforeExit again', async () => {
  const source = `import { pause } from '@hotmeter/sdk/exporter';
    performance.now = () => 0;
    let calls = 0;
    process.on('beforeExit', () => ++calls < 5 && pause()).on('exit', () => console.log(calls));`;
  expect((await runSource(source)).stdout).toBe('1\n');
});
