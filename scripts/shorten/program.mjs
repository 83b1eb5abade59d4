import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../run.mjs';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);

/**
 * @param {string[]} entryFiles
 * @param {Map<string, string>} [texts] What to read in place of the files of these names.
 * @returns {ts.Program}
 */
export function createProgram(entryFiles, texts = new Map()) {
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram(entryFiles, { ...options, types: ['node'] }, host);
}

/** @type {(program: ts.Program) => string[]} */
export const typeErrors = (program) =>
  program.getSemanticDiagnostics().map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(options)));
