import { readOptions, rules } from '@hotmeter/sdk/exporter';
import { type Endpoint, parseHttpEndpoint } from './endpoint.js';
import * as variables from './variable-settings.js';

/** `host:port`, or a name with one of gRPC's own schemes. */
const GRPC_TARGET = /^(([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?|(dns|unix|ipv4|ipv6):[^\s@]+)$/i;

/** The first place that says anything decides. A bad value there means false, and never plaintext. */
function readInsecure(option: unknown): boolean {
  if (option === undefined) return variables.readInsecure() ?? false;
  return (
    readOptions('OTLPMetricExporter', { insecure: option }, { insecure: rules.boolean }).insecure ?? false
  );
}

/**
 * It is `undefined` for text that is no endpoint.
 * @param insecure - The option of that name. It counts only for a target that is no URL.
 */
export function parseGrpcEndpoint(text: string, insecure: unknown): Endpoint | undefined {
  if (GRPC_TARGET.test(text)) return { address: text, label: text, secure: !readInsecure(insecure) };
  const endpoint = parseHttpEndpoint(text);
  if (!endpoint) return undefined;
  const { hostname, port, origin } = new URL(endpoint.address);
  return { ...endpoint, address: `${hostname}:${port || (endpoint.secure ? 443 : 80)}`, label: origin };
}
