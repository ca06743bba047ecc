// For a page. A `process` there is a bundler's stand-in, and says nothing of the page.
// A minifier drops the calls of an empty function, and with them the names of the variables.

import { runWhole, type Steps } from '../steps.js';

export const SelfMetrics = undefined;
export const Guesses = undefined;

/** Only the end of a process asks whether a provider is idle, and a page has none. */
export const createActivity = () => ({
  isIdle: false,
  whenActive: () => () => {},
  noteInstrument() {},
  markActive() {},
});

export function readVariable(): undefined {}
export function pause(): undefined {}
export const runInSlices = async <Result>(steps: Steps<Result>): Promise<Result> => runWhole(steps);
export function parsePairs(): undefined {}
export function openPushPort(): undefined {}
export function findByKeys(): undefined {}
export function executableName(): undefined {}

export const withVariables = <T>(_variables: unknown, work: () => T): T => work();
export const variableText = () => '';
export const variableLookups = () => new Map<string, never>();
export function noteVariableLookup(): void {}
export function forgetVariableLookups(): void {}
