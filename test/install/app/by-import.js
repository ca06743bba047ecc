import * as api from '@hotmeter/api/experimental';
import * as bridge from '@hotmeter/bridge-otel';
import * as console from '@hotmeter/exporter-console';
import * as memory from '@hotmeter/exporter-in-memory';
import * as otlp from '@hotmeter/exporter-otlp';
import * as prometheus from '@hotmeter/exporter-prometheus';
import * as instrumentation from '@hotmeter/instrumentation';
import * as node from '@hotmeter/node';
import * as sdk from '@hotmeter/sdk';
import * as workers from '@hotmeter/workers';
import * as official from '@opentelemetry/api';
import everyPackage from './every-package.cjs';

void everyPackage(
  { api, bridge, console, memory, otlp, prometheus, instrumentation, node, sdk, workers, official },
  new URL(import.meta.url),
);
