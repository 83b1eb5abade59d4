import { FIT_MEMBERS, MATCH_KINDS } from '../values/kinds.js';

/** A node of an ESTree, as acorn and Vite's parser give it. Offsets count UTF-16 code units. */
export interface SourceNode {
  type: string;
  start: number;
  end: number;
}

export interface PropertyNode extends SourceNode {
  type: 'Property';
  key: SourceNode;
  value: SourceNode;
  computed: boolean;
  shorthand: boolean;
}

/** The members that are read of each kind of node. */
interface Nodes {
  Property: PropertyNode;
  ObjectExpression: { properties: SourceNode[] };
  ArrayExpression: { elements: (SourceNode | null)[] };
  CallExpression: { callee: SourceNode; arguments: SourceNode[] };
  SpreadElement: { argument: SourceNode };
  Identifier: { name: string };
  Literal: { value: unknown };
  TemplateLiteral: { expressions: SourceNode[] };
  UnaryExpression: { operator: string; argument: SourceNode };
}

export type NodeOf<Type extends keyof Nodes> = SourceNode & Nodes[Type];

export const is = <Type extends keyof Nodes>(node: SourceNode, type: Type): node is NodeOf<Type> =>
  node.type === type;

const WRAPPERS = [
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
];

/** The expression inside any parentheses, `as const` and `satisfies`. */
export const unwrap = (node: SourceNode): SourceNode =>
  WRAPPERS.includes(node.type) ? unwrap((node as SourceNode & { expression: SourceNode }).expression) : node;

/** Undefined for a spread, and for a key that only running the code would tell. */
export function nameOf(member: SourceNode): string | undefined {
  if (!is(member, 'Property')) return;
  const { key, computed } = member;
  if (is(key, 'Literal')) return String(key.value);
  if (!computed && is(key, 'Identifier')) return key.name;
}

export const isUndefined = (node: SourceNode): boolean => is(node, 'Identifier') && node.name === 'undefined';

/** The name of the function that a node calls, if that is one of `helpers`. */
function helperOf(node: SourceNode, helpers: readonly string[]): string | undefined {
  if (is(node, 'CallExpression') && is(node.callee, 'Identifier') && helpers.includes(node.callee.name))
    return node.callee.name;
}

/** Whether a member is a spread or has a computed key, and so may give a property of this name. */
export function mayGive(member: SourceNode, name: string, helpers: readonly string[]): boolean {
  const isFit = is(member, 'SpreadElement') && helperOf(unwrap(member.argument), helpers) === 'fit';
  return isFit ? FIT_MEMBERS.includes(name) : nameOf(member) === undefined;
}

/** Whether it is data all through, so that no code is lost with it. Calls of `each`, `spread` and `random` count as data. */
export function isLiteral(wrapped: SourceNode, helpers: readonly string[]): boolean {
  const node = unwrap(wrapped);
  const isData = (part: SourceNode | null): boolean => !part || isLiteral(part, helpers);
  if (is(node, 'CallExpression'))
    return MATCH_KINDS.includes(helperOf(node, helpers) ?? '') && node.arguments.every(isData);
  if (is(node, 'ObjectExpression'))
    return node.properties.every(
      (member) => is(member, 'Property') && nameOf(member) !== undefined && isData(member.value),
    );
  if (is(node, 'ArrayExpression')) return node.elements.every(isData);
  if (is(node, 'UnaryExpression')) return ['-', '+'].includes(node.operator) && isData(node.argument);
  if (is(node, 'TemplateLiteral')) return !node.expressions.length;
  return is(node, 'Literal') || isUndefined(node);
}
