const client = (module) => ({ library: 'prometheus-client', module });

/** Each is a label, with the module in libraries/ and the options that it is opened with. */
export const OURS = { hotmeter: { library: 'hotmeter' } };
const OFFICIAL = { '@opentelemetry/sdk-metrics': { library: 'official' } };
export const CLIENTS = Object.fromEntries(
  ['prom-client', '@prometheus-io/client', '@platformatic/prom-client'].map((name) => [name, client(name)]),
);
export const DROP_IN = { hotmeter: client('@hotmeter/prom-client') };
export const RUST = { 'opentelemetry-rust': { library: 'rust' } };
export const BARE = { 'no library': { library: 'bare' } };

export const ALL = { ...OURS, ...OFFICIAL, ...CLIENTS };
export const SDKS = { ...OURS, ...OFFICIAL };
