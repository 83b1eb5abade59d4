import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { npmInstall, pack } from '../package/support/pack.js';

/** Runs once before the tests. Every site in the tests' folder then finds the packed build, as an app would. */
export default async function installPacked({ config: { root } }: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'spark-scroll-'));
  try {
    rmSync(join(root, 'node_modules/spark-scroll-react'), { recursive: true, force: true });
    await npmInstall(['--no-save', '--ignore-scripts', (await pack(folder)).tarball], root);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
