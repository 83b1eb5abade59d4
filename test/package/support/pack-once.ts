import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { pack } from './pack.js';

declare module 'vitest' {
  interface ProvidedContext {
    packed: { tarball: string; files: string[] };
  }
}

/** Runs before the tests, since npm 10 builds again as it packs, which would take `dist` from under them. */
export default async function packOnce({ provide }: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'spark-scroll-'));
  provide('packed', await pack(folder));
  return () => rmSync(folder, { recursive: true, force: true });
}
