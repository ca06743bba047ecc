import { attempt } from '@hotmeter/api/internal';
import { messageOf } from '@hotmeter/sdk/exporter';
import { SERIES_PER_STEP, warn } from '@hotmeter/sdk/internal';
import { CLUSTER_VARIABLE, type ClusterInvitation, type Inheritance } from '../inheritance.js';
import {
  type Batch,
  CLUSTER_COMMAND,
  type ClusterMessage,
  type FlushRequest,
  type Message,
  seriesIn,
} from '../messages.js';
import { pack, unpack } from '../packing.js';
import { state } from '../state.js';
import type { Link } from './link.js';

/** A message this short fits an idle channel's buffer, so it is out as soon as it is sent. */
const INSTANT_LENGTH = 4096;

const primaryPid = process.ppid;

const fs = () => process.getBuiltinModule('node:fs');

function sendToPrimary(fields: Omit<ClusterMessage, 'cmd'>): Promise<unknown> {
  return new Promise((resolve) => process.send!({ cmd: CLUSTER_COMMAND, ...fields }, resolve));
}

export class ClusterLink implements Link {
  readonly inheritance: Inheritance;
  readonly #filePrefix: string;
  #messages: Message[] = [];
  /** How many series those messages are about. */
  #series = 0;
  #batches = 0;
  #files = 0;
  /** The packed batches that are not known to have left the process. */
  readonly #unconfirmed = new Set<string>();
  /** The channel writes in order, so this is the last to resolve. */
  #lastWrite: Promise<void> | undefined;
  /** The writes under way that may have filled the channel. They count even once a file has their batches. */
  #longWrites = 0;
  /** Whether the last batch was short, and had the channel to itself. */
  #wasInstant = false;
  #reportedSignals: string | undefined;
  #stopListening: (() => void) | undefined;

  constructor(inheritance: Inheritance, filePrefix: string) {
    this.inheritance = inheritance;
    this.#filePrefix = filePrefix;
  }

  get isReady(): boolean {
    return process.connected && this.#unconfirmed.size === 0 && this.#longWrites === 0;
  }

  readonly post = (message: Message): void => {
    this.#messages.push(message);
    this.#series += seriesIn(message);
    if (this.#series >= SERIES_PER_STEP) this.#sendBatch();
  };

  /** The first report also tells the primary that this worker has joined. */
  reportFatalSignals(fatalSignals: readonly string[]): void {
    if (this.#reportedSignals === fatalSignals.join()) return;
    this.#reportedSignals = fatalSignals.join();
    if (process.connected) void sendToPrimary({ fatalSignals });
  }

  onFlushRequest(flush: () => Promise<void>): void {
    const onMessage = (message: (ClusterMessage & FlushRequest) | undefined) => {
      if (message?.cmd !== CLUSTER_COMMAND) return;
      void flush().then(() => process.connected && sendToPrimary({ flushed: message.flush }));
    };
    // Unlike a `message` listener, this one does not keep the process alive.
    process.on('internalMessage', onMessage);
    this.#stopListening = () => process.off('internalMessage', onMessage);
  }

  close(): void {
    this.#stopListening?.();
    this.reportFatalSignals([]);
    if (!this.#wasInstant || this.#messages.length > 0) this.sendNow();
    if (process.connected) void sendToPrimary({ hasLeft: true });
  }

  async send(): Promise<void> {
    if (!process.connected) return;
    this.#sendBatch();
    await this.#lastWrite;
  }

  /** The channel may be closed, or too full to take the rest at once. The primary then reads it from a file. */
  sendNow(): void {
    const wasIdle = this.isReady;
    this.#sendBatch();
    if (this.#unconfirmed.size === 0) return;
    const text = [...this.#unconfirmed].join('\n');
    this.#unconfirmed.clear();
    // A primary that is gone would never delete the file.
    if ((wasIdle && text.length <= INSTANT_LENGTH) || process.ppid !== primaryPid) return;
    try {
      fs().writeFileSync(`${this.#filePrefix}${process.pid}-${this.#files}`, text, {
        flag: 'wx',
        mode: 0o600,
      });
      this.#files++;
    } catch (thrown) {
      warn(
        'data-dropped',
        `This worker's last measurements may be lost: ${messageOf(thrown)}. Await provider.shutdown() before it exits.`,
      );
    }
  }

  /** Once the channel has closed, the batch waits for `sendNow`. */
  #sendBatch(): void {
    if (this.#messages.length === 0) return;
    const text = pack([++this.#batches, this.#messages] satisfies Batch);
    this.#messages = [];
    this.#series = 0;
    const isInstant = this.isReady && text.length <= INSTANT_LENGTH;
    this.#unconfirmed.add(text);
    this.#wasInstant = isInstant;
    if (!process.connected) return;
    if (!isInstant) this.#longWrites++;
    this.#lastWrite = sendToPrimary({ text }).then((error) => {
      if (!isInstant) this.#longWrites--;
      // Node also reports success for a write that closing the channel cut short.
      if (!error && (process.connected || isInstant)) this.#unconfirmed.delete(text);
    });
  }
}

/** The link, or else why there is none. */
export function linkToPrimary(): Link | string {
  const invitation = attempt(() => unpack(process.env[CLUSTER_VARIABLE]!) as ClusterInvitation);
  if (invitation?.pid !== primaryPid)
    return 'Call collectFromWorkers(provider) in the primary before cluster.fork().';
  state.exitSignals ??= invitation.exitSignals;
  const file = `${invitation.filePrefix}settings`;
  const inheritance =
    invitation.inheritance ?? attempt(() => unpack(fs().readFileSync(file, 'utf8')) as Inheritance);
  return inheritance
    ? new ClusterLink(inheritance, invitation.filePrefix)
    : `Its settings cannot be read from ${file}.`;
}
