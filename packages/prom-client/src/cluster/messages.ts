// The messages have prom-client's types and fields, since applications' own listeners pass over them by those.
import type { Reading, Sample } from './aggregators.js';

export const REQUEST = 'prom-client:getMetricsReq';
export const REPLY = 'prom-client:getMetricsRes';

export interface Request {
  type: typeof REQUEST;
  requestId: number;
}

export interface Reply {
  type: typeof REPLY;
  requestId: number;
  /** The readings of each of the worker's registries. */
  metrics?: Reading[][];
  error?: string;
}

const typeOf = (message: unknown) => (message as { type?: unknown } | null | undefined)?.type;
export const isRequest = (message: unknown): message is Request => typeOf(message) === REQUEST;
export const isReply = (message: unknown): message is Reply => typeOf(message) === REPLY;

/** Messages travel as JSON, which turns NaN and the infinities into null, and refuses a bigint. */
const isLostInJson = (value: unknown) =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));

type SentSample = Sample & { valueAsText?: string };

function encodeSample(sample: Sample): SentSample {
  const labels = { ...sample.labels };
  for (const name in labels) if (isLostInJson(labels[name])) labels[name] = String(labels[name]);
  return { ...sample, labels, ...(isLostInJson(sample.value) && { valueAsText: String(sample.value) }) };
}

const decodeSample = (sample: SentSample): Sample =>
  sample.valueAsText === undefined ? sample : { ...sample, value: Number(sample.valueAsText) };

const mapSamples = (convert: (sample: Sample) => Sample) => (readings: Reading[]) =>
  readings.map((reading) => ({ ...reading, values: reading.values.map(convert) }));

export const encodeReadings = mapSamples(encodeSample);
export const decodeReadings = mapSamples(decodeSample);
