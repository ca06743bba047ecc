import { readVariable, rules } from '@hotmeter/sdk/exporter';

/** A bad endpoint or credential. The message names the setting, and never quotes its value. */
export class Misconfiguration extends Error {}

/** For each TLS option, how its variables end. */
export const TLS_SUFFIXES = { ca: 'CERTIFICATE', cert: 'CLIENT_CERTIFICATE', key: 'CLIENT_KEY' };

export const holdsPem = (content: Buffer): boolean => content.includes('-----BEGIN ');

/** The variable for metrics if it is set, or else the one for all signals. */
export function findVariable(suffix: string): { name: string; text: string; general: boolean } | undefined {
  for (const general of [false, true]) {
    const name = `OTEL_EXPORTER_OTLP_${general ? '' : 'METRICS_'}${suffix}`;
    const text = readVariable(name, rules.string);
    if (text) return { name, text, general };
  }
  return undefined;
}
