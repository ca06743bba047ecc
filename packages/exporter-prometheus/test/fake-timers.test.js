import { expect, test, vi } from 'vitest';
import { runSource } from '../../../test/support/programs.js';
import { scraped } from './support.js';

test("scrapes work under vitest's fake timers, and after them", async () => {
  const { meter, samples } = scraped();
  for (let id = 0; id < 1500; id++) meter.createCounter('jobs').add(1, { id });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'Date'] });
  // Every slice is used up at once.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  expect([(await samples()).length, (await samples()).length]).toEqual([1500, 1500]);
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(await samples()).toHaveLength(1500);
});

test("scrapes work when node:test's timers were mocked while the package loaded", async () => {
  const source = `
    const { mock } = await import('node:test');
    mock.timers.enable();
    let now = 0;
    performance.now = () => (now += 10);
    const { PrometheusExporter } = await import('@hotmeter/exporter-prometheus');
    const { MeterProvider } = await import('@hotmeter/sdk');
    const reader = new PrometheusExporter();
    new MeterProvider({ readers: [reader] }).getMeter('m').createCounter('jobs').add(1);
    const faked = await reader.scrape();
    mock.timers.reset();
    console.log(faked.ok, (await reader.scrape()).ok);`;
  expect(await runSource(source)).toMatchObject({ code: 0, stdout: expect.stringContaining('true true') });
});
