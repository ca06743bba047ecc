import { type Escaping, ESCAPINGS } from './escaping.js';

const CONTENT_TYPES = {
  text: 'text/plain; version=0.0.4; charset=utf-8',
  text1: 'text/plain; version=1.0.0; charset=utf-8',
  openMetrics: 'application/openmetrics-text; version=1.0.0; charset=utf-8',
  protobuf: 'application/vnd.google.protobuf; proto=io.prometheus.client.MetricFamily; encoding=delimited',
};

export type Format = keyof typeof CONTENT_TYPES;

/** How one scrape is written. */
export interface Dialect {
  readonly format: Format;
  readonly escaping: Escaping;
  readonly contentType: string;
}

interface Choice {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly weight: number;
}

/** What an `Accept` or `Accept-Encoding` header allows, most wanted first. */
function choicesOf(header: string): Choice[] {
  return header
    .toLowerCase()
    .split(',')
    .map((item) => {
      const [name, ...rest] = item.split(';').map((part) => part.replace(/[\s"]/g, ''));
      const parameters = new Map(rest.map((parameter) => parameter.split('=') as [string, string]));
      return { name: name!, parameters, weight: Number(parameters.get('q') ?? 1) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
}

function formatOf({ name, parameters }: Choice): Format | undefined {
  const version = parameters.get('version');
  if (name === 'application/vnd.google.protobuf') {
    return parameters.get('proto') === 'io.prometheus.client.metricfamily' &&
      parameters.get('encoding') === 'delimited'
      ? 'protobuf'
      : undefined;
  }
  if (name === 'application/openmetrics-text')
    return [undefined, '1.0.0', '0.0.1'].includes(version) ? 'openMetrics' : undefined;
  if (name === 'text/plain' && version === '1.0.0') return 'text1';
  return ['text/plain', 'text/*', '*/*'].includes(name) && (version ?? '0.0.4') === '0.0.4'
    ? 'text'
    : undefined;
}

export function negotiate(accept = ''): Dialect {
  const choices = choicesOf(accept);
  const chosen = choices.find(formatOf);
  const format = (chosen && formatOf(chosen)) ?? 'text';
  let asked = chosen?.parameters.get('escaping');
  // Prometheus names its scheme beside the text formats alone, and native histograms should rename no series.
  if (format === 'protobuf')
    asked ??= choices.map(({ parameters }) => parameters.get('escaping')).find(Boolean);
  const escaping = ESCAPINGS.find((known) => known === asked) ?? 'underscores';
  // A reply in a format of version 1.0.0 names its scheme, asked or not.
  const namesScheme = asked !== undefined || format === 'text1' || format === 'openMetrics';
  const parameter = namesScheme ? `; escaping=${escaping}` : '';
  return { format, escaping, contentType: CONTENT_TYPES[format] + parameter };
}

export function acceptsGzip(acceptEncoding = ''): boolean {
  return choicesOf(acceptEncoding).some(({ name }) => name === 'gzip');
}
