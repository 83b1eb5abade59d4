import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { root } from '../../scripts/run.mjs';
import { freePort } from '../../scripts/system.mjs';
import { exec, userEnvironment } from '../package/support/exec.js';

// A site is this folder or one below it. One below needs a next.config.mjs that exports this folder's.

export type Bundler = 'turbopack' | 'webpack';

export interface Server {
  url: string;
  stop(): Promise<void>;
}

const NEXT = join(import.meta.dirname, 'node_modules/next/dist/bin/next');
const VITE = join(root, 'node_modules/vite/bin/vite.js');
const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' };

/** Runs a script that takes the host last and then `--port`, or both from its environment, and waits until it answers. */
export async function serve(site: string, args: string[]): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn('node', [...args, '127.0.0.1', '--port', String(port)], {
    cwd: site,
    // `next dev` asks the registry for its latest version. Sent to the server itself, that stays on this machine.
    env: {
      ...userEnvironment,
      ...NO_TELEMETRY,
      HOST: '127.0.0.1',
      PORT: String(port),
      npm_config_registry: `${url}/_next/static/`,
    },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill();
    await exited;
  };
  try {
    await vi.waitFor(() => fetch(url), { timeout: 240_000, interval: 200 });
  } catch (cause) {
    await stop();
    throw new Error(`The server did not answer. It printed:\n${output}`, { cause });
  }
  return { url, stop };
}

const forgetBuild = (site: string) => rmSync(join(site, '.next'), { recursive: true, force: true });

export async function nextBuild(site: string, bundler: Bundler): Promise<void> {
  forgetBuild(site);
  await exec('node', [NEXT, 'build', `--${bundler}`], site, NO_TELEMETRY);
}

/** `next build`, then `next start`. */
export async function nextProduction(site: string, bundler: Bundler): Promise<Server> {
  await nextBuild(site, bundler);
  return serve(site, [NEXT, 'start', '--hostname']);
}

export function nextDevelopment(site: string, bundler: Bundler): Promise<Server> {
  forgetBuild(site);
  return serve(site, [NEXT, 'dev', `--${bundler}`, '--hostname']);
}

// Without --force, Vite would reuse what it bundled of an earlier build with the same version.
export const viteDevelopment = (site: string): Promise<Server> =>
  serve(site, [VITE, '--force', '--strictPort', '--host']);
