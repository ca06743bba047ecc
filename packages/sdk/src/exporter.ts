// What exporters share. The SDK's own functions trust their callers, so they are guarded here.
import type { AttributeValue } from '@hotmeter/api';
import { attempt, isA } from '@hotmeter/api/internal';
import * as platform from '#platform';
import * as text from './attributes/text.js';
import * as environment from './config/environment.js';
import * as config from './config/options.js';
import * as patterns from './config/patterns.js';
import { boolean, integer, oneOf, type Rule, string, timeout } from './config/rules.js';
import type { ExponentialBuckets, Metric, ResourceMetrics } from './data.js';
import * as deadline from './deadline.js';
import * as diagnostics from './diagnostics.js';
import { failure, type SdkFailure, type ValueResult } from './error.js';
import * as add from './points/add.js';
import * as exponential from './points/buckets.js';
import * as reset from './points/reset.js';
import * as batches from './readers/batches.js';
import { READER_RULES } from './readers/collector.js';
import { type ExportOptions, signalOf } from './readers/exporter.js';
import type { MetricReaderOptions } from './readers/reader.js';

export type { Rule } from './config/rules.js';
export { runInBackground } from './deadline.js';
export { messageOf } from './diagnostics.js';
export { refuseExport } from './readers/exporter.js';
export { PullMetricExporter } from './readers/pull-exporter.js';

/**
 * What `forceFlush` and `shutdown` return once an exporter is shut down.
 * @public
 */
export function alreadyShutdown(): SdkFailure<'already-shutdown'> {
  return deadline.alreadyShutdown('exporter');
}

/**
 * Resolves with the result of `work`, with its exception as a failure, or with a timeout once `millis` pass or
 * the signal in `options` aborts. A timeout aborts the signal that `work` was given.
 * @param what - Begins a failure's message, as in `The upload`.
 * @public
 */
export function withTimeout<Result>(
  what: string,
  millis: number,
  work: (signal: AbortSignal) => Result | Promise<Result>,
  options?: ExportOptions,
): Promise<Result | SdkFailure<'timeout' | 'internal-failure'>> {
  const name = typeof what === 'string' ? what : 'The work';
  return deadline.withDeadline(name, timeout.parse(millis, false) ?? 0, work, signalOf(options));
}

/**
 * Tells the application's diagnostic handler of something that no result can carry.
 * @public
 */
export const warn: (
  code: 'data-dropped' | 'export-failed' | 'invalid-option' | 'name-conflict' | 'partial-success',
  message: string,
) => void = diagnostics.warn;

/**
 * The usual rules for options and variables.
 * @public
 */
export const rules: {
  readonly string: Rule<string>;
  readonly boolean: Rule<boolean>;
  /** Milliseconds. In a variable, 0 means no limit. */
  readonly timeout: Rule<number>;
  /** `key=value,key=value`, percent-encoded. A bad variable is not quoted, since it may hold credentials. */
  readonly pairs: Rule<[string, string][]>;
  integer(min: number, max?: number): Rule<number>;
  /** Ignores case and separators. */
  oneOf<const Word extends string>(...words: readonly Word[]): Rule<Word>;
} = { string, boolean, timeout, pairs: environment.pairs, integer, oneOf };

/**
 * A rule for each option of a reader. A push exporter takes `temporality` and `aggregationSelector` from here.
 * @public
 */
export const readerRules = READER_RULES as {
  readonly [Name in keyof Required<MetricReaderOptions>]: Rule<NonNullable<MetricReaderOptions[Name]>>;
};

/**
 * Reads options by a table of rules. Bad values and unknown names are reported under `owner`, and left out.
 * @public
 */
export function readOptions<Options>(
  owner: string,
  options: unknown,
  table: { readonly [Name in keyof Options]: Rule<Options[Name]> },
): { [Name in keyof Options]?: Options[Name] | undefined } {
  return (attempt(() => config.readOptions(owner, options, table)) ?? {}) as Partial<Options>;
}

/**
 * Reads an environment variable, on any runtime. An empty one is unset, and a bad one is reported and unset.
 * @public
 */
export function readVariable<Value>(name: string, rule: Rule<Value>): Value | undefined {
  return attempt(() => environment.readVariable(name, rule));
}

/**
 * Splits a collection into batches of `size` points, in order. The last may be smaller, and none is empty.
 * @public
 */
export function splitBatches(metrics: ResourceMetrics, size: number): ResourceMetrics[] {
  return attempt(() => batches.splitBatches(metrics, Math.max(Math.floor(size) || 1, 1))) ?? [];
}

/**
 * The same counts at a scale that is lower by `steps`. Each step joins pairs of neighbouring buckets.
 * @public
 */
export function downscale(buckets: ExponentialBuckets, steps: number): ExponentialBuckets {
  return (
    attempt(() => exponential.downscale(buckets, Math.min(Math.max(steps, 0), exponential.MAX_STEPS))) ??
    buckets
  );
}

/**
 * The sum of two points, with the attributes of `a`, the earlier start and the later time. It is `undefined`
 * if their kinds or their explicit bounds differ. Exponential buckets are joined until 320 hold each sign.
 * @beta
 */
export function addPoints<Point extends Metric['dataPoints'][number]>(a: Point, b: Point): Point | undefined {
  return attempt(() => add.addPoints(a, b) as Point | undefined);
}

/**
 * Whether a monotonic sum or a histogram was reset between two of its points: its value or its count fell.
 * @beta
 */
export function wasReset<Point extends Metric['dataPoints'][number]>(before: Point, after: Point): boolean {
  return attempt(() => reset.wasReset(before, after)) ?? false;
}

/**
 * An attribute value for a format that has only strings: bytes as base64, arrays and maps as JSON, and
 * `null` as the empty string.
 * @public
 */
export function toText(value: AttributeValue | undefined): string {
  return attempt(() => text.toText(value)) ?? '';
}

/**
 * Whether `key` matches a pattern of `include`, and none of `exclude`. Without `include`, every key is included.
 * In a pattern, `*` stands for any run of characters, and `?` for one.
 * @beta
 */
export function passesPatterns(
  key: string,
  lists: {
    readonly include?: readonly string[] | undefined;
    readonly exclude?: readonly string[] | undefined;
  },
): boolean {
  return attempt(() => patterns.passesPatterns(key, lists)) ?? false;
}

/**
 * Ask it between the steps of long work. Once Hotmeter has held the event loop for a few milliseconds, it gives a
 * promise of the next turn. It never does in a page, or while the process ends.
 * @beta
 */
export function pause(): Promise<void> | undefined {
  return platform.pause();
}

/**
 * Runs a generator to its end, and may `pause` at each `yield`. If the process ends meanwhile under `start()`, the
 * remaining steps run at once, before the last export. An exception from a step becomes a failure.
 * @beta
 */
export async function runInSlices<Result>(
  steps: Generator<undefined, Result>,
): Promise<ValueResult<Result, 'internal-failure'>> {
  try {
    if (!isA('Generator', steps as unknown)) throw new TypeError('runInSlices() needs a generator.');
    return { ok: true, value: await platform.runInSlices(steps) };
  } catch (thrown) {
    return failure('internal-failure', diagnostics.messageOf(thrown));
  }
}
