import type { Metric, Series } from '../history/catalog.js';
import type { Frame } from '../history/history.js';
import { lazily, type Row, unitOf } from './row.js';

const PROCESS = 'cpu|memory|resident|virtual|heap|open.fds|max.fds|start.time|uptime|thread|unix';
const NODE = 'eventloop|heap|memory|external|gc|active';
const BUILT_IN = new RegExp(
  `(^|[._])(v8js|nodejs[._](${NODE})|process[._](${PROCESS}))([._]|$)|^(go|jvm|python|otel[._]sdk)[._]|^target$|_info$`,
);
const SCOPE_LABEL = /^otel[._]scope[._]/;

/** Whether a metric describes the runtime or the build, rather than the application's work. */
export const isBuiltIn = ({ name }: Metric): boolean => BUILT_IN.test(name);

/** A row for a metric, which opens into its series. A total stays for a while after it has left the page. */
export function metricRow(metric: Metric, latest: Frame): Row | undefined {
  const all = [...metric.series.values()];
  const series = metric.type === 'gauge' ? all.filter(({ seenAt }) => seenAt === latest.time) : all;
  const [first] = series;
  if (!first) return undefined;
  const unit = unitOf(metric);
  if (series.length === 1) {
    const labels = labelsText(first, false);
    return { id: metric, name: labels ? `${metric.name} ${labels}` : metric.name, metric, unit, series };
  }
  const parts = lazily(() => {
    const withScope = series.some((one) => scopeOf(one) !== scopeOf(first));
    return series.map((one) => {
      return { id: one, name: labelsText(one, withScope) || '(no labels)', metric, unit, series: [one] };
    });
  });
  return { id: metric, name: metric.name, metric, unit, series, parts };
}

const scopeOf = ({ labels }: Series) => labels.get('otel_scope_name');

function labelsText({ labels }: Series, withScope: boolean): string {
  const pairs: string[] = [];
  for (const [name, value] of labels)
    if (withScope || !SCOPE_LABEL.test(name)) pairs.push(`${name}=${value}`);
  return pairs.join(' ');
}
