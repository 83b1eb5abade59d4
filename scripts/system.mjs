import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { run } from './run.mjs';

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
}

/** @returns {boolean} */
export const canInstallDebianPackages = () => process.getuid?.() === 0 && existsSync('/etc/debian_version');

/**
 * @param {string[]} names
 * @returns {void}
 */
export function installDebianPackages(...names) {
  console.log(`Installing Debian's ${names.join(', ')}`);
  process.env.DEBIAN_FRONTEND = 'noninteractive';
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', ...names]);
}

/**
 * The first of these programs that is on PATH. Installs a Debian package if there is none.
 * @param {string[]} names
 * @param {string} debianPackage
 * @returns {string}
 */
export function findOrInstall(names, debianPackage) {
  if (!onPath(...names) && canInstallDebianPackages()) installDebianPackages(debianPackage);
  const program = onPath(...names);
  if (!program)
    throw new Error(`There is no ${names.join(' or ')} on PATH. Debian's package is ${debianPackage}.`);
  return program;
}

/**
 * For servers that cannot choose a port themselves and say which.
 * @returns {Promise<number>}
 */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}
