// Reads the JSON that a Collector writes back into the SDK's data model. It shares nothing with our encoders.
// Protobuf's JSON leaves out a field that has its default, so the defaults are written here.

const TEMPORALITIES = { 1: 'delta', 2: 'cumulative' };

function anyValue(value = {}) {
  if ('intValue' in value) {
    const number = Number(value.intValue);
    return Number.isSafeInteger(number) ? number : BigInt(value.intValue);
  }
  if ('doubleValue' in value) return Number(value.doubleValue);
  if ('bytesValue' in value) return new Uint8Array(Buffer.from(value.bytesValue, 'base64'));
  if ('arrayValue' in value) return (value.arrayValue.values ?? []).map(anyValue);
  if ('kvlistValue' in value) return attributes(value.kvlistValue.values);
  return value.stringValue ?? value.boolValue ?? null;
}

const attributes = (list = []) => Object.fromEntries(list.map(({ key, value }) => [key, anyValue(value)]));
const optionalNumber = (value) => (value === undefined ? undefined : Number(value));
const buckets = ({ offset = 0, bucketCounts = [] } = {}) => ({
  offset,
  bucketCounts: bucketCounts.map(Number),
});

const exemplar = (it) => ({
  value: Number(it.asInt ?? it.asDouble),
  timeUnixNano: BigInt(it.timeUnixNano),
  filteredAttributes: attributes(it.filteredAttributes),
  traceId: it.traceId,
  spanId: it.spanId,
});

const point = (it) => ({
  attributes: attributes(it.attributes),
  startTimeUnixNano: BigInt(it.startTimeUnixNano),
  timeUnixNano: BigInt(it.timeUnixNano),
  exemplars: (it.exemplars ?? []).map(exemplar),
});

const numberPoint = (it) => ({ ...point(it), value: Number(it.asInt ?? it.asDouble) });

const distributionPoint = (it) => ({
  ...point(it),
  count: Number(it.count ?? 0),
  sum: optionalNumber(it.sum),
  min: optionalNumber(it.min),
  max: optionalNumber(it.max),
});

const histogramPoint = (it) => ({
  ...distributionPoint(it),
  explicitBounds: it.explicitBounds ?? [],
  bucketCounts: it.bucketCounts.map(Number),
});

const exponentialPoint = (it) => ({
  ...distributionPoint(it),
  scale: it.scale ?? 0,
  zeroCount: Number(it.zeroCount ?? 0),
  positive: buckets(it.positive),
  negative: buckets(it.negative),
});

function metric({ name, description = '', unit = '', sum, gauge, histogram, exponentialHistogram }) {
  const { aggregationTemporality, dataPoints } = sum ?? gauge ?? histogram ?? exponentialHistogram;
  const typed = (type, readPoint) => ({
    name,
    description,
    unit,
    type,
    valueType: 'asInt' in dataPoints[0] ? 0 : 1,
    temporality: TEMPORALITIES[aggregationTemporality],
    dataPoints: dataPoints.map(readPoint),
  });
  if (sum) return { ...typed('sum', numberPoint), isMonotonic: sum.isMonotonic ?? false };
  if (gauge) return typed('gauge', numberPoint);
  if (histogram) return typed('histogram', histogramPoint);
  return typed('exponential-histogram', exponentialPoint);
}

/** The collections in an `ExportMetricsServiceRequest`. */
export const readOtlp = (request) =>
  request.resourceMetrics.map(({ resource, schemaUrl, scopeMetrics }) => ({
    resource: { attributes: attributes(resource.attributes), schemaUrl },
    scopeMetrics: scopeMetrics.map(({ scope, schemaUrl: scopeSchemaUrl, metrics }) => ({
      scope: {
        name: scope.name,
        version: scope.version ?? '',
        schemaUrl: scopeSchemaUrl,
        attributes: attributes(scope.attributes),
      },
      metrics: metrics.map(metric),
    })),
  }));
