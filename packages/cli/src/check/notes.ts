// What is no fault, but may not be what the user meant.
import { readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import type { ExporterReport, Inspection } from '@hotmeter/node/internal';

const MOST_ENV_FILE_BYTES = 2 ** 20;

/** The names that `.env` in this folder sets. */
function namesInEnvFile(): string[] {
  try {
    const file = statSync('.env');
    if (!file.isFile() || file.size > MOST_ENV_FILE_BYTES) return [];
    return Object.entries(parseEnv(readFileSync('.env', 'utf8'))).flatMap(([name, value]) =>
      value ? name : [],
    );
  } catch {
    return [];
  }
}

function envFileNote({ unsetVariables }: Inspection): string[] {
  const names = namesInEnvFile().filter((name) => unsetVariables.includes(name));
  if (names.length === 0) return [];
  return [
    `.env sets ${names.join(', ')}, but was not loaded. The one line needs node --env-file=.env, and so does this check: node --env-file=.env node_modules/@hotmeter/cli/dist/main.js check`,
  ];
}

function prometheusNote({ type, settings }: ExporterReport): string[] {
  if (type !== 'prometheus') return [];
  const host = settings.find(({ name }) => name === 'host')!.value;
  const reach = /^(127\.|::1$)/.test(host)
    ? ' Only this machine can reach it: in a container, make the host 0.0.0.0.'
    : '';
  return [`The Prometheus port was not tried. While the service runs, hotmeter top reads it.${reach}`];
}

export function notesOn(inspection: Inspection): string[] {
  const { isDisabled, hasFile, exporters, unusedVariables } = inspection;
  if (isDisabled) return ['Hotmeter is disabled, so nothing is recorded or exported.'];
  const why = hasFile
    ? 'since the file takes their place'
    : 'since they are for other tools or exporters, overridden or misspelt';
  return [
    ...(exporters.length === 0 ? ['There is no exporter, so nothing is recorded or exported.'] : []),
    ...envFileNote(inspection),
    ...(unusedVariables.length > 0 ? [`Set, but not read, ${why}: ${unusedVariables.join(', ')}.`] : []),
    ...exporters.flatMap(prometheusNote),
  ];
}
