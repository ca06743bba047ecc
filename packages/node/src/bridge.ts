import Module from 'node:module';
import { attempt } from '@hotmeter/api/internal';

/**
 * The bridge imports `@opentelemetry/api`, so it loads only where that is installed.
 * Jest gives its own `node:module` to an import, which keeps the bridge inside the test's sandbox.
 */
export function loadBridge(): typeof import('@hotmeter/bridge-otel') | undefined {
  return attempt(() => {
    // Named indirectly, since webpack warns of a `createRequire` that it cannot follow.
    const createRequire = Reflect.get(Module, 'createRequire');
    const load = createRequire(import.meta.url ?? process.argv[1]);
    return load('@hotmeter/bridge-otel') as typeof import('@hotmeter/bridge-otel');
  });
}
