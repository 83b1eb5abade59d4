// Bundles `record.ts` with a version of the library, and runs it in a page of its own.
import { build, type Plugin } from 'esbuild';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { entries } from '../../scripts/entries.mjs';
import { buildRelease, LAST_RELEASE } from '../../scripts/releases.mjs';
import { root } from '../../scripts/run.mjs';
import type { Scenario } from '../browser/history/arbitraries.js';
import type { Checkpoint } from './recording.js';

/** The script of a page, in each of the two builds. */
export type Version = Record<'development' | 'production', string>;

async function versionOf(resolver: Plugin): Promise<Version> {
  async function bundle(mode: string) {
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, 'record.ts')],
      // The repository's tsconfig.json would send the package's name to the source.
      tsconfigRaw: {},
      jsx: 'automatic',
      bundle: true,
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      plugins: [resolver],
      write: false,
    });
    return outputFiles[0]!.text;
  }
  return { development: await bundle('development'), production: await bundle('production') };
}

const PACKAGE = /^spark-scroll-react/;

export const workingTree = () =>
  versionOf({
    name: 'working-tree',
    setup: ({ onResolve }) =>
      onResolve({ filter: PACKAGE }, ({ path }) => ({ path: join(root, entries[path]!) })),
  });

export function lastRelease() {
  const resolveDir = buildRelease(LAST_RELEASE);
  return versionOf({
    name: 'last-release',
    // Inside its folder, the release's own package.json answers to the name.
    setup: ({ onResolve, resolve }) =>
      onResolve({ filter: PACKAGE }, ({ path, kind, importer }) =>
        importer ? resolve(path, { kind, resolveDir }) : undefined,
      ),
  });
}

const HTML = `<!doctype html>
  <style>html { scrollbar-width: none } body { margin: 0 }</style>`;

const actionsOn = (page: Page): Record<string, (...parameters: any[]) => Promise<void>> => ({
  resize: (width, height) => page.setViewportSize({ width, height }),
  setReducedMotion: (isReduced) =>
    page.emulateMedia({ reducedMotion: isReduced ? 'reduce' : 'no-preference' }),
  pressTab: (backwards) => page.keyboard.press(backwards ? 'Shift+Tab' : 'Tab'),
  click: (x, y) => page.mouse.click(x, y),
});

export type Recorder = (scenario: Scenario, subject: string) => Promise<Checkpoint[]>;

async function openTab(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  const actions = actionsOn(page);
  await page.exposeFunction('askBrowser', (action: string, ...parameters: unknown[]) =>
    actions[action]!(...parameters),
  );
  return page.on('crash', () => void page.close());
}

/** Each recording gets a new document in the same tab, which costs far less than a new tab. */
export async function recorderFor(version: Version, browser: Browser): Promise<Recorder> {
  let page = await openTab(browser);

  return async (scenario, subject) => {
    // A crash fails its own seed, and not those after it.
    if (page.isClosed()) page = await openTab(browser);
    const actions = actionsOn(page);
    await page.goto('about:blank');
    await actions.resize!(1000, 800);
    await actions.setReducedMotion!(false);
    await page.mouse.move(-1, -1);
    await page.setContent(HTML);
    // StrictMode does nothing in production, so a scenario that has it gets the development build.
    await page.addScriptTag({ content: version[scenario.strict ? 'development' : 'production'] });
    // As text, since Playwright is slow to pass large objects.
    return JSON.parse(
      await page.evaluate(`record(...${JSON.stringify([scenario, subject])}).then(JSON.stringify)`),
    );
  };
}
