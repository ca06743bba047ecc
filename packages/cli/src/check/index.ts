// `hotmeter check`: see docs/check.md.
import { type Inspection, inspectStart } from '@hotmeter/node/internal';
import { printable, printableJson } from '../text.js';
import { gatherEvidence } from './evidence.js';
import { formatResult, formatSettings, formatVerdict } from './format.js';
import { notesOn } from './notes.js';
import { type Verdict, verdictOf } from './verdict.js';

/** A connection or a DNS look-up that never completes cannot be cancelled, and would keep the process alive. */
const LINGER_MILLIS = 200;

const print = (lines: readonly string[]) => console.log(lines.map(printable).join('\n'));

/** Names each field, since an inspection also holds credentials. */
function dataOf(inspection: Inspection, verdicts: readonly (Verdict | undefined)[]) {
  const { settings, resource, faults, unusedVariables } = inspection;
  const exporters = inspection.exporters.map((exporter, i) => ({
    type: exporter.type,
    settings: exporter.settings,
    receiver: verdicts[i],
  }));
  return { settings, resource, exporters, faults, unusedVariables };
}

/** Returns the exit code. */
export async function check({ json }: { json: boolean }): Promise<number> {
  // gRPC would log the failures that the verdict explains.
  process.env.GRPC_VERBOSITY ??= 'NONE';
  const inspection = await inspectStart();
  const notes = notesOn(inspection);
  if (!json) print(formatSettings(inspection, notes));

  // In turn, so that the HTTP requests that are seen belong to one receiver.
  const verdicts: (Verdict | undefined)[] = [];
  for (const { receiver } of inspection.exporters) {
    const verdict = receiver && verdictOf(await gatherEvidence(receiver, inspection));
    verdicts.push(verdict);
    if (verdict && !json) print(formatVerdict(verdict));
  }

  const tried = verdicts.filter((verdict) => verdict !== undefined);
  const ok = inspection.faults.length === 0 && tried.every((verdict) => verdict.ok);
  console.log(
    json ? printableJson({ ok, ...dataOf(inspection, verdicts), notes }) : formatResult(inspection, tried),
  );
  process.stdout.write('', () => setTimeout(() => process.exit(), LINGER_MILLIS).unref());
  return ok ? 0 : 1;
}
