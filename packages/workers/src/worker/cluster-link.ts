import { readFileSync, writeFileSync } from 'node:fs';
import { attempt } from '@hotmeter/api/internal';
import { messageOf } from '@hotmeter/sdk/exporter';
import { warn } from '@hotmeter/sdk/internal';
import { CLUSTER_VARIABLE, type ClusterInvitation, type Inheritance } from '../inheritance.js';
import {
  type Batch,
  CLUSTER_COMMAND,
  type ClusterMessage,
  type FlushRequest,
  type Message,
} from '../messages.js';
import { pack, unpack } from '../packing.js';
import { state } from '../state.js';
import type { Link } from './link.js';

/** A message this short fits an idle channel's buffer, so it is out as soon as it is sent. */
const INSTANT_LENGTH = 4096;

const primaryPid = process.ppid;

function sendToPrimary(fields: Omit<ClusterMessage, 'cmd'>): Promise<unknown> {
  return new Promise((resolve) => process.send!({ cmd: CLUSTER_COMMAND, ...fields }, resolve));
}

export class ClusterLink implements Link {
  readonly inheritance: Inheritance;
  readonly #filePrefix: string;
  #messages: Message[] = [];
  #batches = 0;
  #files = 0;
  /** Handed to the channel, and not known to have left the process. */
  readonly #unconfirmed = new Set<Batch>();
  /** Whether the last batch was short, and had the channel to itself. */
  #wasInstant = false;
  #reportedSignals: string | undefined;
  #stopListening: (() => void) | undefined;

  constructor(inheritance: Inheritance, filePrefix: string) {
    this.inheritance = inheritance;
    this.#filePrefix = filePrefix;
  }

  get isReady(): boolean {
    return process.connected && this.#unconfirmed.size === 0;
  }

  readonly post = (message: Message) => void this.#messages.push(message);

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
    if (this.#messages.length === 0 || !process.connected) return;
    const batch = this.#seal();
    const text = pack([batch]);
    const isInstant = this.#unconfirmed.size === 1 && text.length <= INSTANT_LENGTH;
    this.#wasInstant = isInstant;
    const error = await sendToPrimary({ text });
    // Node also reports success for a write that closing the channel cut short.
    if (!error && (process.connected || isInstant)) this.#unconfirmed.delete(batch);
  }

  /** The channel may be closed, or too full to take the rest at once. The primary then reads it from a file. */
  sendNow(): void {
    const wasIdle = this.isReady;
    if (this.#messages.length > 0) this.#seal();
    if (this.#unconfirmed.size === 0) return;
    const text = pack([...this.#unconfirmed]);
    this.#unconfirmed.clear();
    if (process.connected) void sendToPrimary({ text });
    // A primary that is gone would never delete the file.
    if ((wasIdle && text.length <= INSTANT_LENGTH) || process.ppid !== primaryPid) return;
    try {
      writeFileSync(`${this.#filePrefix}${process.pid}-${this.#files}`, text, { flag: 'wx', mode: 0o600 });
      this.#files++;
    } catch (thrown) {
      warn(
        'data-dropped',
        `This worker's last measurements may be lost: ${messageOf(thrown)}. Await provider.shutdown() before it exits.`,
      );
    }
  }

  #seal(): Batch {
    const batch: Batch = [++this.#batches, this.#messages];
    this.#messages = [];
    this.#unconfirmed.add(batch);
    return batch;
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
    invitation.inheritance ?? attempt(() => unpack(readFileSync(file, 'utf8')) as Inheritance);
  return inheritance
    ? new ClusterLink(inheritance, invitation.filePrefix)
    : `Its settings cannot be read from ${file}.`;
}
