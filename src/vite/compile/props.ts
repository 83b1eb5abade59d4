import type { ESTree } from 'vite';
import { NotConstant, type Evaluate } from '../source/evaluate.js';

function valueOf({ value }: ESTree.JSXAttribute, evaluate: Evaluate): unknown {
  // JSX decodes entities and joins lines, and parsers differ in whether they have done so.
  if (value?.type === 'Literal' && /[&\n]/.test(value.raw ?? ''))
    throw new NotConstant(`${value.raw} has an entity or a line break`);
  return value ? evaluate(value) : true;
}

/** The values that an element gives to these props. Throws `NotConstant` if one of them is not known. */
export function constantProps(
  { attributes }: ESTree.JSXOpeningElement,
  names: string[],
  evaluate: Evaluate,
): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  const isOpen = (name: string): boolean => names.includes(name) && !(name in props);
  // The last one to give a prop wins.
  for (const attribute of [...attributes].reverse()) {
    if (attribute.type === 'JSXSpreadAttribute') {
      for (const [name, value] of Object.entries(spreadProps(attribute, evaluate)))
        if (isOpen(name)) props[name] = value;
    } else if (attribute.name.type === 'JSXIdentifier' && isOpen(attribute.name.name)) {
      props[attribute.name.name] = valueOf(attribute, evaluate);
    }
  }
  return props;
}

function spreadProps({ argument }: ESTree.JSXSpreadAttribute, evaluate: Evaluate): object {
  try {
    return evaluate(argument) ?? {};
  } catch (error) {
    if (!(error instanceof NotConstant)) throw error;
    throw new NotConstant(`a spread could give it a timeline or options, and ${error.message}`);
  }
}
