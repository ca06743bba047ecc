import type { InstrumentType } from '@hotmeter/sdk';
import {
  type Feed,
  messageOf,
  runWhole,
  show,
  type Steps,
  type Warn,
  warnOnce,
} from '@hotmeter/sdk/internal';
import type { JsonMetric } from '../metrics/json.js';
import { isOwn, type OwnMetric, STORE } from '../metrics/own.js';
import type { AnyMetric } from '../registry/family.js';
import { Ledger } from './ledger.js';
import { defaultsOf, type LabelledRegistry, type Link } from './link.js';
import { gaugeTypeOf, Observations } from './observations.js';
import { outletOf } from './outlets.js';

const NEVER = new Promise<never>(() => {});
const TOO_SLOW = new Error('it timed out. Make it return sooner.');

/** How one make of metric is read. */
interface Reader {
  collects(): boolean;
  isBeingFilled(): boolean;
  /** Runs the application's code. It throws or rejects if that fails, or is not done when `expired` resolves. */
  collect(expired: Promise<unknown>): Promise<unknown> | undefined;
  /** Gives what was collected. */
  read(): Observations;
}

function linkTo(feed: Feed, reader: Reader, ledger: Ledger | undefined, warn: Warn): Link {
  let hasEnded = false;

  function feedPresent(): void {
    if (hasEnded) return;
    feed.observe(reader.read().all);
    if (ledger) runWhole(ledger.catchUp(true));
  }

  /** Part of a sum would be a wrong number. What was counted is still fed. */
  function leaveOut(thrown: unknown): void {
    feed.observe([]);
    warn(
      'callback-failed',
      () => `its present values are left out, because collect() or get() failed: ${messageOf(thrown)}`,
    );
  }

  return {
    get collects() {
      return reader.collects();
    },
    get isBeingFilled() {
      return reader.isBeingFilled();
    },
    *catchUp(): Steps {
      if (ledger) yield* ledger.catchUp(false);
    },
    observe(expired) {
      try {
        const collected = reader.collect(expired ?? NEVER);
        if (!collected) feedPresent();
        // Nothing can be awaited at an exit.
        else if (!expired) feed.observe([]);
        return collected?.then(feedPresent).catch(leaveOut);
      } catch (thrown) {
        leaveOut(thrown);
        return undefined;
      }
    },
    end() {
      hasEnded = true;
      if (ledger) runWhole(ledger.catchUp(false));
      ledger?.detach();
      feed.observe([]);
      feed.end();
    },
  };
}

function linkOfOwn(metric: OwnMetric, feed: Feed, registries: Iterable<LabelledRegistry>, warn: Warn): Link {
  const store = metric[STORE];
  const outlet = outletOf(metric, feed, warn);
  const defaults = () => defaultsOf(registries);
  const reader: Reader = {
    collects: () => Boolean(metric.collect),
    isBeingFilled: () => store.collectRuns.isRunning,
    collect: (expired) =>
      store.collectRuns
        .forProvider(metric, expired)
        ?.then((hasEnded) => hasEnded || Promise.reject(TOO_SLOW)),
    read() {
      const observations = new Observations(metric.help, defaults(), warn);
      outlet.observe?.(observations);
      return observations;
    },
  };
  const { totals } = outlet;
  return linkTo(feed, reader, totals && Ledger.attach(store, { totals, defaults, warn }), warn);
}

/** A summary's lines without a suffix are its quantiles. */
function typeOfLine({ name, type, aggregator }: JsonMetric, lineName: string): InstrumentType {
  if (type === 'summary' && lineName === name) return 'observable-gauge';
  return ['counter', 'histogram', 'summary'].includes(type) ? 'observable-counter' : gaugeTypeOf(aggregator);
}

/** Only its JSON form is known, so each line of its page is observed under that line's name. */
function linkOfOtherMake(
  metric: AnyMetric,
  feed: Feed,
  registries: Iterable<LabelledRegistry>,
  warn: Warn,
): Link {
  let latest: JsonMetric | Promise<JsonMetric> | undefined;
  const reader: Reader = {
    collects: () => true,
    isBeingFilled: () => false,
    collect(expired) {
      latest = metric.get();
      if (!('then' in latest)) return undefined;
      const late = expired.then(() => Promise.reject(TOO_SLOW));
      return Promise.race([latest, late]).then((json) => (latest = json));
    },
    read() {
      const json = latest as JsonMetric;
      const observations = new Observations(json.help, defaultsOf(registries), warn);
      for (const { metricName = json.name, labels = {}, value } of json.values ?? [])
        observations.add(typeOfLine(json, metricName), metricName, labels, Number(value));
      return observations;
    },
  };
  return linkTo(feed, reader, undefined, warn);
}

export function linkOf(metric: AnyMetric, feed: Feed, registries: Iterable<LabelledRegistry>): Link {
  const warn = warnOnce(`The prom-client metric ${show(metric.name)}`);
  return isOwn(metric)
    ? linkOfOwn(metric, feed, registries, warn)
    : linkOfOtherMake(metric, feed, registries, warn);
}
