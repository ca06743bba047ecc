// For `@hotmeter/node`. Not part of the public API.
export { collectByDefault } from './parent/collect.js';
export { joinParent } from './worker/connect.js';
export { afterExitListeners, beforeOwnSignal, beforeSignals } from './worker/endings.js';
