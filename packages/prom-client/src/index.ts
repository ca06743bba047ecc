export { exponentialBuckets, linearBuckets } from './buckets.js';
