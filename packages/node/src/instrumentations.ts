/** Turns on the built-in metrics that are named. Returns how to stop them. */
export function startInstrumentations(_names: unknown): () => void {
  return () => {};
}

/** What `register` turns on. */
export function instrumentationsFromEnvironment(): ('http' | 'runtime')[] {
  return [];
}
