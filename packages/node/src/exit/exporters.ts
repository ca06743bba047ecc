// What the last export knows of Hotmeter's own exporters.
import type { SdkResult } from '@hotmeter/sdk/error';
import type { PushPort } from '@hotmeter/sdk/internal';
import { loadPart } from '../parts/load.js';

/** See the class of this name in `@hotmeter/exporter-otlp`. */
interface BlockingDelivery {
  readonly keepsProcessAlive: boolean;
  onResult: ((points: number, millis: number, result: SdkResult) => void) | undefined;
  isPossible(): boolean;
  allowRetries(isAllowed: boolean): void;
}

export const deliveryOf = ({ exporter }: PushPort) =>
  Reflect.get(exporter, Symbol.for('hotmeter.blocking-delivery')) as BlockingDelivery | undefined;

/** A subclass's `export` is the application's, and may await anything. */
export const isBuiltIn = ({ exporter }: PushPort) =>
  exporter.export === loadPart('otlp')?.OTLPMetricExporter.prototype.export ||
  exporter.export === loadPart('console')?.ConsoleMetricExporter.prototype.export;

export const canBlock = (reader: PushPort) => isBuiltIn(reader) && (deliveryOf(reader)?.isPossible() ?? true);
