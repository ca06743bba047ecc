import { messageOf, warn } from '@hotmeter/sdk/exporter';
import type { Steps } from '@hotmeter/sdk/internal';
import { ReportCodec } from './encoding.js';
import type { Folder } from './folder.js';
import { encodeMessage, LEDGER, messageReader, type Snapshot } from './messages.js';
import type { Report } from './series.js';

interface Entry {
  snapshot: Snapshot;
  /** The size of its file, or 0 until it is saved. */
  savedBytes: number;
  /** Decoded when it is first needed, which for a peer's backups is never. */
  report: Report | undefined;
  readonly codec: ReportCodec;
}

/** The newest snapshot that this process has seen of each process and of the ledger, from any link or file. */
export class Archive {
  readonly #folder: Folder;
  readonly #ownId: string;
  readonly #entries = new Map<string, Entry>();

  constructor(folder: Folder, ownId: string) {
    this.#folder = folder;
    this.#ownId = ownId;
  }

  get snapshots(): Snapshot[] {
    return [...this.#entries.values()].map(({ snapshot }) => snapshot);
  }

  /** Of processes, and so without the ledger. */
  get ids(): string[] {
    return [...this.#entries.keys()].filter((id) => id !== LEDGER);
  }

  get(id: string): Snapshot | undefined {
    return this.#entries.get(id)?.snapshot;
  }

  /** Ignores a snapshot that is outdated, or whose totals are in the ledger already. */
  keep(snapshot: Snapshot, report?: Report, codec = this.#codecOf(snapshot.id)): void {
    const { id, time, roster } = snapshot;
    const known = this.#entries.get(id);
    if ((known && known.snapshot.time >= time) || this.get(LEDGER)?.roster?.absorbed.includes(id)) return;
    this.#entries.set(id, { snapshot, savedBytes: 0, report, codec });
    for (const absorbed of roster?.absorbed ?? []) this.#entries.delete(absorbed);
  }

  /** Encodes and keeps a report of this process, or of the ledger. */
  *publish(id: string, report: Report, roster?: Snapshot['roster']): Steps<Snapshot> {
    const codec = this.#codecOf(id);
    const time = Math.max(Date.now(), (this.get(id)?.time ?? 0) + 1);
    const body = yield* codec.encode(report);
    const snapshot: Snapshot = { type: 'snapshot', id, time, body, ...(roster && { roster }) };
    this.keep(snapshot, report, codec);
    return snapshot;
  }

  *reportOf(id: string): Steps<Report | undefined> {
    const entry = this.#entries.get(id);
    if (entry) entry.report ??= yield* entry.codec.decode(entry.snapshot.body);
    return entry?.report;
  }

  forget(id: string): void {
    this.#entries.delete(id);
    this.#folder.remove(id);
  }

  /** Throws if the file cannot be read for now. A damaged file will never be of use, and is deleted. */
  *load(id: string, kind: 'report' | 'final'): Steps {
    const chunks = yield* this.#folder.read(id, kind);
    if (!chunks) return;
    try {
      const snapshot = yield* snapshotIn(chunks);
      // Decoded at once, so that a damaged file never replaces a sound copy.
      const codec = this.#codecOf(id);
      const report = yield* codec.decode(snapshot.body);
      for (const block of report) {
        block.points();
        yield;
      }
      this.keep(snapshot, report, codec);
    } catch (thrown) {
      warn(
        'data-dropped',
        `A file of the shared Prometheus port is ignored, since it is damaged: ${messageOf(thrown)}`,
      );
      this.#folder.remove(id, [kind]);
    }
  }

  /** Writes each snapshot whose file is outdated, damaged or gone. The ledger is last, since it names the others. */
  *save(): Steps {
    for (const id of [...this.ids, LEDGER]) {
      const entry = this.#entries.get(id);
      if (!entry) continue;
      if (entry.savedBytes && entry.savedBytes === this.#folder.sizeOf(id, 'report')) continue;
      const parts = encodeMessage(entry.snapshot);
      yield* this.#folder.write(this.#ownId, id, 'report', parts);
      entry.savedBytes = parts.reduce((bytes, part) => bytes + part.length, 0);
    }
  }

  #codecOf(id: string): ReportCodec {
    return this.#entries.get(id)?.codec ?? new ReportCodec();
  }
}

/** Throws if the file is damaged. */
function* snapshotIn(chunks: readonly Buffer[]): Steps<Snapshot> {
  let snapshot: Snapshot | undefined;
  const read = messageReader((message) => (snapshot = message as Snapshot));
  for (const chunk of chunks) {
    read(chunk);
    yield;
  }
  if (!snapshot) throw new Error('it is cut short');
  return snapshot;
}
