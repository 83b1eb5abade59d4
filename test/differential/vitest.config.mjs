import { defineConfig } from 'vitest/config';
import { root } from '../../scripts/run.mjs';

export default defineConfig({
  root,
  test: {
    name: 'differential',
    include: ['test/differential/*.test.ts'],
    hookTimeout: 300_000,
    slowTestThreshold: 60_000,
  },
});
