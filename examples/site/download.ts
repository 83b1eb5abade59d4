export class DownloadError extends Error {}

const downloads = new WeakMap<() => Promise<unknown>, Promise<unknown>>();

/** Runs a dynamic import once, and returns the same promise each time, as React's `use` needs. */
export function download<Module>(load: () => Promise<Module>): Promise<Module> {
  if (!downloads.has(load)) {
    const started = load().catch((cause: unknown) => {
      // Browsers reject a failed fetch with a TypeError, each in its own words.
      throw cause instanceof TypeError ? new DownloadError(cause.message, { cause }) : cause;
    });
    // Its failure is shown by whoever uses it, which may be nobody if another download fails first.
    started.catch(() => {});
    downloads.set(load, started);
  }
  return downloads.get(load) as Promise<Module>;
}
