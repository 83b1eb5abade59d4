import type { ESTree } from 'vite';
import { importedBy, type Imported } from './bindings.js';
import type { SourceModule } from './module.js';
import type { Node } from './tree.js';

/** A JSX element whose component is imported. */
export interface ImportedElement {
  node: ESTree.JSXOpeningElement;
  component: Imported;
  /** The `h1` of `SparkScroll.h1`. */
  tag: string | undefined;
}

/** Undefined for any other node. */
export function elementAt(node: Node, { resolve }: SourceModule): ImportedElement | undefined {
  if (node.type !== 'JSXOpeningElement') return;
  const { name } = node;
  // JSX takes a lower-case name for an HTML tag, whatever is imported under it.
  if (name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name)) return;
  const whole = importedBy(name, resolve);
  if (whole) return { node, component: whole, tag: undefined };
  if (name.type !== 'JSXMemberExpression') return;
  const component = importedBy(name.object, resolve);
  return component && { node, component, tag: name.property.name };
}
