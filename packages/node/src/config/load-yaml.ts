import Module from 'node:module';
import { attempt } from '@hotmeter/api/internal';
import { REQUIRE } from '#require';
import { applicationScript } from '../pm2.js';
import { Refusal } from './faults.js';

export type Yaml = typeof import('yaml');

/** For an ES module from esbuild, in which the bundled copy cannot require Node's modules. */
function requireInstalled(): unknown {
  // Named indirectly, since webpack warns of a `createRequire` that it cannot follow.
  const createRequire = Reflect.get(Module, 'createRequire');
  return createRequire(import.meta.url ?? applicationScript())('yaml');
}

/** Loaded on demand, so that a process with no file does not pay for it. */
export function loadYaml(): Yaml {
  const yaml = attempt(REQUIRE.yaml) ?? attempt(requireInstalled);
  if (!yaml) throw new Refusal('cannot be read without the package yaml. Install that beside the bundle');
  return yaml as Yaml;
}
