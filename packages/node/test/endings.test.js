import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { freePort, receiver } from '../../../test/support/otlp.js';
import { launch, runSource, scratch } from '../../../test/support/programs.js';
import { eventually, METER, REGISTER, service } from './support.js';

const STAY = `const timer = setTimeout(() => {}, 50_000); console.log('ready');`;
const START = `import { start } from '@hotmeter/node';`;
const COUNT_LISTENERS = `console.log(['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGUSR2'].map((it) => process.listenerCount(it)).join(''));`;
/** Runs `main.js` as its one worker, and prints how that ended. */
const PRIMARY = `import cluster from 'node:cluster';
  cluster.setupPrimary({ exec: process.argv[2] });
  cluster.fork().process.on('exit', (code, signal) => console.log('worker ' + JSON.stringify({ code, signal })));`;

const pushingTo = ({ origin }) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: origin,
  OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
  HOTMETER_INSTRUMENTATIONS: 'none',
});
const nowhere = async () => ({ origin: `http://127.0.0.1:${await freePort()}` });
const pushedTotal = (server) => server.sums().reduce((a, b) => a + b, 0);

/** A program that waits for its input, records 5, and then runs `ending`. */
const programOf = (ending) =>
  scratch({
    'primary.js': PRIMARY,
    'main.js': `${METER} process.channel?.unref(); console.log('pid ' + process.pid);
      await process.stdin.toArray(); jobs.add(5);\n${ending}`,
  });

const untilReady = (output) => eventually(() => expect(output.stdout).toContain('ready'));

/** Runs a program to its end. `whenUp` comes before its input, and `signal` once it is ready. */
async function run(args, env, signal, whenUp = async () => {}) {
  const { child, output, ended } = launch(process.execPath, args, { env });
  const pid = await eventually(() => /pid (\d+)\n/.exec(output.stdout)[1]);
  await whenUp();
  child.stdin.end();
  if (signal) {
    await untilReady(output);
    process.kill(Number(pid), signal);
  }
  const result = await ended;
  const [, stdout, worker = '{}'] = /^pid \d+\n(.*?)(?:worker (\S+)\n)?$/s.exec(result.stdout);
  return { ...result, ...JSON.parse(worker), stdout };
}

async function pushing(args, signal) {
  const server = await receiver();
  return { ...(await run([...REGISTER, ...args], pushingTo(server), signal)), totals: [pushedTotal(server)] };
}

async function sharingPort(main, signal, server) {
  const { env, member, scrape } = await service();
  await member();
  const more = server && { ...pushingTo(server), OTEL_METRICS_EXPORTER: 'otlp,prometheus' };
  const result = await run([...REGISTER, main], { ...env, ...more }, signal, scrape);
  return { ...result, totals: [...(await scrape()).jobs_total, ...(server ? [pushedTotal(server)] : [])] };
}

const pushingAndSharingPort = async (main, signal) => sharingPort(main, signal, await receiver());

