// A thread or a cluster worker that takes each step it is told, and answers when it has.
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { setDiagnosticHandler } from '@hotmeter/api';
import { connectToParent } from '@hotmeter/workers';
import { Actor } from './actor.js';

setDiagnosticHandler(() => {});

let actor;

async function take(step) {
  if (step.verb === 'start') {
    actor = new Actor(step.callbacks);
  } else if (step.verb === 'register') {
    connectToParent();
    // A worker sends once by itself, just after connecting. That must be over before the next step.
    await setImmediate();
    await flush(step);
  } else if (step.verb === 'flush') {
    await flush(step);
  } else if (step.verb === 'end') {
    process.exit();
  } else {
    actor[step.verb](step);
  }
}

const flush = ({ timeoutMillis }) => connectToParent().forceFlush({ timeoutMillis });

(parentPort ?? process).on('message', async (step) => {
  await take(step);
  if (parentPort) parentPort.postMessage('done');
  else process.send('done');
});
