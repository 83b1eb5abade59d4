import { defineBrowserProvider } from '@vitest/browser';

/** Roomier than any viewport the tests ask for, so that Vitest never scales their frame down. */
export const WINDOW = { width: 1600, height: 1300 };

/**
 * A Vitest provider for a browser that only has to open a page: the tests report back over Vitest's own socket.
 * @param {string} name
 * @param {() => Promise<{ open(url: string): Promise<unknown>, screenshot(): Promise<string>, close(): Promise<unknown> }>} launch
 */
export const provider = (name, launch) =>
  defineBrowserProvider({
    name,
    supportedBrowser: [name],
    providerFactory() {
      // One browser for each file that runs at a time, since a tab in the background gets no frames.
      const launches = new Map();
      return {
        name,
        supportsParallelism: true,
        getCommandsContext: (session) => ({
          screenshot: async () => (await launches.get(session)).screenshot(),
        }),
        async openPage(session, url) {
          if (!launches.has(session)) launches.set(session, launch());
          const browser = await launches.get(session);
          await browser.open(url);
        },
        async close() {
          // A launch that failed has been reported by openPage.
          const results = await Promise.allSettled(launches.values());
          launches.clear();
          await Promise.all(results.map(({ value: browser }) => browser?.close()));
        },
      };
    },
  });
