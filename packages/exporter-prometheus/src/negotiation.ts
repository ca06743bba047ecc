export const CONTENT_TYPES = {
  text: 'text/plain; version=0.0.4; charset=utf-8',
  openMetrics: 'application/openmetrics-text; version=1.0.0; charset=utf-8',
  protobuf: 'application/vnd.google.protobuf; proto=io.prometheus.client.MetricFamily; encoding=delimited',
};

export type Format = keyof typeof CONTENT_TYPES;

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
  return ['text/plain', 'text/*', '*/*'].includes(name) && (version ?? '0.0.4') === '0.0.4'
    ? 'text'
    : undefined;
}

export function chooseFormat(accept = ''): Format {
  return choicesOf(accept).map(formatOf).find(Boolean) ?? 'text';
}

export function acceptsGzip(acceptEncoding = ''): boolean {
  return choicesOf(acceptEncoding).some(({ name }) => name === 'gzip');
}
