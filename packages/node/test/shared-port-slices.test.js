import { expect, test } from 'vitest';
import { eventually, service } from './support.js';

const SERIES = 1500;
/**
 * `count()` adds 1 to every series. The clock runs fast enough for a pause after every step, and `afterTurns` runs its
 * work once the event loop has turned so often during Hotmeter's own work.
 */
const SLICED = `
  const count = () => { for (let i = 0; i < ${SERIES}; i++) jobs.add(1, { i }); };
  count();
  let onPause;
  const afterTurns = (turns, work) => (onPause = () => turns-- === 0 && work());
  const { now } = performance;
  let reads = 0;
  performance.now = () => now.call(performance) + 2 * reads++;
  const threads = process.getBuiltinModule('node:worker_threads');
  threads.MessageChannel = class extends threads.MessageChannel {
    constructor() { super(); this.port1.once('message', () => onPause?.()); }
  };`;

const distinctTotals = ({ jobs_total: totals }) => [totals.length, ...new Set(totals)];

test('exits between two slices lose nothing and count nothing twice', async () => {
  const { member, scrape } = await service();
  const start = () => member(SLICED);
  let leader = await start();
  let total = 1;
  for (const turns of [2, 8, 16]) {
    const [peer, heir] = await Promise.all([start(), start()]);
    total += 2;
    expect(distinctTotals(await scrape())).toEqual([SERIES, total]);
    await leader.run(`afterTurns(${2 * turns}, () => { count(); process.exit(); })`);
    await peer.run(`afterTurns(${turns / 2}, () => { count(); process.exit(); })`);
    while (leader.child.exitCode === null || peer.child.exitCode === null)
      for (const seen of (await scrape()).jobs_total) expect(seen >= total && seen <= total + 2).toBe(true);
    total += 2;
    expect(distinctTotals(await scrape())).toEqual([SERIES, total]);
    leader = heir;
  }
});

test('no total falls when reports, hand-overs and a kill come between the slices of scrapes', async () => {
  const { member, scrape } = await service();
  const restless = `${SLICED}
    let rounds = 1;
    process.on('SIGHUP', () => {});
    const timer = setInterval(() => {
      if (rounds % 5 === 0) jobs.remove({ i: 0 });
      count();
      if (++rounds % 2) void metrics.getMeterProvider().forceFlush();
      else process.kill(process.pid, 'SIGHUP');
    }, 40);`;
  const leader = await member(restless);
  const peers = await Promise.all([member(restless), member(restless)]);
  let last = [];
  const scrapeWithoutFall = async () => {
    const totals = (await scrape()).jobs_total.toSorted((a, b) => a - b);
    expect(totals).toHaveLength(SERIES);
    expect(last.filter((before, i) => totals[i] < before)).toEqual([]);
    last = totals;
  };
  /** Resolves with how often the process has counted. */
  const stop = async ({ run, output }) => {
    await run('clearInterval(timer); console.log(rounds)');
    await eventually(() => expect(output.stdout).toMatch(/^\d+\n$/));
    return Number(output.stdout);
  };
  for (let i = 0; i < 6; i++) await scrapeWithoutFall();
  let counted = await stop(leader);
  await scrapeWithoutFall();
  await leader.kill('SIGKILL');
  for (let i = 0; i < 4; i++) await scrapeWithoutFall();
  for (const peer of peers) counted += await stop(peer);
  await peers[0].kill('SIGTERM');
  await scrapeWithoutFall();
  // The series that was removed may have a life that is yet to be collected, and then sorts first.
  expect(new Set(last.slice(1))).toEqual(new Set([counted]));
});

test('a scrape waits for a peer that takes over a second to encode', async () => {
  const { member, scrape } = await service();
  await member('jobs.add(1, { i: 0 })');
  const peer = await member(`for (let i = 0; i < 1900; i++) jobs.add(1, { i });`);
  await scrape();
  await peer.run(`jobs.add(10, { i: 0 });
    const v8 = process.getBuiltinModule('node:v8');
    const { serialize } = v8;
    v8.serialize = (value) => (Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 350), serialize(value));`);
  expect((await scrape()).jobs_total[0]).toBe(12);
});
