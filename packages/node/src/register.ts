// For `node --import @hotmeter/node/register app.js`, or `--require`.
import * as threads from 'node:worker_threads';
import { start } from './index.js';
import { reservePrometheusPort } from './official-sdk.js';

// Node also runs what `--require` names in its thread for module hooks, which must not take the application's port.
if (Reflect.get(threads, 'isInternalThread')) reservePrometheusPort();
else start();
