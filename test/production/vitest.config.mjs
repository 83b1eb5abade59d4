import { dirname, join, relative, resolve } from 'node:path';
import { defineConfig, mergeConfig } from 'vitest/config';
import { builtAliases } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { browserProject, chromium, QUIET } from '../../vitest.config.mjs';

// Vite reads this to choose the builds of React and of the library, and the form of JSX.
process.env.NODE_ENV = 'production';

/**
 * Some tests import a module that no entry exports. They get the built one too.
 * @type {import('vite').Plugin}
 */
const builtModules = {
  name: 'built-modules',
  enforce: 'pre',
  resolveId(id, importer) {
    if (!importer || !id.startsWith('.')) return;
    const file = relative(root, resolve(dirname(importer), id));
    if (/^(src|animators)[/\\]/.test(file)) return this.resolve(join(root, 'dist/esm', file));
  },
};

const project = mergeConfig(browserProject('production', 19, 'chromium', chromium()), {
  plugins: [builtModules],
  test: { env: { BUILD: 'production' }, include: ['test/production/*.test.tsx'] },
});
project.resolve.alias = builtAliases;
project.test.setupFiles.unshift('test/production/act.ts');

export default defineConfig({ root, test: { ...QUIET, projects: [project] } });
