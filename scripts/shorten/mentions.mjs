import ts from 'typescript';
import { alternatives, isMember } from './syntax.mjs';

/**
 * A place where the name of a property is written.
 * @typedef {object} Mention
 * @property {ts.Identifier | ts.StringLiteral} name
 * @property {(ts.Symbol | undefined)[]} symbols What it may refer to. Undefined is for what has no declaration.
 * @property {boolean} [isShorthand] Whether it names a variable too.
 */

/** @type {(node: ts.Node) => ts.TypeNode | undefined} The `T` in `T['name']`, `Pick<T, 'name'>` or `Omit<T, 'name'>`. */
function ownerOfKey({ parent }) {
  const user = ts.isUnionTypeNode(parent) ? parent.parent : parent;
  if (ts.isIndexedAccessTypeNode(user)) return user.objectType;
  const picks = ts.isTypeReferenceNode(user) && ['Pick', 'Omit'].includes(user.typeName.getText());
  return picks ? user.typeArguments?.[0] : undefined;
}

/** @type {(checker: ts.TypeChecker, node: ts.Node) => Mention | undefined} */
export function mentionAt(checker, node) {
  /** @type {(owner: ts.Node, name: Mention['name']) => Mention} */
  const on = (owner, name) => {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)));
    return {
      name,
      symbols: alternatives(type).map((one) => checker.getApparentType(one).getProperty(name.text)),
    };
  };

  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name))
    return on(node.expression, node.name);
  if (isMember(node)) {
    const symbols = [checker.getSymbolAtLocation(node.name)];
    return { name: node.name, symbols, isShorthand: ts.isShorthandPropertyAssignment(node) };
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const name = node.propertyName ?? node.name;
    if (ts.isIdentifier(name)) return { ...on(node.parent, name), isShorthand: !node.propertyName };
  }
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) {
    const owner = ownerOfKey(node);
    if (owner) return on(owner, node.literal);
  }
  return undefined;
}
