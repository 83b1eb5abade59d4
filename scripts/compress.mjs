// Steps that make an app's bundle smaller, and that its own minifier does not take. Names and layout stay readable.
import { minifySync } from 'rolldown/utils';
import ts from 'typescript';
import { withCallsInPlace } from './calls-in-place.mjs';
import { replaceNodes, walk } from './shorten/syntax.mjs';

/** @type {(code: string) => ts.SourceFile} */
const parse = (code) => ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);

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
  parse(code)
    .statements.map((node) => {
      const isPlain = ts.isFunctionDeclaration(node) && !node.modifiers && !node.asteriskToken;
      if (!isPlain || needsOwnScope(node)) return node.getFullText();
      const parameters = node.parameters.map((parameter) => parameter.getText()).join(', ');
      return `const ${node.name?.text} = (${parameters}) => ${node.body?.getText()};`;
    })
    .join('\n');

/**
 * The fields of a class that have no value of their own, and that its constructor always sets.
 * @param {ts.ClassLikeDeclaration} node
 * @returns {ts.ClassElement[]}
 */
function fieldsSetLater({ members }) {
  const statements = members.find(ts.isConstructorDeclaration)?.body?.statements ?? [];
  return members
    .filter(ts.isPropertyDeclaration)
    .filter(
      ({ name, initializer }) =>
        !initializer &&
        statements.some((statement) => statement.getText().startsWith(`this.${name.getText()} = `)),
    );
}

/**
 * Leaves out the declarations of those fields, which only the types need.
 * @param {string} code
 * @returns {string}
 */
function withoutBareFields(code) {
  /** @type {ts.Node[]} */
  const fields = [];
  walk(parse(code), (node) => ts.isClassLike(node) && fields.push(...fieldsSetLater(node)));
  const edits = fields.map((node) => ({ node, text: '' }));
  return replaceNodes(code, edits);
}

/**
 * A list of words, or a pattern that keeps no position. Making one anew for each use changes nothing.
 * @type {(node: ts.Expression) => boolean}
 */
const isFixedLiteral = (node) =>
  ts.isArrayLiteralExpression(node)
    ? node.elements.length > 0 && node.elements.every(ts.isStringLiteral)
    : ts.isRegularExpressionLiteral(node) && /\/i?$/.test(node.text);

/** @type {(node: ts.Node) => boolean} */
const isRead = ({ parent, pos }) =>
  ts.isCallExpression(parent) || (ts.isPropertyAccessExpression(parent) && parent.expression.pos === pos);

/**
 * Writes such a literal in the one place where its module reads it. The minifier then drops the constant.
 * @param {string} code
 * @returns {string}
 */
function withLiteralsInPlace(code) {
  const module = parse(code);
  /** @type {ts.Identifier[]} */
  const names = [];
  walk(module, (node) => ts.isIdentifier(node) && names.push(node));
  const edits = module.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .flatMap(({ name, initializer }) => {
      const [use, ...others] = names.filter((other) => other !== name && other.text === name.getText());
      const fits = use && !others.length && isRead(use) && initializer && isFixedLiteral(initializer);
      return fits ? { node: use, text: initializer.getText() } : [];
    });
  return replaceNodes(code, edits);
}

/** @type {(fileName: string, code: string) => string} */
function compressOnce(fileName, code) {
  const result = minifySync(fileName, withCallsInPlace(code), {
    module: true,
    mangle: false,
    compress: { target: 'es2022' },
    codegen: { removeWhitespace: false },
  });
  if (result.errors[0]) throw new Error(`${fileName}: ${result.errors[0].message}`);
  return result.code;
}

/**
 * For the ES modules. Compressing one by itself puts its constants in place, which a bundler's minifier leaves undone.
 * @type {import('rolldown').Plugin}
 */
export const compress = {
  name: 'compress',
  renderChunk(code, { fileName }) {
    // Compressing drops the pure annotations, by which an app leaves out the ready-made exports that it does not use.
    if (fileName.endsWith('entries/ready-made.js')) return null;
    const plain = toArrows(withLiteralsInPlace(withoutBareFields(code)));
    // The first round makes single expressions of more functions, which the second can then put in place.
    return compressOnce(fileName, compressOnce(fileName, plain));
  },
};
