// What the one line would do here. It runs the one line's own parsing, but nothing listens, records or is sent.
import { setDiagnosticHandler } from '@hotmeter/api';
import { pipelineOf, pushPortsOf, variableLookups, variableText } from '@hotmeter/sdk/internal';
import type { Value } from '../config/value.js';
import { isSharedPort } from '../destinations.js';
import { reportMisspeltVariables } from '../environment/misspelt.js';
import { createProvider, planProvider } from '../provider.js';
import { describePrometheus, describePush } from './exporters.js';
import { basicSettings, runningSettings } from './general.js';
import { Origins } from './origins.js';
import type { Inspection } from './report.js';
import { resourceSettings } from './resource.js';

/** It takes over the diagnostic handler, so it is for a process of its own. */
export async function inspectStart(): Promise<Inspection> {
  const faults = new Set<string>();
  setDiagnosticHandler(({ message }) => void faults.add(message));
  const used = new Map<string, Value>();
  const { options, file } = planProvider({}, (path, value) => used.set(path, value));
  const readers = options.readers ?? [];
  // A Prometheus reader would listen as soon as it had a provider, and self-metrics would be something to export.
  const provider = createProvider({
    file,
    options: {
      ...options,
      readers: readers.filter((reader) => !isSharedPort(reader)),
      experimental: { selfMetrics: false },
    },
  });
  const pipeline = pipelineOf(provider)!;
  const isDisabled = pipeline.stopped;

  const origins = new Origins(file && used);
  const ports = [...pushPortsOf(pipeline)];
  const exporters = readers.map((reader, i) => {
    const ofReader = new Origins(file && used, `${file?.readerPaths[i]}.`);
    return isSharedPort(reader)
      ? describePrometheus(reader, ofReader)
      : describePush(ports.shift()!, ofReader);
  });
  const settings = [
    ...basicSettings(origins, file, isDisabled),
    ...(isDisabled ? [] : runningSettings(origins, file, pipeline.settings, exporters)),
  ];
  const resource = isDisabled ? [] : resourceSettings(origins, pipeline.resource.attributes);
  reportMisspeltVariables();
  await provider.shutdown();

  const lookups = variableLookups();
  const isUnused = (name: string) =>
    name.startsWith('OTEL_') && !lookups.has(name) && variableText(name) !== '';
  const substituted = new Set([...used.values()].flatMap(({ variables = [] }) => variables));
  return {
    isDisabled,
    hasFile: file !== undefined,
    settings,
    resource,
    exporters,
    faults: [...faults],
    unusedVariables: Object.keys(process.env).filter(isUnused).sort(),
    unsetVariables: [...lookups].filter(([, { text }]) => text === '').map(([name]) => name),
    secrets: [...substituted].map((name) => variableText(name)),
  };
}