describe('in every mode, all is counted once, and the process ends as it does without Hotmeter', () => {
  const RAISE_IF_ALONE = `function alone() {
    if (process.listenerCount('SIGINT') > 1) return;
    jobs.add(2);
    process.off('SIGINT', alone).kill(process.pid, 'SIGINT');
    console.log('never');
  }`;
  test.each([
    ['the end of its work', '', 5],
    ['process.exit()', `process.exit(3);`, 5],
    ['an exception', `setTimeout(() => { throw new Error('crash'); });`, 5],
    ['a rejection', `Promise.reject(new Error('crash'));`, 5],
    [
      'a handler of exceptions that throws',
      `process.on('uncaughtException', () => { jobs.add(2); throw 'again'; }); setTimeout(() => { throw 1; });`,
      7,
    ],
    [
      'fake timers that are left on',
      `process.on('beforeExit', () => console.log('idle'));
      Object.assign(globalThis, { setImmediate() {}, performance: { now: () => 0 } }); Date.now = () => 0;`,
      5,
    ],
    ['an exit listener that records', `process.on('exit', () => jobs.add(2));`, 7],
    ['an exit listener that exits', `process.on('exit', () => { jobs.add(2); process.exit(4); });`, 7],
    [
      'repeated beforeExit',
      `let left = 3;
      process.on('beforeExit', () => { console.log(left); if (left-- > 0) setTimeout(() => jobs.add(1)); });`,
      8,
    ],
    ['an exit listener that throws', `process.on('exit', () => { jobs.add(2); throw 'late'; });`, 7],
    [
      'a library that puts back the methods that it found',
      `process.emit = Object.getPrototypeOf(process).emit; process.on('beforeExit', () => {}); setTimeout(() => { throw 1; });`,
      5,
    ],
    [
      'a library that wraps the exit from outside, as signal-exit does',
      `const { emit } = process; process.on('SIGTERM', () => {});
      process.emit = (...args) => [emit.apply(process, args), args[0] === 'exit' && jobs.add(2)][0];`,
      7,
    ],
    ['a signal to itself', `process.kill(process.pid, 'SIGTERM'); console.log('never');`, 5],
    ['SIGHUP', `process.on('exit', () => console.log('never')); ${STAY}`, 5, 'SIGHUP'],
    [
      'a listener that is put first, once',
      `process.prependOnceListener('SIGTERM', () => setTimeout(() => { jobs.add(2); process.exit(6); }, 20)); ${STAY}`,
      7,
      'SIGTERM',
    ],
    [
      'a listener that raises the signal again',
      `process.on('SIGINT', ${RAISE_IF_ALONE}); ${STAY}`,
      7,
      'SIGINT',
    ],

    [
      'signals that it only emits',
      `process.on('SIGINT', () => setTimeout(() => process.exit(8, jobs.add(2)), 50));
      console.log(process.emit('SIGINT', 'SIGINT'), process.emit('SIGTERM', 'SIGTERM'), process.emit('SIGHUP'));`,
      7,
    ],
    [
      'exits that it only emits',
      `process.on('beforeExit', () => console.log('heard')); process.emit('beforeExit', 0); process.emit('exit', 0);
      console.log('on'); setTimeout(() => jobs.add(2), 20);`,
      7,
    ],
    [
      'an unreferenced timer',
      `process.on('SIGTERM', () => { clearTimeout(timer); setTimeout(() => process.exit(1), 200).unref(); }); ${STAY}`,
      5,
      'SIGTERM',
    ],
    [
      'a listener that raises SIGUSR2 again, as for nodemon',
      `process.on('SIGUSR2', () => {
        process.off('SIGUSR2', process.listeners('SIGUSR2')[0]);
        setImmediate(() => console.log('never'));
        process.kill(process.pid, 'SIGUSR2');
      }); ${STAY}`,
      5,
      'SIGUSR2',
    ],
    [
      'ten listeners for each event',
      `for (const event of ['SIGTERM', 'SIGINT', 'exit', 'beforeExit'])
        while (process.listeners(event).filter((it) => it.name === 'own').length < 10) process.on(event, function own() {});
      setTimeout(() => process.emit('SIGINT'), 20);`,
      5,
    ],
    [
      'a REPL',
      `const { PassThrough } = await import('node:stream'); globalThis.jobs = jobs;
      const input = new PassThrough();
      (await import('node:repl')).start({ input, output: process.stdout, useGlobal: true, breakEvalOnSigint: true });
      input.end('void jobs.add(2)\\nthrow 1\\n.exit\\n');`,
      7,
    ],
  ])('%s', async (_, ending, sum, signal) => {
    const folder = programOf(ending);
    const main = join(folder, 'main.js');
    const [plain, alone, worker, sharedPort, both] = await Promise.all([
      run([main], {}, signal),
      pushing([main], signal),
      pushing([join(folder, 'primary.js'), main], signal),
      sharingPort(main, signal),
      pushingAndSharingPort(main, signal),
    ]);
    const once = { ...plain, totals: [sum] };
    expect({ alone, worker, sharedPort, both }).toEqual({
      alone: once,
      worker: once,
      sharedPort: once,
      both: { ...plain, totals: [sum, sum] },
    });
  });
});

test("on Windows, a closed console gives the system's exit code, in every mode", async () => {
  const folder = programOf(`Object.defineProperty(process, 'platform', { value: 'win32' });
    process._kill = () => -process.getBuiltinModule('node:os').constants.errno.ENOSYS; ${STAY}`);
  const main = join(folder, 'main.js');
  const results = await Promise.all([
    pushing([main], 'SIGHUP'),
    pushing([join(folder, 'primary.js'), main], 'SIGHUP'),
    sharingPort(main, 'SIGHUP'),
    pushingAndSharingPort(main, 'SIGHUP'),
  ]);
  // This system keeps only the lowest byte of STATUS_CONTROL_C_EXIT.
  const ending = { code: 0x3a, stderr: '' };
  expect(results).toMatchObject([[5], [5], [5], [5, 5]].map((totals) => ({ ...ending, totals })));
});

