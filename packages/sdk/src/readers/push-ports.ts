/** The list is kept on the pipeline, where another copy of this package finds it too. */
const PORTS = /* @__PURE__ */ Symbol.for('hotmeter.push-ports');

export function portsOf<Port>(pipeline: object): Port[] {
  return ((pipeline as { [PORTS]?: Port[] })[PORTS] ??= []);
}

/** Makes a port with `create`, and lists it for `@hotmeter/node`. */
export function openPushPort<Port>(pipeline: object, create: () => Port): Port | undefined {
  const port = create();
  portsOf<Port>(pipeline).push(port);
  return port;
}
