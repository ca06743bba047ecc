// What start() says at the level `info`.
import { toText } from '@hotmeter/sdk/exporter';
import { pipelineOf, type PushPort, pushPortsOf } from '@hotmeter/sdk/internal';
import { formatMillis, headerNamesOf, isSharedPort, otlpSettingsOf, shownUrl } from '../destinations.js';
import type { Setup } from '../provider.js';
import { nameOf } from './exports.js';
import type { Log } from './log.js';

function describePush(port: PushPort): string {
  const every = `every ${formatMillis(port.intervalMillis)}, and as the process ends`;
  const otlp = otlpSettingsOf(port);
  if (!otlp) return `It exports to ${nameOf(port)} ${every}.`;
  if (!otlp.link) return 'It cannot export by OTLP, since the endpoint or a credential was refused.';
  const names = headerNamesOf(otlp.link);
  const headers = names.length > 0 ? ` Headers: ${names.join(', ')}.` : '';
  return `It exports by OTLP (${otlp.protocol}) to ${shownUrl(otlp.link)} ${every}.${headers}`;
}

export function logStart(log: Log, setup: Setup, builtIn: readonly string[]): void {
  const say = (message: string) => log.write('info', message);
  const pipeline = pipelineOf(setup.provider)!;
  const { attributes } = pipeline.resource;
  const subject = `Hotmeter ${attributes['telemetry.sdk.version'] as string} in process ${process.pid}`;
  const builtIns = `Built-in metrics: ${builtIn.join(', ') || 'none'}.`;
  if (pipeline.stopped)
    return say(`${subject} is turned off by ${setup.file ? 'the configuration file' : 'OTEL_SDK_DISABLED'}.`);
  if (pipeline.isWorker) return say(`${subject} measures a worker, whose parent exports. ${builtIns}`);

  say(`${subject} measures the service "${toText(attributes['service.name'])}". ${builtIns}`);
  if (setup.file)
    say(
      `Its settings are from ${setup.file.path ?? 'OTEL_CONFIG_FILE'}, in place of the other OTEL_* variables.`,
    );
  const ports = pushPortsOf(pipeline);
  for (const port of ports) say(describePush(port));
  const served = setup.readers.filter(isSharedPort);
  for (const reader of served) reader.whenUrlIsKnown((url) => say(`It serves Prometheus at ${url}`));
  const others = pipeline.readers.length - ports.length - served.length;
  if (others > 0) say(`Readers from code that collect on request: ${others}.`);
  if (pipeline.readers.length === 0) say('It has no exporter, so nothing is recorded.');
}
