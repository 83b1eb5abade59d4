import type { ESTree } from 'vite';
import type { Node, Tree } from './tree.js';

/** An export of another module. The name `*` stands for all of them. */
export interface Imported {
  source: string;
  name: string;
}

/** What a name was declared as. */
export type Binding =
  | { kind: 'const'; init: Node }
  | { kind: 'import'; imported: Imported }
  | { kind: 'function' }
  | { kind: 'variable' };

/** Finds the declaration that a name refers to at its place. Undefined for a global. */
export type Resolver = (name: Node & { name: string }) => Binding | undefined;

const FUNCTION =
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|Program|StaticBlock|TSModuleBlock)$/;
const BLOCK = /^(Block|Switch|For|ForIn|ForOf)Statement$/;

const VARIABLE: Binding = { kind: 'variable' };

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

function importedName(specifier: ESTree.ImportDeclarationSpecifier): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type === 'ImportNamespaceSpecifier') return '*';
  return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
}

export function resolverOf(tree: Tree): Resolver {
  const scopes = new Map<Node, Map<string, Binding>>();
  const functionAround = (node: Node): Node =>
    tree.ancestorsOf(node).find(({ type }) => FUNCTION.test(type))!;
  const blockAround = (node: Node): Node =>
    tree.ancestorsOf(node).find(({ type }) => FUNCTION.test(type) || BLOCK.test(type))!;

  function declare(scope: Node, pattern: Node | null | undefined, binding: Binding = VARIABLE): void {
    if (!scopes.has(scope)) scopes.set(scope, new Map());
    for (const name of namesIn(pattern)) scopes.get(scope)!.set(name, binding);
  }

  for (const node of tree.nodes) {
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const imported = { source: node.source.value, name: importedName(specifier) };
          declare(blockAround(node), specifier.local, { kind: 'import', imported });
        }
        break;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const isConstant = node.kind === 'const' && id.type === 'Identifier' && init;
          const scope = node.kind === 'var' ? functionAround(node) : blockAround(node);
          declare(scope, id, isConstant ? { kind: 'const', init } : VARIABLE);
        }
        break;
      case 'FunctionDeclaration':
        declare(blockAround(node), node.id, { kind: 'function' });
        node.params.forEach((parameter) => declare(node, parameter));
        break;
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        [node.id, ...node.params].forEach((name) => declare(node, name));
        break;
      case 'ClassExpression':
        declare(node, node.id);
        break;
      case 'CatchClause':
        declare(node, node.param);
        break;
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(blockAround(node), node.id);
    }
  }

  return (reference) =>
    tree
      .ancestorsOf(reference)
      .map((scope) => scopes.get(scope)?.get(reference.name))
      .find(Boolean);
}

/** The export that an expression or a tag names, as `fadeIn` and `effects.fadeIn` both do. */
export function importedBy(node: Node, resolve: Resolver): Imported | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
    const binding = resolve(node);
    return binding?.kind === 'import' ? binding.imported : undefined;
  }
  if (node.type === 'JSXMemberExpression' || (node.type === 'MemberExpression' && !node.computed)) {
    const whole = importedBy(node.object, resolve);
    return whole?.name === '*' ? { source: whole.source, name: node.property.name } : undefined;
  }
}
