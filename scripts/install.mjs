import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

/**
 * Installs a folder's locked dependencies, unless they are all there already.
 * @param {string} [folder] Relative to the repository.
 * @returns {void}
 */
export function install(folder = '.') {
  const directory = join(root, folder);
  const present = packagesIn(join(directory, 'node_modules/.package-lock.json'));
  const complete = Object.entries(packagesIn(join(directory, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
  if (complete) return;
  console.log(`Installing the dependencies in ${directory}`);
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], directory);
}
