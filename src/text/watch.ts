/** Script that looks after one host. */
export interface Watch {
  /** Call after each commit, before it is painted. */
  check(): void;
  stop: () => void;
}

/** A test environment has no styles to look after, even where it fakes a layout. */
export const isInRealBrowser = (host: unknown): host is Element =>
  !!(host as Partial<Element> | null)?.getAnimations;

export const together = (...watches: Watch[]): Watch => ({
  check: () => watches.forEach((watch) => watch.check()),
  stop: () => watches.forEach((watch) => watch.stop()),
});
