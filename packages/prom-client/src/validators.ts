const METRIC_NAME = /^[a-z_:][\w:]*$/i;
const LABEL_NAME = /^[a-z_]\w*$/i;

/**
 * Whether Prometheus's classic syntax can hold a metric's name.
 * @public
 */
export function validateMetricName(name: string): boolean {
  return METRIC_NAME.test(name);
}

export const isLabelName = (name: string): boolean => LABEL_NAME.test(name);

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** Any value, for an error's message. */
export const describe = (value: unknown): string =>
  process.getBuiltinModule('node:util').inspect(value, { depth: 1, breakLength: Infinity });

export const notANumber = (metric: string, value: unknown): TypeError =>
  new TypeError(`The metric ${metric} got ${describe(value)}, which is not a valid number for it.`);
