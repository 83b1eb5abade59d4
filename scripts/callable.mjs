// `require('spark-scroll-react/gsap')({ … })` has to be callable. So for each entry with a default export,
// CommonJS gets a function that forwards to it and carries the named exports, and types that say so.
import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { entries } from './entries.mjs';

/**
 * Each export is assigned by name, since that is how Node finds the names in a CommonJS module.
 * @param {string} target
 * @param {import('rolldown').OutputChunk} chunk
 * @returns {string}
 */
const script = (target, { code, exports }) =>
  [
    ...(/^["']use client["']/.test(code) ? ["'use client';"] : []),
    "'use strict';",
    `const entry = require('${target}');`,
    'module.exports = (...args) => entry.default(...args);',
    ...exports.map((name) => `module.exports.${name} = entry.${name};`),
    '',
  ].join('\n');

/**
 * Only a function declaration can merge with a namespace that re-exports both values and types,
 * so the default export's signatures are spelt out.
 * @param {string} target
 * @param {ts.TypeChecker} checker
 * @param {ts.SourceFile} file Holds one import, of `target`.
 * @returns {string}
 */
function declarations(target, checker, file) {
  const { moduleSpecifier } = /** @type {ts.ImportDeclaration} */ (file.statements[0]);
  const entry = /** @type {ts.Symbol} */ (checker.getSymbolAtLocation(moduleSpecifier));
  const main = /** @type {ts.Symbol} */ (checker.tryGetMemberInModuleExports('default', entry));
  const signatures = checker
    .getTypeOfSymbol(main)
    .getCallSignatures()
    .map((signature) => checker.signatureToString(signature, file, ts.TypeFormatFlags.NoTruncation));
  const names = checker.getExportsOfModule(entry).map(({ name }) => name);
  return [
    `import { ${names.map((name) => `${name} as _${name}`).join(', ')} } from '${target}';`,
    ...signatures.map((signature) => `declare function callable${signature};`),
    'declare namespace callable {',
    `  export { ${names.map((name) => `_${name} as ${name}`).join(', ')} };`,
    '}',
    'export = callable;',
    '',
  ].join('\n');
}

/**
 * Writes `NAME.callable.js` and its types beside each entry `NAME.js` that has a default export.
 * @param {string} directory The CommonJS build.
 * @param {import('rolldown').RolldownOutput['output']} output The files of the ES module build.
 * @returns {void}
 */
export function writeCallables(directory, output) {
  const entryFiles = Object.values(entries).map((file) => file.replace(/\.ts$/, '.js'));
  const callables = output
    .filter((file) => file.type === 'chunk')
    .filter(({ fileName, exports }) => entryFiles.includes(fileName) && exports.includes('default'))
    .map((chunk) => ({
      chunk,
      target: `./${posix.basename(chunk.fileName)}`,
      base: join(directory, chunk.fileName.replace(/\.js$/, '.callable')),
    }));

  for (const { chunk, target, base } of callables) {
    writeFileSync(`${base}.js`, script(target, chunk));
    // With nothing in scope here, the checker names each type by an import() that works from this file.
    writeFileSync(`${base}.d.ts`, `import {} from '${target}';\n`);
  }
  const program = ts.createProgram(
    callables.map(({ base }) => `${base}.d.ts`),
    { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
  );
  for (const { target, base } of callables) {
    const file = /** @type {ts.SourceFile} */ (program.getSourceFile(`${base}.d.ts`));
    writeFileSync(file.fileName, declarations(target, program.getTypeChecker(), file));
  }
}
