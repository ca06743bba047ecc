import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { attempt } from '@hotmeter/api/internal';

/** Changes with the files' contents, so that versions that cannot read each other do not meet. */
const FORMAT = 1;
/** A socket's path has 103 bytes at most on macOS, and ours add up to 52 to this. */
const MAX_PARENT_BYTES = 51;

/** Each process has a socket while it lives, and a report. The ledger has what ended processes left. */
export type Kind = 'sock' | 'report' | 'ledger' | 'new';

/** Where the processes that share one port meet. Only their user can enter it. */
export class Folder {
  readonly #path: string;

  constructor(identity: readonly unknown[]) {
    // Containers may share a temporary folder, and still each have a port of their own.
    const network = attempt(() => fs.readlinkSync('/proc/self/ns/net'));
    const hash = createHash('sha256').update(
      JSON.stringify([FORMAT, process.geteuid?.(), hostname(), network, identity]),
    );
    const parent = Buffer.byteLength(tmpdir()) <= MAX_PARENT_BYTES ? tmpdir() : '/tmp';
    this.#path = join(parent, `hotmeter-${hash.digest('hex').slice(0, 16)}`);
  }

  /** Makes it if it is missing. Throws unless it is private. */
  open(): void {
    if (!process.geteuid) throw new Error('this system has no Unix sockets');
    fs.mkdirSync(this.#path, { recursive: true, mode: 0o700 });
    if (!this.#isPrivate()) throw new Error(`${this.#path} is not a folder that this user alone can enter`);
  }

  /** Checked at each use, since a cleaner may remove the folder, and anyone may then make one of its name. */
  pathOf(name: string, kind: Kind): string {
    return join(this.#checkedPath(), `${name}.${kind}`);
  }

  list(kind: Kind): string[] {
    const files = attempt(() => fs.readdirSync(this.#checkedPath())) ?? [];
    return files.filter((file) => file.endsWith(`.${kind}`)).map((file) => file.slice(0, -kind.length - 1));
  }

  read(name: string, kind: Kind): unknown {
    return attempt(() => deserialize(fs.readFileSync(this.pathOf(name, kind))));
  }

  /** A reader sees the old value or the new one, even if this process is killed meanwhile. */
  write(name: string, kind: Kind, value: unknown): void {
    const draft = this.pathOf(name, 'new');
    fs.writeFileSync(draft, serialize(value), { mode: 0o600 });
    fs.renameSync(draft, this.pathOf(name, kind));
  }

  /** In milliseconds, or 0 if there is no such file. */
  changedAt(name: string, kind: Kind): number {
    return attempt(() => fs.statSync(this.pathOf(name, kind)).mtimeMs) ?? 0;
  }

  /** Keeps a cleaner from taking a file for abandoned. Returns whether it is there. */
  touch(name: string, kind: Kind): boolean {
    attempt(() => fs.utimesSync(this.pathOf(name, kind), new Date(), new Date()));
    return this.changedAt(name, kind) > 0;
  }

  remove(name: string, kind: Kind): void {
    attempt(() => fs.unlinkSync(this.pathOf(name, kind)));
  }

  /** Deletes all that was reported, and the folder too if no process has a socket in it. */
  clear(): void {
    for (const kind of ['report', 'ledger'] as const)
      for (const name of this.list(kind)) this.remove(name, kind);
    attempt(() => fs.rmdirSync(this.#checkedPath()));
  }

  #checkedPath(): string {
    if (!this.#isPrivate()) throw new Error(`${this.#path} is gone, or no longer private`);
    return this.#path;
  }

  #isPrivate(): boolean {
    const stats = fs.lstatSync(this.#path, { throwIfNoEntry: false });
    return stats?.isDirectory() === true && stats.uid === process.geteuid?.() && (stats.mode & 0o077) === 0;
  }
}