describe('a last callback that brings the event loop back to life, as a closed client that reconnects does', () => {
  const RECONNECTS = `${METER} let isClosed = false; setTimeout(() => (isClosed = true), 50);
    meter.createObservableGauge('g').addCallback(async () => void (isClosed && setInterval(() => {}, 10)));
    jobs.add(5);`;
  const runWith = async (source) => {
    const server = await receiver();
    const result = await runSource(`${START} start({ exitTimeoutMillis: 1000 }); ${source}`, {
      env: pushingTo(server),
    });
    return { ...result, total: pushedTotal(server) };
  };

  test('does not keep the process from ending', async () => {
    const source = `${RECONNECTS} process.exitCode = 3; process.on('exit', (code) => console.log('exit', code));`;
    expect(await runWith(source)).toMatchObject({ code: 3, stdout: 'exit 3\n', stderr: '', total: 5 });
  });

  test('does not keep a thread from ending', async () => {
    const task = JSON.stringify(join(scratch({ 'task.js': `${START} start(); ${RECONNECTS}` }), 'task.js'));
    const source = `import { Worker } from 'node:worker_threads'; new Worker(${task}).on('exit', console.log);`;
    expect(await runWith(source)).toMatchObject({ code: 0, stdout: '0\n', stderr: '', total: 5 });
  });

  test('is not mistaken for work that a beforeExit listener begins', async () => {
    const source = `${METER} jobs.add(5); process.once('beforeExit', () => setTimeout(console.log, 1500, 'done'));`;
    expect(await runWith(source)).toMatchObject({ code: 0, stdout: 'done\n', total: 5 });
  });
});

test('a signal awaits an asynchronous callback, for OTLP and for the shared port', async () => {
  const folder = programOf(`const late = () => new Promise((resolve) => setTimeout(resolve, 10, 2));
    meter.createObservableCounter('seen').addCallback(async (it) => it.observe(await late()));
    ${STAY}`);
  const server = await receiver();
  const { env, member, scrape } = await service();
  await member();
  const both = { ...env, ...pushingTo(server), OTEL_METRICS_EXPORTER: 'otlp,prometheus' };
  const { signal } = await run([...REGISTER, join(folder, 'main.js')], both, 'SIGTERM', scrape);
  expect([signal, server.sums(), (await scrape()).seen_total]).toEqual(['SIGTERM', [5, 2], [2]]);
});

test.each([
  ['http/protobuf', `process.on('SIGTERM', () => setTimeout(() => clearTimeout(timer), 150));`, { code: 0 }],
  ['grpc', `process.on('SIGTERM', () => setTimeout(() => clearTimeout(timer), 150));`, { code: 0 }],
  ['http/protobuf', '', { signal: 'SIGTERM' }],
])(
  "the application's timers do not run while a receiver by %s stalls: %s",
  async (protocol, listener, ending) => {
    const server = await receiver([() => {}, () => {}]);
    const source = `${START} start({ exitTimeoutMillis: 1200 }); ${METER} jobs.add(5); ${listener}
    setTimeout(() => process.exit(1), 1000).unref(); process.kill(process.pid); ${STAY}`;
    const env = { ...pushingTo(server), OTEL_EXPORTER_OTLP_PROTOCOL: protocol };
    expect(await runSource(source, { env })).toMatchObject(ending);
  },
);

test.each([
  ['', { code: 0, stderr: '' }, 5],
  ['process.kill(process.pid); setTimeout(() => {}, 50_000);', { signal: 'SIGTERM', stderr: '' }, 5],
  ['process.exit(3);', { code: 3, stderr: expect.stringMatching(/working directory has been deleted/) }, 0],
])(
  'in a deleted working directory, the last export is awaited or says why not: %s',
  async (end, ending, sum) => {
    const server = await receiver();
    const source = `${METER} import { rmSync } from 'node:fs'; jobs.add(5);
    process.chdir(${JSON.stringify(scratch({}))}); rmSync(process.cwd(), { recursive: true }); ${end}`;
    expect(await runSource(source, { flags: REGISTER, env: pushingTo(server) })).toMatchObject(ending);
    expect(pushedTotal(server)).toBe(sum);
  },
);

test('with no exit signals, an unreferenced timer that is overdue at the end does not run', async () => {
  const server = await receiver();
  const folder = scratch({
    'main.cjs': `require('@hotmeter/node').start({ exitSignals: 'none' }).getMeter('app').createCounter('jobs').add(5);
      setTimeout(() => process.exit(1), 10).unref();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);`,
  });
  const { code } = await launch(process.execPath, [join(folder, 'main.cjs')], { env: pushingTo(server) })
    .ended;
  expect([code, pushedTotal(server)]).toEqual([0, 5]);
});

