import { ConsoleMetricExporter } from '@hotmeter/exporter-console';
import { OTLPMetricExporter } from '@hotmeter/exporter-otlp';
import { type MetricReader, PeriodicExportingMetricReader } from '@hotmeter/sdk';
import { INSTRUMENT_TYPES, rules } from '@hotmeter/sdk/internal';
import { SharedPortReader } from '../shared-port/reader.js';
import { defined, readLimit } from './common.js';
import { PREFERENCE_KEYS, readOtlp, readPreferences } from './otlp.js';
import { readPrometheus } from './prometheus.js';
import type { Setting } from './setting.js';

/** A reader that has been checked. Nothing is made until the whole file has. */
export interface ReaderPlan {
  /** The file does not say where it sends or listens. */
  readonly usesDefaultAddress: boolean;
  create(): MetricReader;
}

const SHARED_KEYS = ['exporter', 'producers', 'cardinality_limits'] as const;

function readShared(fields: Record<(typeof SHARED_KEYS)[number], Setting>) {
  if (!fields.producers.isEmpty) fields.producers.note('is not supported, and is ignored.');
  const typeKeys = INSTRUMENT_TYPES.map((type) => type.replaceAll('-', '_'));
  const limits = Object.entries(fields.cardinality_limits.fields(['default', ...typeKeys]));
  // A reader takes the names of instrument types in any spelling.
  return {
    cardinalityLimits: defined(
      Object.fromEntries(limits.map(([type, it]) => [type, it.as(rules.integer(1))])),
    ),
  };
}

function planPeriodic(setting: Setting): ReaderPlan | undefined {
  const fields = setting.fields([...SHARED_KEYS, 'interval', 'timeout', 'max_export_batch_size/development']);
  const options = {
    ...readShared(fields),
    exportIntervalMillis: fields.interval.as(rules.integer(1)),
    exportTimeoutMillis: readLimit(fields.timeout),
    maxExportBatchSize: fields['max_export_batch_size/development'].as(rules.integer(1)),
  };

  function planOtlp(exporter: Setting, isGrpc: boolean): ReaderPlan | undefined {
    const otlp = readOtlp(exporter, isGrpc);
    if (!otlp) return undefined;
    return {
      usesDefaultAddress: otlp.url === undefined,
      create: () => new PeriodicExportingMetricReader({ ...options, exporter: new OTLPMetricExporter(otlp) }),
    };
  }

  function planConsole(exporter: Setting): ReaderPlan {
    const preferences = readPreferences(exporter.fields(PREFERENCE_KEYS));
    return {
      usesDefaultAddress: false,
      create: () =>
        new PeriodicExportingMetricReader({
          ...options,
          ...preferences,
          exporter: new ConsoleMetricExporter(),
        }),
    };
  }

  return fields.exporter.choice({
    otlp_http: (exporter) => planOtlp(exporter, false),
    otlp_grpc: (exporter) => planOtlp(exporter, true),
    console: planConsole,
    'otlp_file/development': (exporter) => exporter.note('is not supported.'),
  });
}

function planPull(setting: Setting): ReaderPlan | undefined {
  const fields = setting.fields(SHARED_KEYS);
  const shared = readShared(fields);
  const options = fields.exporter.choice({ 'prometheus/development': readPrometheus });
  if (!options) return undefined;
  return {
    usesDefaultAddress: options.port === undefined,
    create: () => new SharedPortReader({ ...shared, ...defined(options) }),
  };
}

/** It is `undefined` for a reader that cannot be used. */
export function planReader(setting: Setting): ReaderPlan | undefined {
  return setting.choice({ periodic: planPeriodic, pull: planPull });
}
