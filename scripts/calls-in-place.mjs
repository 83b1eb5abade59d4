// The source has many small named functions. A minifier keeps each, with its name, even if one place calls it.
import ts from 'typescript';
import { replaceNodes, walk } from './shorten/syntax.mjs';

/**
 * @typedef {object} Module
 * @property {ts.SourceFile} file
 * @property {(name: string, place: ts.Node) => ts.Declaration | undefined} lookUp What a name means in a place.
 * @property {ts.Identifier[]} variables Every mention of one.
 * @property {Set<ts.Declaration | undefined>} assigned The variables that can change.
 *
 * @typedef {{ node: ts.Node, text: string }} Edit
 */

/** @type {(outer: ts.Node, inner: ts.Node) => boolean} */
const contains = (outer, inner) => outer.pos <= inner.pos && inner.end <= outer.end;

/** @type {(node: ts.Identifier) => boolean} */
function namesProperty(node) {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const kinds = [ts.isPropertyAccessExpression, ts.isPropertyAssignment, ts.isClassElement];
  return kinds.some((is) => is(parent)) && /** @type {ts.NamedDeclaration} */ (parent).name === node;
}

/** @type {(node: ts.Node) => ts.Node | undefined} What it assigns to, if anything. */
function targetOf(node) {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined;
  const isLoop = ts.isForOfStatement(node) || ts.isForInStatement(node);
  return isLoop && !ts.isVariableDeclarationList(node.initializer) ? node.initializer : undefined;
}

/** @type {(code: string) => Module} */
function readModule(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  /** @type {Module['lookUp']} */
  const lookUp = (name, place) =>
    checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true)?.declarations?.[0];

  /** @type {ts.Identifier[]} */
  const variables = [];
  /** @type {ts.Node[]} */
  const targets = [];
  walk(file, (node) => {
    if (ts.isIdentifier(node) && !namesProperty(node)) variables.push(node);
    const target = targetOf(node);
    if (target && !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
      targets.push(target);
  });
  const changed = variables.filter((name) => targets.some((target) => contains(target, name)));
  return { file, lookUp, variables, assigned: new Set(changed.map((name) => lookUp(name.text, name))) };
}

/** @type {(node: ts.Node) => boolean} */
const returns = (node) =>
  ts.isReturnStatement(node) || (!ts.isFunctionLike(node) && !!ts.forEachChild(node, returns));

/** @type {(module: Module, arrow: ts.ArrowFunction, call: ts.CallExpression) => boolean} */
function passesOnlyConstants({ lookUp, assigned }, { parameters }, call) {
  return (
    parameters.length === call.arguments.length &&
    parameters.every(
      (one) => ts.isIdentifier(one.name) && !one.initializer && !one.dotDotDotToken && !assigned.has(one),
    ) &&
    call.arguments.every((argument) => {
      const declaration = ts.isIdentifier(argument) && lookUp(argument.text, call);
      // Another module can change what is imported.
      return !!declaration && !assigned.has(declaration) && !ts.isImportSpecifier(declaration);
    })
  );
}

/**
 * A function's body with the arguments in place of the parameters. Undefined if a name would change its meaning.
 * @type {(module: Module, arrow: ts.ArrowFunction, call: ts.CallExpression) => string | undefined}
 */
function bodyAt({ file, lookUp, variables }, { body, parameters }, call) {
  /** @type {Edit[]} */
  const edits = [];
  for (const name of variables.filter((one) => contains(body, one))) {
    const declaration = lookUp(name.text, name);
    if (declaration && contains(body, declaration)) continue;
    const argument =
      call.arguments[parameters.findIndex((parameter) => parameter === declaration)]?.getText();
    if (!argument) {
      if (lookUp(name.text, call) !== declaration) return undefined;
      continue;
    }
    const namesake = lookUp(argument, name);
    if (namesake && contains(body, namesake)) return undefined;
    const label = ts.isShorthandPropertyAssignment(name.parent) ? `${name.text}: ` : '';
    edits.push({ node: name, text: label + argument });
  }
  return replaceNodes(file.text.slice(0, body.end), edits).slice(body.getStart());
}

/**
 * What moves this function into its one call, if it is one that can be moved.
 * @type {(module: Module, declaration: ts.VariableDeclaration) => Edit[] | undefined}
 */
function editsFor(module, { name, initializer: arrow }) {
  if (!arrow || !ts.isArrowFunction(arrow) || arrow.modifiers) return undefined;
  const [use, ...others] = module.variables.filter((one) => one !== name && one.text === name.getText());
  const call = use?.parent;
  if (!call || others.length || !ts.isCallExpression(call) || call.expression !== use) return undefined;
  if (contains(arrow, call) || !passesOnlyConstants(module, arrow, call)) return undefined;

  const isBlock = ts.isBlock(arrow.body);
  if (isBlock && (!ts.isExpressionStatement(call.parent) || returns(arrow.body))) return undefined;
  const body = bodyAt(module, arrow, call);
  if (!body) return undefined;
  // The minifier drops the constant that is left.
  return [
    { node: arrow, text: '0' },
    isBlock ? { node: call.parent, text: body } : { node: call, text: `(${body})` },
  ];
}

/**
 * Writes each private arrow function that a module calls only once in the place of that call.
 * @param {string} code
 * @returns {string}
 */
export function withCallsInPlace(code) {
  const module = readModule(code);
  const privates = module.file.statements
    .filter(ts.isVariableStatement)
    .filter(({ modifiers }) => !modifiers);
  for (const declaration of privates.flatMap(({ declarationList }) => [...declarationList.declarations])) {
    const edits = editsFor(module, declaration);
    if (edits) return withCallsInPlace(replaceNodes(code, edits));
  }
  return code;
}
