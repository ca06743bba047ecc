import { type PushPort, rules } from '@hotmeter/sdk/internal';
import {
  headerNamesOf,
  type OtlpLink,
  type OtlpSettings,
  otlpSettingsOf,
  shownUrl,
} from '../destinations.js';
import type { SharedPortReader } from '../shared-port/reader.js';
import { asWritten, DEFAULT, type Origins, usedText } from './origins.js';
import type { ExporterReport, Origin, SettingReport } from './report.js';

const { existsSync } = process.getBuiltinModule('node:fs');

const setting = (name: string, value: string, origin: Origin): SettingReport => ({ name, value, origin });
const timeOf = (millis: number) => (millis >= rules.LONGEST_MILLIS ? 'none' : `${millis} ms`);
const otlpVariables = (suffix: string) => [
  `OTEL_EXPORTER_OTLP_METRICS_${suffix}`,
  `OTEL_EXPORTER_OTLP_${suffix}`,
];

const TLS_FILES = [
  ['ca', 'trusted authority', /\.ca_file$/, 'CERTIFICATE'],
  ['cert', 'client certificate', /\.cert_file$/, 'CLIENT_CERTIFICATE'],
  ['key', 'client key', /\.key_file$/, 'CLIENT_KEY'],
] as const;

function temporalityOf({ collector }: PushPort): string {
  if (collector.defaults.counter.temporality === 'cumulative') return 'cumulative';
  return collector.defaults['observable-counter'].temporality === 'delta' ? 'delta' : 'low-memory';
}

function readerSettings(port: PushPort, origins: Origins, isOtlp: boolean): SettingReport[] {
  const variables = (suffix: string) => (isOtlp ? [`OTEL_EXPORTER_OTLP_METRICS_${suffix}`] : []);
  const isExponential = port.collector.defaults.histogram.aggregation.type === 'exponential-histogram';
  return [
    setting(
      'interval',
      `${port.intervalMillis} ms`,
      origins.of(/^periodic\.interval$/, 'OTEL_METRIC_EXPORT_INTERVAL'),
    ),
    setting(
      'reader timeout',
      timeOf(port.timeoutMillis),
      origins.of(/^periodic\.timeout$/, 'OTEL_METRIC_EXPORT_TIMEOUT'),
    ),
    setting(
      'temporality',
      temporalityOf(port),
      origins.of(/\.temporality_preference$/, ...variables('TEMPORALITY_PREFERENCE')),
    ),
    setting(
      'histograms',
      isExponential ? 'exponential' : 'explicit buckets',
      origins.of(/\.default_histogram_aggregation$/, ...variables('DEFAULT_HISTOGRAM_AGGREGATION')),
    ),
  ];
}

/** The path of a file. The "path" is sometimes the key itself, so one that names no file is not shown. */
function tlsSettings({ tls }: OtlpLink, origins: Origins): SettingReport[] {
  return TLS_FILES.filter(([name]) => tls[name]).map(([, name, key, suffix]) => {
    const origin = origins.of(key, ...otlpVariables(suffix));
    if (origin.kind !== 'variable') return setting(name, asWritten(origins.find(key)[0]![1]), origin);
    const path = usedText(origin.name)!;
    return setting(name, existsSync(path) ? path : '(no such file)', origin);
  });
}

function headerSettings(link: OtlpLink, origins: Origins, urlOrigin: Origin): SettingReport[] {
  const { authorization, headers } = link;
  const hasLogin = authorization !== undefined && headers.fixed.authorization === authorization;
  const names = headerNamesOf(link).filter((name) => !hasLogin || name !== 'authorization');
  const origin = origins.of(/\.headers/, ...otlpVariables('HEADERS'));
  return [
    setting('headers', names.map((name) => `${name}=***`).join(', ') || 'none', origin),
    ...(hasLogin ? [setting('user and password', '***', urlOrigin)] : []),
  ];
}

function describeOtlp(port: PushPort, otlp: OtlpSettings, origins: Origins): ExporterReport {
  const { protocol, gzip, timeoutMillis, link } = otlp;
  const urlOrigin = origins.of(/\.endpoint$/, ...otlpVariables('ENDPOINT'));
  const url = link && shownUrl(link, origins.find(/\.endpoint$/)[0]?.[1].source);
  const encodingOrigin = origins.of(/\.encoding$/, ...otlpVariables('PROTOCOL'));
  const exporterOrigin = origins.of(/\.otlp_(http|grpc)$/);
  // A URL's scheme decides, unless the endpoint is a bare target of gRPC.
  const insecureOrigin = origins.of(/\.insecure$/, ...otlpVariables('INSECURE'));
  const tlsOrigin = /^https?:\/\//.test(url ?? '') ? urlOrigin : insecureOrigin;
  const settings = [
    setting('endpoint', url ?? '(not used, since a setting was refused)', urlOrigin),
    setting('protocol', protocol, encodingOrigin === DEFAULT ? exporterOrigin : encodingOrigin),
    ...(link
      ? [
          ...headerSettings(link, origins, urlOrigin),
          setting('TLS', link.secure ? 'on' : 'off', tlsOrigin),
          ...tlsSettings(link, origins),
        ]
      : []),
    setting(
      'compression',
      gzip ? 'gzip' : 'none',
      origins.of(/\.compression$/, ...otlpVariables('COMPRESSION')),
    ),
    setting(
      'timeout',
      timeOf(timeoutMillis),
      origins.of(/\.exporter\..*\.timeout$/, ...otlpVariables('TIMEOUT')),
    ),
    ...readerSettings(port, origins, true),
  ];
  const receiver = link && {
    url: url!,
    urlOrigin,
    protocol,
    timeoutMillis: Math.min(timeoutMillis, port.timeoutMillis),
    link,
  };
  return { type: 'otlp', settings: [...settings, ...origins.rest()], receiver };
}

export function describePush(port: PushPort, origins: Origins): ExporterReport {
  const otlp = otlpSettingsOf(port);
  if (otlp) return describeOtlp(port, otlp, origins);
  return { type: 'console', settings: [...readerSettings(port, origins, false), ...origins.rest()] };
}

export function describePrometheus({ address }: SharedPortReader, origins: Origins): ExporterReport {
  const settings = [
    setting('host', address.host, origins.of(/\.host$/, 'OTEL_EXPORTER_PROMETHEUS_HOST')),
    setting('port', `${address.port}`, origins.of(/\.port$/, 'OTEL_EXPORTER_PROMETHEUS_PORT')),
  ];
  return { type: 'prometheus', settings: [...settings, ...origins.rest()] };
}
