// For `node --import @hotmeter/node/register app.js`, or `--require`.
import { metrics } from '@hotmeter/api';
import { pipelineOf } from '@hotmeter/sdk/internal';
import { start } from './index.js';
import { instrumentationsFromEnvironment } from './instrumentations.js';
import { isLauncher } from './launchers.js';
import { reservePrometheusPort } from './official-sdk.js';
import { adoptPm2Variables } from './pm2.js';

// Node also runs what `--require` names in its thread for module hooks, which must not take the application's port.
if (Reflect.get(process.getBuiltinModule('node:worker_threads'), 'isInternalThread')) {
  reservePrometheusPort();
} else if (!isLauncher()) {
  adoptPm2Variables();
  const isRunning = pipelineOf(metrics.getMeterProvider())?.stopped === false;
  if (!isRunning) start({ instrumentations: instrumentationsFromEnvironment() });
}
