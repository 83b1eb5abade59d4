import ts from 'typescript';

/** @type {(node: ts.Node) => boolean} */
export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/** @type {(symbol: ts.Symbol | undefined) => boolean} */
export const isOurSymbol = (symbol) => !!symbol?.declarations?.length && symbol.declarations.every(isOurs);

/** @type {(node: ts.Node, visit: (node: ts.Node) => void) => void} */
export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** @type {(node: ts.Node) => ts.PropertyName | undefined} */
const memberName = (node) =>
  ts.isObjectLiteralElement(node) || ts.isClassElement(node) || ts.isTypeElement(node)
    ? node.name
    : undefined;

/**
 * Whether this declares a property by a plain name, which is the only kind that can be rewritten.
 * @param {ts.Node} node
 * @returns {node is ts.Declaration & { name: ts.Identifier }}
 */
export const isMember = (node) => memberName(node)?.kind === ts.SyntaxKind.Identifier;

/** @type {(node: ts.Node) => boolean} A quoted or computed name might be one of the short ones. */
export function hasOddName(node) {
  const name = memberName(node);
  return !!name && !ts.isMemberName(name);
}

/** @type {(type: ts.Type) => ts.Type[]} */
export const alternatives = (type) => (type.isUnion() ? type.types : [type]);

/** @type {(type: ts.Type, flags: ts.ObjectFlags) => boolean} */
export const isObjectOfKind = (type, flags) =>
  !!(type.flags & ts.TypeFlags.Object && /** @type {ts.ObjectType} */ (type).objectFlags & flags);

/** @type {(type: ts.Type) => type is ts.TypeReference} */
export const isReference = (type) => isObjectOfKind(type, ts.ObjectFlags.Reference);

/** @type {(type: ts.Type) => ts.Signature[]} */
export const signaturesOf = (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()];

export const UNKNOWN = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

/** @type {(type: ts.Type) => boolean} Whether it says nothing of a value's members. */
export const isOpaque = (type) =>
  !!(type.flags & UNKNOWN) ||
  (!!(type.flags & ts.TypeFlags.Object) && !type.getProperties().length && !signaturesOf(type).length);

/** @type {(node: ts.Node) => boolean} */
export const hasMembers = (node) =>
  [
    ts.isObjectLiteralExpression,
    ts.isClassDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeLiteralNode,
    ts.isIntersectionTypeNode,
    ts.isUnionTypeNode,
  ].some((is) => is(node));

/**
 * Puts new text in the place of some nodes of a file.
 * @param {string} code
 * @param {{ node: ts.Node, text: string }[]} edits
 * @returns {string}
 */
export const replaceNodes = (code, edits) =>
  edits
    // From the end backwards, so that no edit moves the place of the next.
    .toSorted((a, b) => b.node.end - a.node.end)
    .reduce(
      (result, { node, text }) => result.slice(0, node.getStart()) + text + result.slice(node.end),
      code,
    );
