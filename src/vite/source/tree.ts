import type { ESTree } from 'vite';

export type Node = ESTree.Node;

/** A syntax tree that can be read upwards too. */
export interface Tree {
  /** Parents come before their children. */
  nodes: Node[];
  parentOf(node: Node): Node | undefined;
  /** From the parent up to the program. */
  ancestorsOf(node: Node): Node[];
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

const childrenOf = (node: Node): Node[] =>
  Object.entries(node)
    .flatMap(([name, value]: [string, unknown]) => (name === 'parent' ? [] : value))
    .filter(isNode);

export function treeOf(program: ESTree.Program): Tree {
  const parents = new Map<Node, Node | undefined>([[program, undefined]]);
  // A map's iterator also reaches the entries that are added meanwhile.
  for (const node of parents.keys()) for (const child of childrenOf(node)) parents.set(child, node);

  function ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let parent = parents.get(node); parent; parent = parents.get(parent)) ancestors.push(parent);
    return ancestors;
  }
  return { nodes: [...parents.keys()], parentOf: (node) => parents.get(node), ancestorsOf };
}

/** The expression inside any parentheses, `as const`, `satisfies` and JSX braces. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** Counts from 1. */
export const lineOf = (code: string, { start }: Node): number => code.slice(0, start).split('\n').length;

/** A node's source on one line, short enough for a message. */
export function excerpt(code: string, { start, end }: Node): string {
  const text = code.slice(start, end).replace(/\s+/g, ' ');
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
