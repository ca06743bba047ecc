import { readVariable, rules } from '@hotmeter/sdk/exporter';

/** A bad endpoint or credential. The message names the setting, and never quotes its value. */
export class Misconfiguration extends Error {}

/** For each TLS option, how its variables end. */
export const TLS_SUFFIXES = { ca: 'CERTIFICATE', cert: 'CLIENT_CERTIFICATE', key: 'CLIENT_KEY' };

export const holdsPem = (content: Buffer): boolean => content.includes('-----BEGIN ');

export interface Variable {
  readonly name: string;
  readonly text: string;
  /** Whether it is the one for all signals. */
  readonly general: boolean;
}

/** The variable for metrics if it is set, or else the one for all signals. */
export function findVariable(suffix: string): Variable | undefined {
  for (const general of [false, true]) {
    const name = `OTEL_EXPORTER_OTLP_${general ? '' : 'METRICS_'}${suffix}`;
    const text = readVariable(name, rules.string);
    if (text) return { name, text, general };
  }
  return undefined;
}
