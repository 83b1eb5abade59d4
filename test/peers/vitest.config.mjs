import { playwright } from '@vitest/browser-playwright';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { sourceAliases } from '../../scripts/entries.mjs';
import { root } from '../../scripts/run.mjs';
import { browserProject, QUIET } from '../../vitest.config.mjs';

/** Some of the browser tests, with the packages of a folder here in place of the repository's own. */
function withPeersOf(name, groupOrder, tests) {
  const folder = join(import.meta.dirname, name);
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const provider = playwright({ launchOptions: chromiumOptions() });
  const project = browserProject(name, parseInt(dependencies.react), 'chromium', provider, {
    include: ['test/peers/*.test.tsx', ...tests.map((path) => `test/browser/${path}.test.{ts,tsx}`)],
    provide: { pinned: dependencies },
    sequence: { groupOrder },
  });
  const peers = Object.keys(dependencies).map((peer) => ({
    find: new RegExp(`^${peer}(?=/|$)`),
    replacement: join(folder, 'node_modules', peer),
  }));
  return { ...project, resolve: { alias: [...sourceAliases, ...peers] } };
}

const ON_BOTH = ['animators/in-react', 'react/late-element', 'enhancer/*', 'track/measuring'];

export default defineConfig({
  root,
  test: {
    ...QUIET,
    projects: [
      withPeersOf('lowest', 1, [
        'animators/{contract,gsap}',
        '{react,track}/components',
        'track/manual',
        ...ON_BOTH,
      ]),
      // Without the tests that need React to find an element that has no ref.
      withPeersOf('react-19.0', 2, ON_BOTH),
    ],
  },
});
