import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/** The commit of each release, oldest first. */
export const RELEASES = ['cc3e148', 'afe60d5', '67e7591'];

export const LAST_RELEASE = /** @type {string} */ (RELEASES.at(-1));

/**
 * Runs `make` unless it has run to its end before.
 * @param {string} stamp The file that says so.
 * @param {() => void} make
 * @returns {void}
 */
function once(stamp, make) {
  if (existsSync(stamp)) return;
  make();
  writeFileSync(stamp, '');
}

/**
 * Takes the files of a release out of the repository's history.
 * @param {string} commit
 * @returns {string} Their folder.
 */
export function checkOutRelease(commit) {
  const folder = join(root, '.releases', commit);
  once(join(folder, '.checked-out'), () => {
    if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) {
      throw new Error(
        `Release ${commit} is not in this checkout's git history, so nothing can be compared with it. ` +
          'In a shallow clone, run `git fetch --unshallow`. A downloaded archive has no history: clone the repository. ' +
          'If the history has been rewritten, put the new commits into scripts/releases.mjs.',
      );
    }
    const input = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity });
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  });
  return folder;
}

/**
 * Builds a release by its own build script.
 * @param {string} commit
 * @returns {string} Its folder.
 */
export function buildRelease(commit) {
  const folder = checkOutRelease(commit);
  once(join(folder, '.built'), () => execFileSync('node', ['scripts/build.mjs'], { cwd: folder }));
  return folder;
}
