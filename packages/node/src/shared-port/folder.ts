import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from '@hotmeter/api/internal';
import type { Steps } from '@hotmeter/sdk/internal';
import { digest } from './ids.js';

// An import would run all of the module's lazy getters, and load its streams (benchmark: "Start by").
const fs = process.getBuiltinModule('node:fs');

/** Changes with the files' contents and the messages, so that versions that cannot read each other do not meet. */
const FORMAT = 3;
/** A socket's path has 103 bytes at most on macOS, and ours add up to 52 to this. */
const MAX_PARENT_BYTES = 51;
const READ_BYTES_PER_STEP = 256 * 1024;

/**
 * A process's files. Its socket is `new` until it listens, `sock` while it takes part, and `left` afterwards. The leader
 * saves its `report`, and it writes its own `final` when it may be about to end. Each is a `draft` until it is whole.
 */
const KINDS = ['sock', 'left', 'report', 'final', 'new', 'draft'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * Where the processes that share one port meet. Each user has a folder that nobody else can enter, so the path
 * follows this process's user. A method throws if it cannot tell: what cannot be read is never taken for missing.
 */
export class Folder {
  readonly #identity: string;
  readonly #parent: string;
  readonly #pathsByUser = new Map<number, string>();

  constructor(identity: readonly unknown[]) {
    // Containers may share a temporary folder, and still each have a port of their own.
    const network = attempt(() => fs.readlinkSync('/proc/self/ns/net'));
    this.#identity = JSON.stringify([FORMAT, hostname(), network, identity]);
    this.#parent = Buffer.byteLength(tmpdir()) <= MAX_PARENT_BYTES ? tmpdir() : '/tmp';
  }

  /** Makes it if it is missing. Checked at each use, since a cleaner may remove it and anyone may then make it. */
  open(): string {
    const user = process.geteuid?.();
    if (user === undefined) throw new Error('this system has no Unix sockets');
    const path =
      this.#pathsByUser.get(user) ??
      join(this.#parent, `hotmeter-${digest(`${user} ${this.#identity}`, 12)}`);
    this.#pathsByUser.set(user, path);
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) fs.mkdirSync(path, { recursive: true, mode: 0o700 });
    const stats = fs.lstatSync(path);
    if (!stats.isDirectory() || stats.uid !== user || (stats.mode & 0o077) !== 0)
      throw new Error(`${path} is not a folder that this user alone can enter`);
    return path;
  }

  pathOf(id: string, kind: Kind): string {
    return join(this.open(), `${id}.${kind}`);
  }

  /** The ids that have a file of one of these kinds, or of any. */
  list(kinds: readonly string[] = KINDS): string[] {
    const names = fs.readdirSync(this.open()).map((file) => file.split('.'));
    return [...new Set(names.filter(([, kind]) => kinds.includes(kind!)).map(([id]) => id!))];
  }

  /** It is `undefined` if there is no such file. */
  sizeOf(id: string, kind: Kind): number | undefined {
    return fs.statSync(this.pathOf(id, kind), { throwIfNoEntry: false })?.size;
  }

  has(id: string, kind: Kind): boolean {
    return this.sizeOf(id, kind) !== undefined;
  }

  /** The file's bytes in chunks, or `undefined` if there is no such file. */
  *read(id: string, kind: Kind): Steps<Buffer[] | undefined> {
    if (!this.has(id, kind)) return undefined;
    const file = fs.openSync(this.pathOf(id, kind), 'r');
    try {
      const chunks = [];
      for (;;) {
        const chunk = Buffer.alloc(READ_BYTES_PER_STEP);
        const size = fs.readSync(file, chunk);
        if (size === 0) return chunks;
        chunks.push(chunk.subarray(0, size));
        yield;
      }
    } finally {
      fs.closeSync(file);
    }
  }

  /** A reader sees the old content or the new, even if `writer`, this process, is killed meanwhile. */
  *write(writer: string, id: string, kind: Kind, parts: readonly Buffer[]): Steps {
    const draft = this.pathOf(writer, 'draft');
    const file = fs.openSync(draft, 'w', 0o600);
    try {
      for (const part of parts) {
        fs.writeFileSync(file, part);
        yield;
      }
      replaceFile(draft, this.pathOf(id, kind));
    } finally {
      fs.closeSync(file);
      fs.rmSync(draft, { force: true });
    }
  }

  rename(id: string, from: Kind, to: Kind): void {
    fs.renameSync(this.pathOf(id, from), this.pathOf(id, to));
  }

  remove(id: string, kinds: readonly Kind[] = KINDS): void {
    for (const kind of kinds) attempt(() => fs.unlinkSync(this.pathOf(id, kind)));
  }

  /** Deletes all that was reported, and the folder too unless a newcomer has made its socket meanwhile. */
  clear(): void {
    for (const id of this.list()) this.remove(id, ['left', 'report', 'final']);
    fs.rmdirSync(this.open());
  }
}

/** Freeing a large file is slow, and falls to whoever closes it last: here, the thread pool (benchmark: "stall"). */
function replaceFile(from: string, to: string): void {
  const replaced = attempt(() => fs.openSync(to, 'r'));
  try {
    fs.renameSync(from, to);
  } finally {
    if (replaced !== undefined) fs.close(replaced, () => {});
  }
}
