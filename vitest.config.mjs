import { playwright } from '@vitest/browser-playwright';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/chromium.mjs';
import { sourceAliases } from './scripts/entries.mjs';
import { root } from './scripts/run.mjs';
import { screenshotWindow } from './test/support/screenshot.mjs';
import { secondCopy } from './test/support/second-copy.mjs';
import { tailwindSheets } from './test/support/tailwind.mjs';

const REACT_PACKAGES = ['react', 'react-dom', '@testing-library/react'];

const resolveFor = (react) => ({
  alias: [
    ...sourceAliases,
    ...(react === 18 ? REACT_PACKAGES : []).map((name) => ({
      find: new RegExp(`^${name}(?=/|$)`),
      replacement: join(root, 'test/react18/node_modules', name),
    })),
  ],
});

/** `expect.poll` gives up after a second by default, which a busy machine can overrun. */
const PATIENT = { poll: { timeout: 20_000 } };

const project = (name, react, { env, ...test }) => ({
  resolve: resolveFor(react),
  oxc: { jsx: { runtime: 'automatic' } },
  test: { name, env: { REACT_MAJOR: String(react), ...env }, testTimeout: 30_000, expect: PATIENT, ...test },
});

/** The browser tests, on one version of React, in the browser that `provider` drives. */
export const browserProject = (name, react, browser, provider, test = {}) => ({
  ...project(`${name}-suite`, react, {
    include: ['test/browser/**/*.test.{ts,tsx}'],
    setupFiles: ['test/support/browser-setup.ts'],
    // These tests spend most of their time waiting for frames, so three tabs keep two cores busy.
    maxWorkers: 3,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      commands: { screenshotWindow },
      viewport: { width: 1000, height: 800 },
      provider,
      instances: [{ browser, name }],
    },
    ...test,
  }),
  plugins: [tailwindSheets(), secondCopy()],
  optimizeDeps: {
    // Listed so that Vite never finds one late and reloads the page in mid-test.
    include: [
      ...REACT_PACKAGES,
      ...['react/jsx-runtime', 'react/jsx-dev-runtime', 'react-dom/client', 'react-dom/server'],
      ...['gsap', 'rekapi', 'animejs', 'shifty', 'lenis', 'fast-check'],
    ],
  },
});

export const chromium = () => {
  const launchOptions = chromiumOptions();
  return playwright({
    launchOptions: { ...launchOptions, args: [...launchOptions.args, '--js-flags=--expose-gc'] },
  });
};

/** Groups run one after another, so that no browser has to share the machine. */
const inGroup = (groupOrder) => ({ sequence: { groupOrder } });

/** One line for each file. Many tests give bad input on purpose, so the console shows only for those that fail. */
export const QUIET = { silent: 'passed-only', slowTestThreshold: 20_000 };

export default defineConfig({
  test: {
    ...QUIET,
    projects: [
      project('unit', 19, { include: ['test/unit/**/*.test.{ts,tsx}'] }),
      project('jsdom-19', 19, { include: ['test/jsdom/**/*.test.tsx'], environment: 'jsdom' }),
      project('jsdom-18', 18, { include: ['test/jsdom/**/*.test.tsx'], environment: 'jsdom' }),
      project('happy-dom', 19, {
        include: ['test/jsdom/**/*.test.tsx'],
        // happy-dom's CSS parser refuses `letter-spacing: normal`, whoever writes it.
        exclude: ['test/jsdom/blending.test.tsx'],
        environment: 'happy-dom',
      }),
      browserProject('chromium-19', 19, 'chromium', chromium(), {
        // See test/support/features.ts.
        env: { ISOLATE_FEATURES: 'true' },
        ...inGroup(1),
      }),
      browserProject('chromium-18', 18, 'chromium', chromium(), inGroup(2)),
      project('package', 19, {
        include: ['test/package/**/*.test.ts'],
        globalSetup: ['test/package/support/pack-once.ts'],
        maxWorkers: 2,
        testTimeout: 300_000,
        hookTimeout: 600_000,
        ...inGroup(3),
      }),
    ],
  },
});
