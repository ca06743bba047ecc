// What `@hotmeter/node` learns of an exporter, for its log lines and for `hotmeter check`.
import { runInSlices } from '@hotmeter/sdk/exporter';
import { attempt } from './attempt.js';
import { encode } from './encoding/encode.js';
import { serverOf } from './reports.js';
import { encodingOf } from './requests.js';
import type { Destination, Settings } from './settings.js';
import type { CreateTransport, Outcome } from './transport.js';
import { Misconfiguration } from './variables.js';

const INSPECTION = /* @__PURE__ */ Symbol.for('hotmeter.otlp-inspection');

/** It holds no data point. Its body is not empty, since some servers refuse that before they check anything else. */
const EMPTY_EXPORT = { resource: { attributes: {} }, scopeMetrics: [] };

/** One attempt, on a connection of its own. The outcome's texts are not redacted. */
async function sendEmpty(
  createTransport: CreateTransport,
  settings: Settings,
  destination: Destination,
  signal: AbortSignal,
): Promise<Outcome & { readonly proxy: string | undefined }> {
  const body = await runInSlices(encode(EMPTY_EXPORT, encodingOf(settings)));
  if (!body.ok) throw new Error(body.error.message);
  const transport = await createTransport(settings, destination);
  try {
    const outcome = await transport.send(body.value, destination.headers.fixed, signal);
    return { ...outcome, proxy: transport.proxy };
  } finally {
    transport.close();
  }
}

/** Puts the settings on the exporter, under a symbol, with a way to try them. */
export function allowInspection(
  exporter: object,
  settings: Settings,
  createTransport: CreateTransport,
): void {
  const { protocol, gzip, timeoutMillis, destination } = settings;
  const link =
    destination instanceof Misconfiguration
      ? undefined
      : {
          ...destination,
          server: attempt(() => serverOf(destination.address)),
          sendEmpty: (signal: AbortSignal) => sendEmpty(createTransport, settings, destination, signal),
        };
  Object.defineProperty(exporter, INSPECTION, { value: { protocol, gzip, timeoutMillis, link } });
}
