/** OTLP's `AggregationTemporality`. */
export const TEMPORALITIES = { delta: 1, cumulative: 2 };

/** Whether a value fits OTLP's 64-bit integer. An integer instrument's value that does not goes as a double. */
export const isInt = (value: number) => Number.isInteger(value) && Math.abs(value) < 2 ** 63;
