import type { ESTree } from 'vite';
import { nameOf } from '../../source-edit/nodes.js';
import type { SourceModule } from '../source/module.js';
import { unwrap, type Node } from '../source/tree.js';

/** Ends the search among constants that are declared as each other. */
const MAX_STEPS = 20;

/** The value of a property of an object literal, unless a later spread or computed key could replace it. */
function propertyIn(object: Node, name: string): Node | undefined {
  if (object.type !== 'ObjectExpression') return;
  const last = object.properties.findLast((member) => [name, undefined].includes(nameOf(member)));
  return last?.type === 'Property' && nameOf(last) === name ? last.value : undefined;
}

/** Follows names such as `RISE` and `timelines.rise` to where their value is written, as far as the module tells. */
function definitionOf(wrapped: Node, module: SourceModule, steps: number = MAX_STEPS): Node {
  const node = unwrap(wrapped);
  if (!steps) return node;
  const follow = (next: Node): Node => definitionOf(next, module, steps - 1);
  if (node.type === 'Identifier') {
    const binding = module.resolve(node);
    return binding?.kind === 'const' ? follow(binding.init) : node;
  }
  if (node.type !== 'MemberExpression' || node.computed) return node;
  const value = propertyIn(follow(node.object), node.property.name);
  return value ? follow(value) : node;
}

export interface WrittenProp {
  value: Node;
  /** Whether a later spread could replace it. */
  isUncertain: boolean;
}

/** Where the value of an element's prop is written. Undefined if the source does not show that it has the prop. */
export function findProp(
  { attributes }: ESTree.JSXOpeningElement,
  name: string,
  module: SourceModule,
): WrittenProp | undefined {
  let isUncertain = false;
  for (const attribute of [...attributes].reverse()) {
    const isSpread = attribute.type === 'JSXSpreadAttribute';
    const value = isSpread
      ? propertyIn(definitionOf(attribute.argument, module), name)
      : attribute.name.name === name && (attribute.value ?? attribute);
    if (value) return { value: definitionOf(value, module), isUncertain };
    isUncertain ||= isSpread;
  }
}
