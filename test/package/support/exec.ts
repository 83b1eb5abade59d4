import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from '../../../scripts/run.mjs';

/** What a user's shell would have: no trace of the npm script and the test run that started us. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|npm_config_local_prefix)$/.test(name),
  ),
);

/** Runs a command and gives its output. If it fails, the error has all that it printed. */
export async function exec(command: string, args: string[], cwd = root, variables = {}) {
  try {
    const env = { ...userEnvironment, ...variables };
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (cause: any) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}
