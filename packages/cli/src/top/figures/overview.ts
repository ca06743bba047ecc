import type { History } from '../history/history.js';
import { findMetric } from '../history/names.js';
import { INCOMING, OUTGOING, requestsRow } from './http.js';
import { isBuiltIn, metricRow } from './metrics.js';
import type { Row } from './row.js';
import { findVitals, IN_FLIGHT, type Vitals } from './vitals.js';

/** A page's metrics, arranged as `top` shows them. It holds until the history records the next page. */
export interface Overview {
  readonly history: History;
  readonly service: {
    readonly name: string | undefined;
    readonly processes: number | undefined;
    /** Of the oldest process, in seconds. */
    readonly uptime: number | undefined;
  };
  readonly vitals: Vitals;
  /** All incoming requests. */
  readonly requests: Row | undefined;
  readonly routes: readonly Row[];
  readonly hosts: readonly Row[];
  readonly application: readonly Row[];
  readonly builtIn: readonly Row[];
}

/** `history` must have recorded a page. */
export function overviewOf(history: History): Overview {
  const { metrics } = history;
  const { name, isHotmeter, uptimes, startTimes } = history.service!;
  const ages = uptimes.length > 0 ? uptimes : startTimes.map((start) => Date.now() / 1000 - start);
  const [requests, calls] = [INCOMING, OUTGOING].map((side) => {
    const metric = side.find(metrics);
    return metric && requestsRow(metric, side);
  });
  const shownElsewhere = [requests?.metric, calls?.metric, findMetric(metrics, ...IN_FLIGHT)];
  const others = metrics
    .filter((metric) => !shownElsewhere.includes(metric))
    .flatMap((metric) => metricRow(metric, history.frames.at(-1)!) ?? []);
  return {
    history,
    service: {
      name,
      processes: ages.length || undefined,
      uptime: ages.length > 0 ? ages.reduce((a, b) => Math.max(a, b), 0) : undefined,
    },
    vitals: findVitals(metrics, requests, isHotmeter),
    requests,
    routes: requests?.parts?.() ?? [],
    hosts: calls?.parts?.() ?? [],
    application: others.filter(({ metric }) => !isBuiltIn(metric)),
    builtIn: others.filter(({ metric }) => isBuiltIn(metric)),
  };
}
