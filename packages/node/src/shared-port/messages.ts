// What travels between a leader and its peers. A file holds one snapshot, in the same form.
import { frame, framesOf } from './frames.js';

/** In place of a process's id, for the totals of those that have ended. */
export const LEDGER = 'ended';

/** Which processes a ledger stands beside, and which it holds. */
export interface Roster {
  /** When this run of the service began, in milliseconds. */
  readonly runStart: number;
  /** The processes whose values a scrape may have shown. No scrape is complete without them. */
  readonly live: readonly string[];
  /** The latest processes whose totals are in the ledger. A copy of their reports must not count again. */
  readonly absorbed: readonly string[];
}

/** An encoded report, of a process or of the ledger. */
export interface Snapshot {
  readonly type: 'snapshot';
  readonly id: string;
  /** In milliseconds. It grows with each snapshot of one id, so the newest of several copies can be told. */
  readonly time: number;
  /** The ledger's alone. */
  readonly roster?: Roster;
  readonly body: Buffer;
}

export type Message =
  /** A peer's first message. The leader answers with `welcome`, and any other process hangs up. */
  | { readonly type: 'hello'; readonly id: string }
  | { readonly type: 'welcome' }
  /** The peer is to send a snapshot if it can, and then `collected`. Its callbacks get this long. */
  | { readonly type: 'collect'; readonly timeoutMillis: number }
  | { readonly type: 'collected' }
  /** From a peer, its own values. From the leader, a backup. */
  | Snapshot;

/** A message is two frames: its fields as JSON, and its body. */
export function encodeMessage(message: Message): Buffer[] {
  const fields = Buffer.from(JSON.stringify({ ...message, body: undefined }));
  return [...frame(fields), ...frame('body' in message ? message.body : Buffer.alloc(0))];
}

export function decodeMessage(fields: Buffer, body: Buffer): Message {
  return { ...JSON.parse(fields.toString()), body } as Message;
}

/** Throws if the file is damaged. */
export function decodeFile(bytes: Buffer): Snapshot {
  const [fields, body] = framesOf(bytes);
  if (!fields || !body) throw new Error('it is cut short');
  return decodeMessage(fields, body) as Snapshot;
}
