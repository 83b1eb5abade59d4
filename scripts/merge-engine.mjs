// Every app that has the scroll engine has all of it, so it ships as one module. Compressing then sees it whole.
import { dirname, join, relative, sep } from 'node:path';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { root } from './run.mjs';
import { isOurs } from './shorten/syntax.mjs';

/** What the merged module is written as. */
const ENGINE = join(root, 'src/scroll/engine.ts');
const LIST = '\0members';

const MEMBERS = /^src\/(scroll\/|react\/(create-spark|use-item)\.ts)/;

/** A bundler drops these from a production build, or from an app without pins or hooks. */
const OPTIONAL = /\/(development\/|pin-range\.ts|progress-store\.ts)/;

/** @type {(file: string) => boolean} */
function isMember(file) {
  const path = relative(root, file).replaceAll(sep, '/');
  return MEMBERS.test(path) && !OPTIONAL.test(path);
}

/**
 * A statement that exports each value that this file imports from a member.
 * @param {ts.SourceFile} file
 * @returns {string[]}
 */
const exportsFor = ({ fileName, statements }) =>
  statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const from = join(dirname(fileName), moduleSpecifier.getText().slice(1, -1).replace(/\.js$/, '.ts'));
    if (!isMember(from) || !importClause || importClause.isTypeOnly) return [];
    return /** @type {ts.NamedImports} */ (importClause.namedBindings).elements
      .filter((element) => !element.isTypeOnly)
      .map(
        ({ name, propertyName = name }) => `export { ${propertyName.text} } from ${JSON.stringify(from)};`,
      );
  });

/**
 * The members as one module, which exports what other files need of them. Its imports are absolute paths.
 * @param {readonly ts.SourceFile[]} files
 * @param {import('rolldown').Plugin} loader
 * @returns {Promise<string>}
 */
async function merge(files, loader) {
  const others = files.filter((file) => isOurs(file) && !isMember(file.fileName));
  const list = [...new Set(others.flatMap(exportsFor))].sort().join('\n');
  const bundle = await rolldown({
    cwd: root,
    input: LIST,
    plugins: [
      {
        name: 'members',
        async resolveId(id, importer) {
          if (id === LIST || importer === LIST) return id;
          const file = id.startsWith('.') ? ((await this.resolve(id, importer))?.id ?? id) : id;
          return { id: file, external: !isMember(file) && 'absolute' };
        },
        load: (id) => (id === LIST ? list : null),
      },
      loader,
    ],
    makeAbsoluteExternalsRelative: false,
    platform: 'neutral',
    transform: { target: 'es2022' },
  });
  const { output } = await bundle.generate({ format: 'esm' });
  await bundle.close();
  return output[0].code;
}

/**
 * A plugin that sends every import of a member to the merged module. It has to come before `loader`.
 * @param {ts.Program} program
 * @param {import('rolldown').Plugin} loader Gives their text.
 * @returns {Promise<import('rolldown').Plugin>}
 */
export async function mergeEngine(program, loader) {
  const code = await merge(program.getSourceFiles(), loader);
  return {
    name: 'merge-engine',
    async resolveId(id, importer) {
      const resolved = await this.resolve(id, importer);
      return resolved && isMember(resolved.id) ? this.resolve(ENGINE) : resolved;
    },
    load: (id) => (id === ENGINE ? code : null),
  };
}
