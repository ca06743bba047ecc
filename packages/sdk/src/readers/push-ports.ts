import type { PushPort } from './push-port.js';

/** The list is kept on the pipeline, where another copy of this package finds it too. */
const PORTS = /* @__PURE__ */ Symbol.for('hotmeter.push-ports');

export function pushPortsOf(pipeline: object): PushPort[] {
  return ((pipeline as { [PORTS]?: PushPort[] })[PORTS] ??= []);
}

/** Makes a port with `create`, and lists it for `@hotmeter/node`. */
export function openPushPort(pipeline: object, create: () => PushPort): PushPort | undefined {
  const port = create();
  pushPortsOf(pipeline).push(port);
  return port;
}
