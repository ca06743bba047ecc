// The program of the thread that sends while the main one is blocked. The build makes it into one text,
// HELPER_THREAD_SOURCE, so that it needs no file of its own and survives an application's bundler.
import { workerData } from 'node:worker_threads';
import { setDiagnosticHandler } from '@hotmeter/api';
import { Sender } from '../sender.js';
import type { HelperData, Job, Reply } from './helper.js';

const { port, settings, destination } = workerData as HelperData;
const reply = (message: Reply) => port.postMessage(message);

const headers = { fixed: {} };
const source = { ...destination, agent: undefined, headers };
const sender = new Sender({ ...settings, aggregationSelector: undefined, destination: source }, source);

// The only one that a sender reports is a partial success.
setDiagnosticHandler(({ message }) => reply({ remark: message }));

port.on('message', async (job: Job) => {
  headers.fixed = job.headers;
  const signal = AbortSignal.timeout(Math.max(job.until - Date.now(), 1));
  reply({ outcome: await sender.send(job.body, job.until, signal, job.attempts) });
});
