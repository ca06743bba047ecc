import Module from 'node:module';
import { attempt, officialGlobal } from '@hotmeter/api/internal';
import type { MeterProvider } from '@hotmeter/sdk';
import { manifestAbove } from './manifest.js';
import { applicationScript } from './pm2.js';

type Bridge = typeof import('@hotmeter/bridge-otel');
type BridgeInternals = typeof import('@hotmeter/bridge-otel/internal');

/** Jest gives its own `node:module` to an import, which keeps the bridge inside the test's sandbox. */
function requireFrom(file: string = import.meta.url ?? applicationScript()): NodeJS.Require {
  // Named indirectly, since webpack warns of a `createRequire` that it cannot follow.
  return Reflect.get(Module, 'createRequire')(file);
}

/** The bridge imports `@opentelemetry/api`, so it loads only where that is installed. */
export function loadBridge(): Bridge | undefined {
  return attempt(() => requireFrom()('@hotmeter/bridge-otel') as Bridge);
}

/** Makes `provider` the global one of both APIs. Returns false, with nothing done, if there is no bridge. */
export function registerByBridge(provider: MeterProvider): boolean {
  const isOfficialApiInUse = officialGlobal().version !== undefined;
  if (!isOfficialApiInUse && attempt(() => registerAheadOfOfficialApi(provider))) return true;
  return loadBridge()?.registerWithOpenTelemetry(provider) !== undefined;
}

function registerAheadOfOfficialApi(provider: MeterProvider): boolean {
  const load = requireFrom();
  const bridgeFile = load.resolve('@hotmeter/bridge-otel/internal');
  const version = officialApiVersion(requireFrom(bridgeFile).resolve('@opentelemetry/api'));
  if (!version?.startsWith('1.')) return false;
  (load(bridgeFile) as BridgeInternals).registerAheadOfOfficialApi(provider, version);
  return true;
}

/** That package does not export its manifest, so the manifest is looked for above its main file. */
function officialApiVersion(mainFile: string): string | undefined {
  const manifest = manifestAbove(mainFile);
  return manifest?.name === '@opentelemetry/api' ? manifest.version : undefined;
}
