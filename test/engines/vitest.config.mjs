import { defineConfig } from 'vitest/config';
import { root } from '../../scripts/run.mjs';
import { browserProject, QUIET } from '../../vitest.config.mjs';
import { launchFirefox } from './firefox.mjs';
import { provider } from './provider.mjs';
import { launchWebKit } from './webkit.mjs';

const CHROMIUM_ONLY = '**/*.chromium.test.{ts,tsx}';

/** WebKit crashes on a view transition unless it composites. */
const COMPOSITED = 'test/browser/**/view-transition*.test.{ts,tsx}';

const engine = (name, launch, groupOrder, files = {}) =>
  browserProject(name, 19, name, provider(name, launch), {
    exclude: [CHROMIUM_ONLY],
    maxWorkers: 2,
    sequence: { groupOrder },
    ...files,
  });

export default defineConfig({
  root,
  test: {
    ...QUIET,
    browser: { connectTimeout: 180_000 },
    projects: [
      engine('firefox', launchFirefox, 1),
      engine('webkit', launchWebKit, 2, { exclude: [CHROMIUM_ONLY, COMPOSITED] }),
      engine('webkit-composited', () => launchWebKit({ compositing: true }), 3, { include: [COMPOSITED] }),
    ],
  },
});
