import { CLUSTER_VARIABLE } from './inheritance.js';

export const loadCluster = () =>
  process.getBuiltinModule('node:cluster') as unknown as typeof import('node:cluster').default;

/** A process with no sign of a parent is spared the loading of `node:cluster`. */
export function isClusterWorker(): boolean {
  const hasParent = process.send !== undefined || CLUSTER_VARIABLE in process.env;
  return hasParent && loadCluster().isWorker;
}
