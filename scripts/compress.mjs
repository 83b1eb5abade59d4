// Steps that make an app's bundle smaller, and that its own minifier does not take. Names and layout stay readable.
import { minifySync } from 'rolldown/utils';
import ts from 'typescript';

/** @type {(node: ts.Node) => boolean} */
const needsOwnScope = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isIdentifier(node) && node.text === 'arguments') ||
  !!ts.forEachChild(node, needsOwnScope);

/**
 * Writes a module's function declarations as arrows. They lose their hoisting, so a module that called one above its
 * declaration while loading would throw. The tests load every entry point.
 * @param {string} code
 * @returns {string}
 */
const toArrows = (code) =>
  ts
    .createSourceFile('module.js', code, ts.ScriptTarget.Latest, true)
    .statements.map((node) => {
      const isPlain = ts.isFunctionDeclaration(node) && !node.modifiers && !node.asteriskToken;
      if (!isPlain || needsOwnScope(node)) return node.getFullText();
      const parameters = node.parameters.map((parameter) => parameter.getText()).join(', ');
      return `const ${node.name?.text} = (${parameters}) => ${node.body?.getText()};`;
    })
    .join('\n');

/**
 * For the ES modules. Compressing one by itself puts its constants in place, which a bundler's minifier leaves undone.
 * @type {import('rolldown').Plugin}
 */
export const compress = {
  name: 'compress',
  renderChunk(code, { fileName }) {
    const options = {
      module: true,
      mangle: false,
      compress: { target: 'es2022' },
      codegen: { removeWhitespace: false },
    };
    const result = minifySync(fileName, toArrows(code), options);
    if (result.errors[0]) throw new Error(`${fileName}: ${result.errors[0].message}`);
    return result.code;
  },
};
