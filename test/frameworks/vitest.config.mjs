import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  test: {
    name: 'frameworks',
    include: ['*.test.ts'],
    globalSetup: ['../next/install-packed.ts'],
    // A bundler takes every core.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
