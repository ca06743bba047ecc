interface Page extends EventTarget {
  readonly visibilityState?: string;
}

/** In a browser, calls `hidden` at the last moment that a page can count on. Returns how to stop. */
export function onPageHidden(hidden: () => void): () => void {
  const page = (globalThis as { document?: Page }).document;
  const listener = () => {
    if (page?.visibilityState === 'hidden') hidden();
  };
  page?.addEventListener?.('visibilitychange', listener);
  return () => page?.removeEventListener?.('visibilitychange', listener);
}
