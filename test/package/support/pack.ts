import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { exec } from './exec.js';

/** A folder outside the checkout, which lasts as long as the calling suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'spark-scroll-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the present build into `folder`. */
export async function pack(folder: string) {
  const report = await exec('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', folder]);
  const [{ filename, files }] = Object.values<any>(JSON.parse(report));
  return { tarball: join(folder, filename), files: files.map(({ path }: any) => path) as string[] };
}

export const npmInstall = (args: string[], cwd: string) =>
  exec('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args], cwd);
