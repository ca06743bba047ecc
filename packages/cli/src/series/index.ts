import { percent, plural, whole } from '../layout/numbers.js';
import { padEnd, padStart, shorten, widthOf } from '../layout/width.js';
import { parseAddress } from '../page/address.js';
import { scrape } from '../page/scrape.js';
import { printable, printableJson } from '../text.js';
import { countSeries, type MetricCount } from './count.js';

const MAX_METRICS = 20;
const MAX_NAME_WIDTH = 120;

/** `hotmeter series`. Returns the exit code. */
export async function series(options: { url: string | undefined; json: boolean }): Promise<number> {
  const address = parseAddress(options.url);
  const { page } = await scrape(address);
  const report = { url: address.shown, series: page.samples.size, metrics: countSeries(page) };
  console.log(options.json ? printableJson(report) : describe(report).join('\n'));
  return 0;
}

function describe({
  url,
  series,
  metrics,
}: {
  url: string;
  series: number;
  metrics: MetricCount[];
}): string[] {
  const lines = [`${url} has ${whole(series)} series in ${plural(metrics.length, 'metric')}.`];
  if (metrics.length > 0) lines.push('', ' SERIES  SHARE  METRIC, AND THE VALUES OF EACH LABEL');
  for (const metric of metrics.slice(0, MAX_METRICS)) {
    const figures = `${padStart(whole(metric.series), 7)}${padStart(percent(metric.series / series), 7)}`;
    const warning = metric.overflowed ? '  (at its cardinality limit)' : '';
    lines.push(`${figures}  ${nameOf(metric)}${warning}`, ...describeLabels(metric));
  }
  if (metrics.length > MAX_METRICS)
    lines.push('', `--json also lists the other ${plural(metrics.length - MAX_METRICS, 'metric')}.`);
  return lines;
}

function describeLabels({ labels }: MetricCount): string[] {
  const shown = labels.filter(({ name, values }) => values > 1 || !/^otel[._](scope|metric)[._]/.test(name));
  const width = shown.reduce((widest, label) => Math.max(widest, widthOf(nameOf(label))), 0);
  return shown.map((label) => `${' '.repeat(18)}${padEnd(nameOf(label), width)}  ${whole(label.values)}`);
}

const nameOf = ({ name }: { name: string }): string => shorten(printable(name), MAX_NAME_WIDTH);
