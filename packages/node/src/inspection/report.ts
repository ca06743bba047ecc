// What `inspectStart` finds. All of it is fit to show, but for `secrets` and a receiver's `link`.
import type { OtlpLink, OtlpSettings } from '../destinations.js';

export type Origin =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'file'; readonly line: number; readonly key: string }
  | { readonly kind: 'default' | 'detected' };

export interface SettingReport {
  readonly name: string;
  readonly value: string;
  readonly origin: Origin;
}

/** Where an OTLP exporter sends. */
export interface Receiver {
  /** The endpoint, with no secret. */
  readonly url: string;
  readonly urlOrigin: Origin;
  readonly protocol: OtlpSettings['protocol'];
  /** The exporter's timeout or the reader's, whichever ends an export first. */
  readonly timeoutMillis: number;
  readonly link: OtlpLink;
}

export interface ExporterReport {
  readonly type: 'otlp' | 'prometheus' | 'console';
  readonly settings: readonly SettingReport[];
  /** Set for OTLP, unless the endpoint or a credential was refused. */
  readonly receiver?: Receiver | undefined;
}

export interface Inspection {
  readonly isDisabled: boolean;
  readonly hasFile: boolean;
  readonly settings: readonly SettingReport[];
  readonly resource: readonly SettingReport[];
  readonly exporters: readonly ExporterReport[];
  /** The diagnostics that the one line would report as it starts. */
  readonly faults: readonly string[];
  /** The `OTEL_*` variables that are set, and that the one line would not read. */
  readonly unusedVariables: readonly string[];
  /** The variables that the one line would read, and that are not set. */
  readonly unsetVariables: readonly string[];
  /** What was substituted into the file, which a receiver may echo. */
  readonly secrets: readonly string[];
}
