// What the level `debug` says of each export.
import { attempt } from '@hotmeter/api/internal';
import type { SdkResult } from '@hotmeter/sdk/error';
import { countPoints, type PushPort } from '@hotmeter/sdk/internal';
import { otlpSettingsOf, shownUrl } from '../destinations.js';
import { deliveryOf } from '../exit/exporters.js';
import type { Log } from './log.js';

/** Where a reader's exports go, with no secret. */
export function nameOf(port: PushPort): string {
  const name = attempt(() => {
    const otlp = otlpSettingsOf(port);
    if (otlp) return otlp.link ? shownUrl(otlp.link) : 'the OTLP exporter';
    const type = port.exporter.constructor as { componentType?: string; name: string };
    if (type.componentType === 'ConsoleMetricExporter') return 'the console';
    return type === Object ? undefined : (type.componentType ?? type.name);
  });
  return name || "the application's exporter";
}

const pointsIn = (count: number) => `${count} data point${count === 1 ? '' : 's'}`;

export function logExports(log: Log, port: PushPort): void {
  const name = nameOf(port);
  const label = otlpSettingsOf(port)?.link?.label ?? name;

  function tell(what: string, points: number, millis: number, result: SdkResult): void {
    const subject = `${what} of ${pointsIn(points)} to ${name}`;
    const time = `${Math.round(millis)} ms`;
    if (result.ok) log.write('debug', `${subject} succeeded in ${time}.`);
    else
      log.write(
        'debug',
        `${subject} failed after ${time}. ${result.error.message.replaceAll(label, () => name)}`,
      );
  }

  port.wrapExports(async (batch, run) => {
    const points = countPoints(batch);
    const start = performance.now();
    const result = await run();
    attempt(() => tell('An export', points, performance.now() - start, result));
    return result;
  });

  // No promise settles once the process ends, so only the blocking delivery can tell its result.
  const delivery = deliveryOf(port);
  if (delivery) delivery.onResult = (...facts) => tell('The last export', ...facts);
  else
    port.onLastBatch = (batch) =>
      log.write('debug', `The last export gave ${pointsIn(countPoints(batch))} to ${name}.`);
}
