import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LAST_RELEASE } from '../../scripts/releases.mjs';
import { root } from '../../scripts/run.mjs';

/** The commit of the release that no figure may fall behind. */
export const RELEASE = LAST_RELEASE;

export const releaseRoot = join(tmpdir(), `spark-scroll-react-${RELEASE}`);

/**
 * Builds the release out of the repository's history, once. Returns false, and says why, where that cannot be done.
 * @returns {boolean}
 */
export function buildRelease() {
  const stamp = join(releaseRoot, 'built');
  if (existsSync(stamp)) return true;
  try {
    const input = execFileSync('git', ['archive', RELEASE], { cwd: root, maxBuffer: Infinity });
    rmSync(releaseRoot, { recursive: true, force: true });
    mkdirSync(releaseRoot);
    execFileSync('tar', ['-x'], { cwd: releaseRoot, input });
    symlinkSync(join(root, 'node_modules'), join(releaseRoot, 'node_modules'), 'junction');
    execFileSync('node', ['scripts/build.mjs'], { cwd: releaseRoot });
    writeFileSync(stamp, '');
    return true;
  } catch (error) {
    console.error(`Release ${RELEASE} is left out, since it could not be built: ${error}`);
    return false;
  }
}
