import type { MessagePort, Worker } from 'node:worker_threads';
import type { Ending } from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/exporter';
import { attempt } from '../attempt.js';
import type { RequestHeaders } from '../headers.js';
import type { Destination, Settings } from '../settings.js';
import type { Bytes, Outcome } from '../transport.js';
import { HELPER_THREAD_SOURCE } from './helper-thread-source.js';
import { proxyVariables } from './proxy.js';

export interface HelperData {
  readonly port: MessagePort;
  /** The file from which to look for `@grpc/grpc-js`. */
  readonly base: string;
  readonly settings: Omit<Settings, 'destination' | 'aggregationSelector'>;
  readonly destination: Omit<Destination, 'headers' | 'agent'>;
}

export interface Job {
  readonly body: Bytes;
  readonly headers: RequestHeaders;
  readonly until: number;
  readonly attempts: number;
}

export type Reply = { readonly outcome: Outcome } | { readonly remark: string };

/** Taken at the start. A test may leave a fake clock on, which the helper thread does not have. */
const wallClock = Date.now;

const PROLOGUE = `const { base } = require('node:worker_threads').workerData;
  const load = require('node:module').createRequire(base);`;

const base = () => import.meta.url ?? process.argv[1] ?? process.execPath;

/** Node cannot start a thread then. It asks the system, since `process.cwd()` remembers its answer. */
function isWorkingDirectoryGone(): boolean {
  try {
    process.getBuiltinModule('node:fs').realpathSync.native('.');
    return false;
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

/** Whether a helper thread could send. A copy of `@grpc/grpc-js` inside a bundle is out of its reach. */
export function canStartHelper({ protocol }: Settings): boolean {
  if (process.versions.bun || process.versions.deno || process.permission?.has('worker') === false)
    return false;
  if (isWorkingDirectoryGone()) return false;
  const findGrpc = () =>
    process.getBuiltinModule('node:module').createRequire(base()).resolve('@grpc/grpc-js');
  return protocol !== 'grpc' || attempt(findGrpc) !== undefined;
}

/** A thread that sends one request at a time, while its owner blocks. */
export class Helper {
  readonly #port: MessagePort;
  readonly #worker: Worker;
  readonly #timeoutMillis: number;
  readonly #label: string;
  /** Once it has failed to answer in time, its next answer would be taken for another request's. */
  isSpent = false;

  /** It throws where threads are forbidden, as by Node's permission model. */
  constructor(settings: Settings, destination: Destination) {
    // The thread would say so only by an event, which a blocked owner never gets.
    if (isWorkingDirectoryGone()) throw new Error('the working directory has been deleted');
    const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const workerData = {
      port: port2,
      base: base(),
      settings: { ...settings, destination: undefined, aggregationSelector: undefined },
      destination: { ...destination, headers: undefined, agent: undefined },
    };
    const proxy = proxyVariables();
    this.#worker = new Worker(`${PROLOGUE}((require, exports) => {${HELPER_THREAD_SOURCE}\n})(load, {});`, {
      eval: true,
      workerData,
      transferList: [port2],
      // Nothing that the application preloads runs here, Hotmeter's own `register` least of all.
      execArgv: [],
      env: { ...process.env, ...(proxy && { ...proxy, NODE_USE_ENV_PROXY: '1' }), NODE_OPTIONS: '' },
      stdout: true,
      stderr: true,
    });
    this.#worker.on('error', () => {}).unref();
    this.#port = port1;
    this.#timeoutMillis = settings.timeoutMillis;
    this.#label = destination.label;
  }

  send(body: Bytes, headers: RequestHeaders, attempts: number, ending: Ending): Outcome {
    const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
    const millis = Math.floor(Math.min(ending.millisLeft(), this.#timeoutMillis));
    this.#port.postMessage({
      body,
      headers,
      attempts,
      until: wallClock() + millis,
    } satisfies Job);
    let outcome: Outcome | undefined;
    ending.blockUntil(() => {
      const reply = receiveMessageOnPort(this.#port)?.message as Reply | undefined;
      if (reply && 'remark' in reply) warn('partial-success', reply.remark);
      else outcome = reply?.outcome;
      return outcome !== undefined;
    });
    if (outcome) return outcome;
    this.isSpent = true;
    void this.#worker.terminate();
    return { kind: 'retry', reason: `The OTLP export to ${this.#label} failed: it did not answer` };
  }
}
