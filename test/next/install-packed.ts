import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npmInstall, pack } from '../package/support/pack.js';

/** Runs once before the tests. Every site in this folder then finds the packed build, as an app would. */
export default async function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), 'spark-scroll-'));
  try {
    rmSync(join(import.meta.dirname, 'node_modules/spark-scroll-react'), { recursive: true, force: true });
    await npmInstall(['--no-save', '--ignore-scripts', (await pack(folder)).tarball], import.meta.dirname);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
