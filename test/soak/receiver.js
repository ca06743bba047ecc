import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import root from 'otlp-decoder/build/src/generated/root.js';

const { ExportMetricsServiceRequest } = root.opentelemetry.proto.collector.metrics.v1;

/** Adds up OTLP deltas by metric. It can be closed, and opened again on the same port. */
export class Receiver {
  totals = {};
  #port = 0;
  /**
   * An export that timed out after it had arrived is sent again. Its resource and its time tell it apart, as in a
   * backend. The time alone would not: instances that are stopped together may export in the same millisecond.
   */
  #seen = new Set();

  #server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (body) this.#add(ExportMetricsServiceRequest.decode(body).resourceMetrics[0]);
    response.end();
  });

  async open() {
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening');
    this.#port = this.#server.address().port;
    return `http://127.0.0.1:${this.#port}/v1/metrics`;
  }

  close() {
    return new Promise((resolve) => this.#server.close(resolve).closeAllConnections());
  }

  #add({ resource, scopeMetrics }) {
    for (const metric of scopeMetrics[0].metrics) {
      const { dataPoints } = metric[metric.data];
      const key = `${JSON.stringify(resource)} ${metric.name} ${dataPoints[0].timeUnixNano}`;
      if (this.#seen.has(key)) continue;
      this.#seen.add(key);
      for (const point of dataPoints)
        this.totals[metric.name] = (this.totals[metric.name] ?? 0) + Number(point.count ?? point.asDouble);
    }
  }
}
