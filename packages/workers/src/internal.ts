// For `@hotmeter/node`. Not part of the public API.
export { collectByDefault } from './parent/collect.js';
export { joinParent } from './worker/connect.js';
export { exitSignalsFromEnvironment, readExitSignals } from './process-end/exit-signals.js';
export { setExitSignals, subscribeToEnd } from './process-end/index.js';
export type { End, Subscriber, Subscription } from './process-end/subscriber.js';
