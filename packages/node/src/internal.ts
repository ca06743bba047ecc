// For `@hotmeter/cli`. Not part of the public API.
export type { OtlpLink, OtlpOutcome } from './destinations.js';
export { inspectStart } from './inspection/index.js';
export type * from './inspection/report.js';
