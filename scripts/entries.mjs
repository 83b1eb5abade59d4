import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * The source file of each entry point, by its import path.
 * @type {Record<string, string>}
 */
export const entries = {
  'spark-scroll-react': 'src/entries/index.ts',
  'spark-scroll-react/css': 'src/entries/css.ts',
  'spark-scroll-react/gsap': 'src/entries/gsap.ts',
  'spark-scroll-react/rekapi': 'src/entries/rekapi.ts',
  'spark-scroll-react/anime': 'src/entries/anime.ts',
  'spark-scroll-react/track': 'src/entries/track.ts',
  'spark-scroll-react/track/tracking-formulas': 'src/entries/tracking-formulas.ts',
  'spark-scroll-react/enhancer': 'src/entries/enhancer.ts',
  'spark-scroll-react/play': 'src/entries/play.ts',
  'spark-scroll-react/effects': 'src/entries/effects.ts',
  'spark-scroll-react/inspector': 'src/entries/inspector.ts',
};

/** Stands in for the main entry in React Server Components. */
export const serverEntry = 'src/entries/server.ts';

/** Does the same for `/css`. */
export const cssServerEntry = 'src/entries/css-server.ts';

/** The Vite plugin. It runs in Node, and is no part of any app's bundle. */
export const viteEntry = 'src/entries/vite.ts';

/** What the Vite plugin has the browser load. It finds these by their paths, and apps cannot import them. */
export const viteBrowserEntries = ['src/entries/css-precompiled.ts', 'src/entries/vite-client.ts'];

/**
 * Vite aliases that send the public names to the ES module build.
 * @type {{ find: RegExp, replacement: string }[]}
 */
export const builtAliases = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(root, 'dist/esm', file.replace(/\.ts$/, '.js')),
}));

/**
 * Vite aliases that let tests and examples import the source by its public names.
 * @type {{ find: RegExp, replacement: string }[]}
 */
export const sourceAliases = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(root, file),
}));
