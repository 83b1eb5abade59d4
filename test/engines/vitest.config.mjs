import { defineConfig } from 'vitest/config';
import { root } from '../../scripts/run.mjs';
import { browserProject, QUIET } from '../../vitest.config.mjs';
import { launchFirefox } from './firefox.mjs';
import { provider } from './provider.mjs';
import { launchWebKit } from './webkit.mjs';

const engine = (name, launch, groupOrder) =>
  browserProject(name, 19, name, provider(name, launch), {
    exclude: ['**/*.chromium.test.{ts,tsx}'],
    maxWorkers: 2,
    sequence: { groupOrder },
  });

export default defineConfig({
  root,
  test: {
    ...QUIET,
    browser: { connectTimeout: 180_000 },
    projects: [engine('firefox', launchFirefox, 1), engine('webkit', launchWebKit, 2)],
  },
});
