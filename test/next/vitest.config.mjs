import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  test: {
    name: 'next',
    include: ['*.test.ts'],
    globalSetup: ['install-packed.ts'],
    // A bundler takes every core.
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
