import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * The source file of each entry point, by its import path.
 * @type {Record<string, string>}
 */
export const entries = {
  'spark-scroll-react': 'src/index.ts',
  'spark-scroll-react/gsap': 'src/gsap.ts',
  'spark-scroll-react/rekapi': 'src/rekapi.ts',
  'spark-scroll-react/anime': 'src/anime.ts',
  'spark-scroll-react/track': 'src/track/index.ts',
  'spark-scroll-react/track/tracking-formulas': 'src/track/tracking-formulas.ts',
  'spark-scroll-react/enhancer': 'src/enhancer/index.ts',
  'spark-scroll-react/play': 'src/play/index.ts',
  'spark-scroll-react/effects': 'src/effects/index.ts',
};

/** Stands in for the main entry in React Server Components. */
export const serverEntry = 'src/server.ts';

/**
 * Vite aliases that let tests and examples import the source by its public names.
 * @type {{ find: RegExp, replacement: string }[]}
 */
export const sourceAliases = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(root, file),
}));
