const STANDARD = 'CONNECT,DELETE,GET,HEAD,OPTIONS,PATCH,POST,PUT,QUERY,TRACE';

/**
 * The key of an internal option of `instrumentHttp`, by which `@hotmeter/node` passes on a configuration file's
 * `known_methods`. Its value is a {@link KnownMethods}.
 */
export const KNOWN_METHODS = Symbol.for('hotmeter.known-methods');

/** A side's list wins over the variable. */
export interface KnownMethods {
  readonly server?: readonly string[] | undefined;
  readonly client?: readonly string[] | undefined;
}

export function methodsFromEnvironment(): string[] {
  const listed = process.env.OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS?.trim() || STANDARD;
  return listed.split(',').map((method) => method.trim());
}
