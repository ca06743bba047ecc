// The parts that only some settings use. Each is loaded during start() or never, so nothing is read from
// node_modules once the service runs. Benchmark: "Start by".
import { messageOf, warn } from '@hotmeter/sdk/exporter';
import { REQUIRE } from '#require';

interface Parts {
  config: typeof import('./config.js');
  console: typeof import('./console.js');
  otlp: typeof import('./otlp.js');
  prometheus: typeof import('./prometheus.js');
}

const parts: { [Name in keyof Parts]?: Parts[Name] | undefined } = {};

/** A part that cannot be loaded is reported once, and is `undefined`. */
export function loadPart<Name extends keyof Parts>(name: Name): Parts[Name] | undefined {
  if (name in parts) return parts[name];
  try {
    parts[name] = REQUIRE[name]() as Parts[Name];
  } catch (thrown) {
    parts[name] = undefined;
    warn(
      'export-failed',
      `start() could not load its code for ${name}, and goes on without it: ${messageOf(thrown)}`,
    );
  }
  return parts[name];
}
