import { writeFileSync } from 'node:fs';
import { attempt, messageOf, warn } from '@hotmeter/sdk/internal';
import {
  CLUSTER_COMMAND,
  CLUSTER_VARIABLE,
  type ClusterInvitation,
  type Inheritance,
} from '../inheritance.js';
import type { Batch, Message } from '../messages.js';
import { pack, unpack } from '../packing.js';
import type { Link } from './link.js';

/** A message this short fits an idle channel's buffer, so it is out as soon as it is sent. */
const INSTANT_LENGTH = 4096;

const primaryPid = process.ppid;

class ClusterLink implements Link {
  readonly inheritance: Inheritance;
  readonly #file: string;
  #messages: Message[] = [];
  #batches = 0;
  /** Handed to the channel, and not known to have left the process. */
  readonly #unconfirmed = new Set<Batch>();

  constructor({ inheritance, filePrefix }: ClusterInvitation) {
    this.inheritance = inheritance;
    this.#file = filePrefix + process.pid;
  }

  get isReady(): boolean {
    return process.connected && this.#unconfirmed.size === 0;
  }

  readonly post = (message: Message) => void this.#messages.push(message);

  async send(): Promise<void> {
    if (this.#messages.length === 0 || !process.connected) return;
    const batch = this.#seal();
    const text = pack([batch]);
    const instant = this.#unconfirmed.size === 1 && text.length <= INSTANT_LENGTH;
    const error = await new Promise((resolve) => process.send!({ cmd: CLUSTER_COMMAND, text }, resolve));
    // Node also reports success for a write that closing the channel cut short.
    if (!error && (process.connected || instant)) this.#unconfirmed.delete(batch);
  }

  /** The channel may be closed, or too full to take the rest at once. The primary then reads it from a file. */
  leave(): void {
    const idle = this.isReady;
    if (this.#messages.length > 0) this.#seal();
    if (this.#unconfirmed.size === 0) return;
    const text = pack([...this.#unconfirmed]);
    if (idle) process.send!({ cmd: CLUSTER_COMMAND, text }, () => {});
    if (idle && text.length <= INSTANT_LENGTH) return this.#unconfirmed.clear();
    try {
      // A primary that is gone would never delete the file.
      if (process.ppid === primaryPid) writeFileSync(this.#file, text, { flag: 'wx', mode: 0o600 });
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
  return invitation?.pid === primaryPid
    ? new ClusterLink(invitation)
    : 'Call collectFromWorkers(provider) in the primary before cluster.fork().';
}
