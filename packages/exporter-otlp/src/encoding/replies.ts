import { attempt } from '@hotmeter/sdk/internal';
import { PbfReader } from 'pbf';

type Fields = (number | Uint8Array)[][];

/** The numbers and byte strings of a message, by field. It throws if the bytes are no message. */
function readFields(bytes: unknown): Fields {
  const reader = new PbfReader(bytes instanceof Uint8Array ? bytes : new Uint8Array());
  const fields: Fields = [];
  for (let field; (field = reader.nextField());) {
    if (field < 4 && reader.type % 2 === 0)
      (fields[field] ??= []).push(reader.type === 0 ? reader.readVarint() : reader.readBytes());
  }
  if (reader.pos !== reader.length) throw new RangeError();
  return fields;
}

const textOf = (bytes: unknown) => (bytes instanceof Uint8Array ? new TextDecoder().decode(bytes) : '');

/** No protobuf message of OTLP starts with a brace, so receivers need not label their replies correctly. */
const jsonOf = (body: Uint8Array) =>
  body[0] === 0x7b ? (JSON.parse(textOf(body)) as Record<string, unknown>) : undefined;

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
export function readRemark(body: Uint8Array): string | undefined {
  try {
    const [rejected, given] = readPartialSuccess(body);
    const message = typeof given === 'string' ? given : '';
    if (Number(rejected) > 0) return `rejected ${Number(rejected)} data points${message && `: ${message}`}`;
    return message ? `took the metrics, with a warning: ${message}` : undefined;
  } catch {
    return 'answered with success, but not in OTLP. Check that the endpoint is right.';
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
