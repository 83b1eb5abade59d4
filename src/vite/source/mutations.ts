import type { Binding } from './bindings.js';
import type { SourceModule } from './module.js';
import { unwrap, type Node } from './tree.js';

const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const MUTATING_FUNCTION = /^(assign|set|defineProperty|defineProperties|deleteProperty)$/;

/** The expression whose object a node changes, if it changes one. */
function mutatedBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'UpdateExpression') return node.argument;
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return node.argument;
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
  const { object, property } = node.callee;
  if (property.type !== 'Identifier') return;
  if (MUTATING_METHOD.test(property.name)) return object;
  const isBuiltIn = object.type === 'Identifier' && ['Object', 'Reflect'].includes(object.name);
  return isBuiltIn && MUTATING_FUNCTION.test(property.name) ? node.arguments[0] : undefined;
}

/** The constants whose objects the module changes in plain sight. `src/css/precompiled.ts` catches other changes. */
export function mutatedBindings({ tree, resolve }: SourceModule): Set<Binding> {
  const mutated = new Set<Binding>();

  function mark(wrapped: Node): void {
    const node = unwrap(wrapped);
    if (node.type === 'MemberExpression') return mark(node.object);
    const binding = node.type === 'Identifier' ? resolve(node) : undefined;
    if (binding?.kind !== 'const' || mutated.has(binding)) return;
    mutated.add(binding);
    // It may be another name for a part of another constant.
    mark(binding.init);
  }

  for (const target of tree.nodes.map(mutatedBy)) if (target) mark(target);
  return mutated;
}
