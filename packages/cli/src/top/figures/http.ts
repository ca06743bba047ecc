// Requests, under the names of OpenTelemetry and of the usual middleware for prom-client.
import type { Unit } from '../../layout/numbers.js';
import { isOverflow } from '../../page/identify.js';
import type { Labels } from '../../page/syntax.js';
import type { Metric, Series } from '../history/catalog.js';
import { anyForm, attribute, findMetric, firstLabel } from '../history/names.js';
import { samplesOf } from './amounts.js';
import { type Row, unitOf } from './row.js';

export const OTEL_SERVER_DURATION = anyForm('http_server_request_duration', 'seconds');
/** The conventions' former names, which are in milliseconds. */
const OLD_OTEL_DURATION = anyForm('http_(?:server|client)_duration');
const OTEL_DURATION = anyForm('http_(?:server|client)_request_duration');
const MIDDLEWARE = [
  anyForm('http_requests?_duration', '(?:seconds|milliseconds|ms)'),
  anyForm('http_requests'),
];
const OUTGOING_PREFIX = /(client|outgoing|outbound|upstream|external)_(\w+_)?http_request/;

const METHOD = [...attribute('http.request.method'), ...attribute('http.method'), 'method'];
const ROUTE = [...attribute('http.route'), 'route', 'path', 'handler', 'uri', 'endpoint', 'url'];
const HOST = [
  ...attribute('server.address'),
  ...attribute('net.peer.name'),
  'host',
  'hostname',
  'client_name',
];
const PORT = [...attribute('server.port'), ...attribute('net.peer.port')];
const ERROR = attribute('error.type');
const STATUS = [
  ...attribute('http.response.status_code'),
  ...attribute('http.status_code'),
  'status_code',
  'statusCode',
  'status',
  'code',
];

const OVERFLOW = '(past the limit)';

export interface Side {
  readonly find: (metrics: readonly Metric[]) => Metric | undefined;
  readonly nameOf: (labels: Labels) => string;
  readonly failingStatus: RegExp;
}

export const INCOMING: Side = {
  find: (metrics) =>
    findMetric(
      metrics.filter(({ name, type }) => type !== 'gauge' && !OUTGOING_PREFIX.test(name)),
      OTEL_SERVER_DURATION,
      anyForm('http_server_duration', 'milliseconds'),
      anyForm('http_server_requests', 'seconds'),
      ...MIDDLEWARE,
    ),
  nameOf: (labels) => {
    const { method, route } = methodAndRoute(labels);
    return `${method ?? ''} ${route ?? '(no route)'}`.trimStart();
  },
  failingStatus: /^5/,
};

export const OUTGOING: Side = {
  find: (metrics) => {
    const totals = metrics.filter(({ type }) => type !== 'gauge');
    const prefixed = totals.filter(({ name }) => OUTGOING_PREFIX.test(name));
    return (
      findMetric(
        totals,
        anyForm('http_client_request_duration', 'seconds'),
        anyForm('http_client_duration', 'milliseconds'),
        anyForm('http_client_requests', 'seconds'),
      ) ?? findMetric(prefixed, ...MIDDLEWARE)
    );
  },
  nameOf: (labels) => {
    const host = firstLabel(labels, HOST) ?? '(no host)';
    const port = firstLabel(labels, PORT);
    if (port === undefined || port === '80' || port === '443') return host;
    return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
  },
  failingStatus: /^[45]/,
};

export function methodAndRoute(labels: Labels): { method: string | undefined; route: string | undefined } {
  return { method: firstLabel(labels, METHOD)?.toUpperCase(), route: firstLabel(labels, ROUTE) };
}

/** One row for all requests of a side. It opens into routes or hosts, and those into their outcomes. */
export function requestsRow(metric: Metric, side: Side): Row {
  const all = [...metric.series.values()];
  const tellsErrors = all.some(({ labels }) => outcomeOf(labels) !== undefined);
  const isFailure = ({ labels }: Series) =>
    firstLabel(labels, ERROR) !== undefined || side.failingStatus.test(firstLabel(labels, STATUS) ?? '');
  const unit = durationUnit(metric);

  function row(id: string, name: string, series: Series[], namers: ((labels: Labels) => string)[]): Row {
    const [nameOf, ...deeper] = namers;
    // The overflow series has lost its labels, and with them its statuses.
    const hasStatuses = tellsErrors && !series.every(({ labels }) => isOverflow(labels));
    const failures = hasStatuses ? samplesOf(series.filter(isFailure)) : undefined;
    if (!nameOf) return { id, name, metric, unit, series, failures };
    const parts = () =>
      Array.from(groupBy(series, nameOf), ([part, members]) => row(`${id}\n${part}`, part, members, deeper));
    return { id, name, metric, unit, series, failures, parts };
  }

  const byName = (labels: Labels) => (isOverflow(labels) ? OVERFLOW : side.nameOf(labels));
  const byOutcome = (labels: Labels) => outcomeOf(labels) ?? '(no status)';
  return row(metric.name, metric.name, all, tellsErrors ? [byName, byOutcome] : [byName]);
}

function outcomeOf(labels: Labels): string | undefined {
  const status = firstLabel(labels, STATUS);
  const error = firstLabel(labels, ERROR);
  return status && error && error !== status ? `${status} ${error}` : (status ?? error);
}

function durationUnit(metric: Metric): Unit {
  if (OTEL_DURATION.test(metric.name)) return 'seconds';
  return OLD_OTEL_DURATION.test(metric.name) ? 'milliseconds' : unitOf(metric);
}

function groupBy(series: readonly Series[], nameOf: (labels: Labels) => string): Map<string, Series[]> {
  const groups = new Map<string, Series[]>();
  for (const one of series) {
    const name = nameOf(one.labels);
    const group = groups.get(name);
    if (group) group.push(one);
    else groups.set(name, [one]);
  }
  return groups;
}
