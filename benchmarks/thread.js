// A thread for cases/threads.js. It answers each message with a round, or with its count of calls.
import { parentPort, workerData } from 'node:worker_threads';
import { connectToParent } from '@hotmeter/workers';
import { IN_THREADS } from './cases/loops.js';
import * as bare from './libraries/bare.js';
import { callsWithHandles } from './libraries/hotmeter.js';
import { perCall } from './timing.js';
import { pollute } from './workload.js';

const library =
  workerData.library === 'bare' ? bare.open() : callsWithHandles(connectToParent().getMeter('bench'));
pollute(library);
const measured = perCall(IN_THREADS[workerData.loop](library));
parentPort.on('message', async (request) => parentPort.postMessage(await measured[request]()));
