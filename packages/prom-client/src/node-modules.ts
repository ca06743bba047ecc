// Node's modules, each loaded at its first use, since most programs need few of them.
// They come by `require` and their bare names: that is what `jest.mock('http')` replaces in an application's tests.
import type { Cluster } from 'node:cluster';

export const loadCluster = () => require('cluster') as Cluster;
export const loadFs = () => require('fs') as typeof import('node:fs');
export const loadHttp = () => require('http') as typeof import('node:http');
export const loadHttps = () => require('https') as typeof import('node:https');
export const loadPerfHooks = () => require('perf_hooks') as typeof import('node:perf_hooks');
export const loadV8 = () => require('v8') as typeof import('node:v8');
export const loadWorkerThreads = () => require('worker_threads') as typeof import('node:worker_threads');
export const loadZlib = () => require('zlib') as typeof import('node:zlib');
