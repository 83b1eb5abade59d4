import { expect, test } from 'vitest';
import { exec } from './support/exec.js';

test('the signatures of every entry point are those in api/', async () => {
  await expect(exec('node', ['scripts/api-report.mjs', '--check'])).resolves.toBeDefined();
});