describe('an idle process', () => {
  test('listens for no signal until it makes an instrument', async () => {
    const source = `import { metrics } from '@hotmeter/api'; ${COUNT_LISTENERS}
      metrics.getMeter('app').createCounter('jobs'); ${COUNT_LISTENERS}`;
    const env = { ...pushingTo(await receiver()), HOTMETER_INSTRUMENTATIONS: 'http,runtime' };
    expect((await runSource(source, { flags: REGISTER, env })).stdout).toBe('0000\n1110\n');
  });

  test('listens for no signal on a shared port', async () => {
    const { env, member, scrape } = await service();
    await member();
    const main = join(
      scratch({
        'main.js': `console.log('pid ' + process.pid); await process.stdin.toArray(); ${COUNT_LISTENERS}`,
      }),
      'main.js',
    );
    expect((await run([...REGISTER, main], env, undefined, scrape)).stdout).toBe('0000\n');
  });

  test.each([
    [
      'its cluster worker joins',
      `(await import('node:cluster')).default.fork().on('message', () => { ${COUNT_LISTENERS} process.exit(); });`,
      '{}',
    ],
    [
      'a reader has a producer',
      COUNT_LISTENERS,
      '{ readers: [new PeriodicExportingMetricReader({ exporter, metricProducers: [{ produce: () => [] }] })] }',
    ],
  ])('stops being idle when %s', async (_, rest, options) => {
    const source = `${START} import { PeriodicExportingMetricReader } from '@hotmeter/sdk';
      const exporter = { async export() {} }; start(${options});
      if ((await import('node:cluster')).default.isWorker) process.send(''); else { ${rest} }`;
    expect((await runSource(source, { env: pushingTo(await receiver()) })).stdout).toBe('1110\n');
  });

  test.each(['', 'process.exit()'])('tries its last export once: %s', async (source) => {
    const refuse = (response) => response.writeHead(503).end();
    const server = await receiver([refuse, refuse]);
    const env = { ...pushingTo(server), HOTMETER_INSTRUMENTATIONS: 'runtime' };
    await runSource(source, { flags: REGISTER, env });
    expect(server.requests).toHaveLength(1);
  });
});

test.each([
  ['undefined', 'none', '0000', /^$/],
  ['undefined', ' sigusr2, SIGINT', '0101', /^$/],
  ['undefined', 'SIGKILL', '1110', /HOTMETER_EXIT_SIGNALS must be one of.*SIGKILL/],
  [`['SIGHUP']`, 'none', '0010', /^$/],
  [`'none'`, '', '0000', /^$/],
])(
  'exitSignals: %s with HOTMETER_EXIT_SIGNALS=%s holds in workers too',
  async (option, variable, counts, stderr) => {
    const source = `${START} import cluster from 'node:cluster';
    start({ exitSignals: cluster.isPrimary ? ${option} : undefined }); ${METER} ${COUNT_LISTENERS}
    if (cluster.isPrimary) cluster.fork(); else process.exit();`;
    const result = await runSource(source, {
      env: { ...pushingTo(await nowhere()), HOTMETER_EXIT_SIGNALS: variable },
    });
    expect(result).toMatchObject({ stdout: `${counts}\n${counts}\n`, stderr: expect.stringMatching(stderr) });
  },
);

test('after shutdown() nothing is left on process, in a primary, a cluster worker or a thread', async () => {
  const server = await receiver();
  const { env, member, scrape } = await service();
  await member();
  const ended = runSource(
    `${START} import cluster from 'node:cluster'; import { once } from 'node:events';
    import { isDeepStrictEqual } from 'node:util'; import { isMainThread, Worker } from 'node:worker_threads';
    const methods = ['emit', 'kill', 'reallyExit', 'disconnect'];
    const look = () => [
      methods.map((name) => Object.getOwnPropertyDescriptor(process, name)),
      Object.fromEntries(process.eventNames().map((name) => [name, process.listeners(name)])),
    ];
    // Node adds listeners of its own for these.
    void process.stdout; cluster.setupPrimary?.();
    const before = look();
    const provider = start(); ${METER} jobs.add(5);
    if (isMainThread && cluster.isPrimary) await once(cluster.fork(), 'exit');
    else if (isMainThread) await once(new Worker(import.meta.filename), 'exit');
    const during = look();
    await provider.shutdown();
    console.log(isDeepStrictEqual(during, before), isDeepStrictEqual(look(), before));
    if (cluster.isWorker) process.exit();`,
    { env: { ...env, ...pushingTo(server), OTEL_METRICS_EXPORTER: 'otlp,prometheus' } },
  );
  expect(await ended).toMatchObject({ stdout: 'false true\n'.repeat(3), stderr: '' });
  expect([pushedTotal(server), (await scrape()).jobs_total]).toEqual([15, [15]]);
});
