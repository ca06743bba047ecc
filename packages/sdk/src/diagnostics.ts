import { attempt, report } from '@hotmeter/api/internal';

/** Every cause that the SDK and its exporters report. Each has a row in docs/diagnostics.md. */
type DiagnosticCode =
  | 'attributes-too-large'
  | 'bind-disabled'
  | 'callback-failed'
  | 'cardinality-limit'
  | 'data-dropped'
  | 'duplicate-instrument'
  | 'export-failed'
  | 'fraction-dropped'
  | 'invalid-attribute'
  | 'invalid-name'
  | 'invalid-option'
  | 'invalid-value'
  | 'name-conflict'
  | 'partial-success'
  | 'provider-not-set'
  | 'remove-ignored'
  | 'worker-not-connected';

export function warn(code: DiagnosticCode, message: string): void {
  report({ level: code === 'export-failed' || code === 'data-dropped' ? 'error' : 'warn', code, message });
}

/** The message is lazy, so that a repeated fault on a hot path builds no string. */
export type Warn = (code: DiagnosticCode, message: () => string) => void;

export const silent: Warn = () => {};

/** Reports each cause once for one subject, such as an instrument. */
export function warnOnce(subject: string): Warn {
  const reported = new Set<DiagnosticCode>();
  return (code, message) => {
    if (reported.has(code)) return;
    reported.add(code);
    warn(code, `${subject}: ${message()}`);
  };
}

/** Names any value in a message: short, on one line, and without running the caller's code. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 300 ? `${value.slice(0, 300)}…` : value);
  if (typeof value === 'number' || typeof value === 'boolean' || value == null) return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/**
 * The message of anything that was thrown.
 * @public
 */
export function messageOf(thrown: unknown): string {
  const message = attempt(() => (thrown as Error).message);
  return typeof message === 'string' ? message : show(thrown);
}
