// What travels between a leader and its peers. A file holds one snapshot, in the same form.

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
  /** The frames of the encoded report. They are never joined, since that would be one long step. */
  readonly body: readonly Buffer[];
}

export type Message =
  /** A peer's first message. The leader answers with `welcome`, and any other process hangs up. */
  | { readonly type: 'hello'; readonly id: string }
  | { readonly type: 'welcome' }
  /** The peer is to send a snapshot if it can, and then `collected`. Its callbacks get this long. */
  | { readonly type: 'collect'; readonly timeoutMillis: number }
  /** The peer is still encoding its snapshot. */
  | { readonly type: 'busy' }
  | { readonly type: 'collected' }
  /** From a peer, its own values. From the leader, a backup. */
  | Snapshot;

const LENGTH_BYTES = 4;

/** A frame is its length and then its content. A message's first frame has its fields as JSON, and counts the others. */
export function encodeMessage(message: Message): Buffer[] {
  const body = 'body' in message ? message.body : [];
  const fields = Buffer.from(JSON.stringify({ ...message, body: body.length }));
  return [fields, ...body].flatMap((content) => {
    const length = Buffer.allocUnsafe(LENGTH_BYTES);
    length.writeUInt32LE(content.length);
    return [length, content];
  });
}

/** Returns a function that takes a stream's bytes, and calls `onMessage` with each whole message. It throws on damage. */
export function messageReader(onMessage: (message: Message) => void): (data: Buffer) => void {
  let fields: { body: number } | undefined;
  let body: Buffer[] = [];
  return frameReader((content) => {
    if (fields) body.push(content);
    else fields = JSON.parse(content.toString()) as { body: number };
    if (body.length !== fields.body) return;
    const message = { ...fields, body } as unknown as Message;
    fields = undefined;
    body = [];
    onMessage(message);
  });
}

function frameReader(onFrame: (content: Buffer) => void): (data: Buffer) => void {
  let isLength = true;
  let target = Buffer.allocUnsafe(LENGTH_BYTES);
  let filled = 0;
  return (data) => {
    for (let at = 0; at < data.length || filled === target.length;) {
      const copied = data.copy(target, filled, at);
      at += copied;
      filled += copied;
      if (filled < target.length) return;
      const whole = target;
      target = Buffer.allocUnsafe(isLength ? whole.readUInt32LE() : LENGTH_BYTES);
      filled = 0;
      if (!isLength) onFrame(whole);
      isLength = !isLength;
    }
  };
}
