// For Hotmeter's own packages. Not part of the public API.
export { keyOf, type OnRemove, registrationKey } from './keys.js';
export { isA } from './kinds.js';
export * from './official-sdk.js';
export { DISPOSE, NATIVE, onProviderChange } from './registry.js';
export { attempt, report, setLogLevel } from './report.js';
