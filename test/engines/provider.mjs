import { defineBrowserProvider } from '@vitest/browser';

/** Roomier than any viewport the tests ask for, so that Vitest never scales their frame down. */
export const WINDOW = { width: 1600, height: 1300 };

/**
 * A Vitest provider for a browser that only has to open a page: the tests report back over Vitest's own socket.
 * @param {string} name
 * @param {() => Promise<{ open(url: string): Promise<unknown>, close(): Promise<unknown> }>} launch
 */
export const provider = (name, launch) =>
  defineBrowserProvider({
    name,
    supportedBrowser: [name],
    providerFactory() {
      let launching;
      return {
        name,
        supportsParallelism: false,
        getCommandsContext: () => ({}),
        async openPage(_session, url) {
          const browser = await (launching ??= launch());
          await browser.open(url);
        },
        async close() {
          // A launch that failed has been reported by openPage.
          const browser = await launching?.catch(() => undefined);
          launching = undefined;
          await browser?.close();
        },
      };
    },
  });
