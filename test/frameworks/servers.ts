import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serve } from '../next/servers.js';
import { userEnvironment } from '../package/support/exec.js';

/** Builds a site of this folder for production, and serves it. `output` is all that the build printed. */
export async function buildAndServe(name: string, build: string[], start: string[]) {
  const cwd = join(import.meta.dirname, name);
  const env = { ...userEnvironment, ASTRO_TELEMETRY_DISABLED: '1' };
  const { stdout, stderr } = await promisify(execFile)('node', build, { cwd, env });
  return { ...(await serve(cwd, start)), output: stdout + stderr };
}
