export { collectFromWorkers, type CollectFromWorkersOptions } from './parent/collect.js';
export { connectToParent } from './worker/connect.js';
