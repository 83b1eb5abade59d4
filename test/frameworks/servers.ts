import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serve } from '../next/servers.js';
import { userEnvironment } from '../package/support/exec.js';

/** What `chosen-plugin.mjs` makes of the Vite plugin. */
export type PluginChoice = 'off' | 'on' | 'strict';

/** Builds a site of this folder for production, and serves it. `output` is all that the build printed. */
export async function buildAndServe(name: string, build: string[], start: string[], plugin: PluginChoice) {
  const cwd = join(import.meta.dirname, name);
  const env = { ...userEnvironment, ASTRO_TELEMETRY_DISABLED: '1', SPARK_PLUGIN: plugin };
  const { stdout, stderr } = await promisify(execFile)('node', build, { cwd, env });
  return { ...(await serve(cwd, start)), output: stdout + stderr };
}
