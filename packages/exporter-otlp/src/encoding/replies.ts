import { attempt } from '../attempt.js';
import { isBytes } from './is-bytes.js';
import { fromUtf8 } from './utf8.js';

type Fields = (number | Uint8Array)[][];

/** The numbers and byte strings of a message, by field. It throws if the bytes are no message. */
function readFields(given: unknown): Fields {
  const bytes = isBytes(given) ? given : new Uint8Array();
  const fields: Fields = [];
  let at = 0;
  const varint = () => {
    let value = 0;
    for (let shift = 0; shift < 70 && at < bytes.length; shift += 7) {
      value += (bytes[at]! & 127) * 2 ** shift;
      if (bytes[at++]! < 128) return value;
    }
    throw new RangeError();
  };
  while (at < bytes.length) {
    const tag = varint();
    const type = tag % 8;
    const value = type === 0 || type === 2 ? varint() : 0;
    const size = [0, 8, value, -1, -1, 4, -1, -1][type]!;
    if (tag < 8 || size < 0 || size > bytes.length - at) throw new RangeError();
    // Only fields 1 to 3 are ever asked for.
    if (tag < 32 && type % 2 === 0)
      (fields[tag >> 3] ??= []).push(type === 0 ? value : bytes.subarray(at, at + size));
    at += size;
  }
  return fields;
}

const textOf = (bytes: unknown) => (isBytes(bytes) ? fromUtf8(bytes) : '');

/** Receivers need not label their replies correctly. Protobuf may start as JSON does, but does not parse as it. */
function jsonOf(body: Uint8Array): Record<string, unknown> | undefined {
  const text = textOf(body);
  return /^\s*\{/.test(text) ? attempt(() => JSON.parse(text) as Record<string, unknown>) : undefined;
}

function readPartialSuccess(body: Uint8Array): [rejected: unknown, message: unknown] {
  const json = jsonOf(body);
  if (json) {
    const partial = json.partialSuccess as Record<string, unknown> | undefined;
    return [partial?.rejectedDataPoints, partial?.errorMessage];
  }
  const partial = readFields(readFields(body)[1]?.[0]);
  return [partial[1]?.[0], textOf(partial[2]?.[0])];
}

/** What a successful reply has to complain of, if anything. */
export function readRemark(body: Uint8Array): { remark?: string; rejected?: number } {
  try {
    const [count, given] = readPartialSuccess(body);
    const rejected = Number(count);
    const message = typeof given === 'string' ? given : '';
    if (rejected > 0)
      return { remark: `rejected ${rejected} data points${message && `: ${message}`}`, rejected };
    return message ? { remark: `took the metrics, with a warning: ${message}` } : {};
  } catch {
    return { remark: 'answered with success, but not in OTLP. Check that the endpoint is right.' };
  }
}

/** The message of a `google.rpc.Status`, or else the body as text. */
export function readErrorMessage(body: Uint8Array): string {
  const message = attempt(() => jsonOf(body)?.message ?? textOf(readFields(body)[2]?.[0]));
  return typeof message === 'string' && message ? message : textOf(body);
}

/** The delay of the `RetryInfo` among the details of a `google.rpc.Status`. */
export function readRetryMillis(status: Uint8Array): number | undefined {
  return attempt(() => {
    const info = readFields(status)[3]
      ?.map(readFields)
      .find((detail) => textOf(detail[1]?.[0]).endsWith('/google.rpc.RetryInfo'));
    if (!info) return undefined;
    const delay = readFields(readFields(info[2]?.[0])[1]?.[0]);
    return Number(delay[1]?.[0] ?? 0) * 1000 + Number(delay[2]?.[0] ?? 0) / 1e6 || 0;
  });
}
