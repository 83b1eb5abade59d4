import type { ESTree } from 'vite';
import { importedBy } from '../source/bindings.js';
import type { SourceModule } from '../source/module.js';
import type { Node, Tree } from '../source/tree.js';
import { COMPILING, CSS_ENTRY } from './names.js';

/** Whether an identifier only spells a name here, or stands in a type. */
function isNoValue(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node)!;
  if (/^(Import\w*Specifier|TS(TypeQuery|TypeReference|QualifiedName))$/.test(parent.type)) return true;
  if (parent.type === 'ExportSpecifier')
    return parent.local !== node || !!(tree.parentOf(parent) as ESTree.ExportNamedDeclaration).source;
  if ('computed' in parent && parent.computed) return false;
  if (parent.type === 'MemberExpression') return parent.property === node;
  return 'key' in parent && parent.key === node && !('value' in parent && parent.value === node);
}

/** Whether the entry's name stands here in a re-export, `import()` or `require()` that may bring a component. */
function passesComponentsOn(name: Node, tree: Tree): boolean {
  const parent = tree.parentOf(name)!;
  if (parent.type === 'ExportAllDeclaration') return parent.exportKind !== 'type';
  if (parent.type !== 'ExportNamedDeclaration') return /^(Import|Call)Expression$/.test(parent.type);
  return parent.specifiers.some(({ local }) => local.type !== 'Identifier' || COMPILING.includes(local.name));
}

/** The places where a component of `/css` is anything but the name of a JSX tag. Any props may reach it from there. */
export function otherUses({ tree, resolve }: SourceModule): Node[] {
  return tree.nodes.filter((node) => {
    if (node.type === 'Literal') return node.value === CSS_ENTRY && passesComponentsOn(node, tree);
    if (node.type === 'TemplateLiteral')
      return node.quasis[0]!.value.cooked === CSS_ENTRY && passesComponentsOn(node, tree);
    if (node.type !== 'Identifier') return false;
    const parent = tree.parentOf(node)!;
    const imported = isNoValue(node, tree) ? undefined : importedBy(node, resolve);
    if (imported?.source !== CSS_ENTRY) return false;
    const { name } = (imported.name === '*' && importedBy(parent, resolve)) || imported;
    return name === '*' || COMPILING.includes(name);
  });
}
