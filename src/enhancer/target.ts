import { isValidElement } from 'react';
import { unique } from '../keyframes/values.js';
import { emptyList } from './empty-list.js';
import { flatten } from './fibers.js';
import type { Description, RenderedNode } from './fibers.js';

/** React props that an element must have, compared with `===`. `key` counts as one. */
export type Selector = Readonly<Record<string, unknown>>;

interface Finders {
  /** The first match below each element. */
  find(selector?: Selector): Target;
  /** Every match below the elements. */
  findAll(selector?: Selector): Target;
  /** The first match among each element's direct children. */
  findInChildren(selector?: Selector): Target;
  /** Every match among the elements' direct children. */
  findAllInChildren(selector?: Selector): Target;
}

/** An array of elements, which GSAP takes as it is. */
export type Target = Finders & (HTMLElement | SVGElement)[];

/** Makes a selection from the elements that are on screen. */
export type Select = (roots: RenderedNode[]) => Element[];

// Children.map and Children.toArray put a path in front of a key.
const hasKey = (key: string | null, wanted: unknown): boolean =>
  key !== null && (key === String(wanted) || (key.includes('.') && key.endsWith(`$${String(wanted)}`)));

const matches = ({ key, props }: Description, selector: Selector): boolean =>
  Object.entries(selector).every(([name, value]) =>
    name === 'key' ? hasKey(key, value) : props[name] === value,
  );

const descendants = (node: RenderedNode): RenderedNode[] => flatten(node.children);

/** Children in the DOM, and those given to a component as children, however deep it puts them. */
function children(node: RenderedNode): RenderedNode[] {
  const given = node.descriptions.flatMap(({ props }) => [props.children].flat(Infinity));
  const direct = new Set<unknown>([
    ...node.children,
    ...given.filter(isValidElement).map(({ props }) => props),
  ]);
  return descendants(node).filter(
    (inner) => direct.has(inner) || inner.descriptions.some(({ props }) => direct.has(props)),
  );
}

type Scope = (node: RenderedNode) => RenderedNode[];

/** Selects the matches in the scope of each of `elements`, at most `limit` for each. */
const selectFrom =
  (elements: Element[], scope: Scope, selector: Selector, limit?: number): Select =>
  (roots) => {
    const selected = new Set(elements);
    const isMatch = (node: RenderedNode): boolean => node.descriptions.some((one) => matches(one, selector));
    const found = flatten(roots)
      .filter((node) => selected.has(node.element))
      .flatMap((node) => scope(node).filter(isMatch).slice(0, limit));
    return unique(found.map((node) => node.element));
  };

/** Anything else matches nothing, and the source goes on, as in react-gsap-enhancer. */
function isSelector(value: unknown): value is Selector {
  if (typeof value === 'object' && value) return true;
  console.error(
    TypeError(
      `spark-scroll: a selector is an object of props, such as { key: 'head' }, but got "${String(value)}".`,
    ),
  );
  return false;
}

/** The target for a component's top-level elements. `query` runs each selection, this one included. */
export function createTarget(
  query: (select: Select) => Element[],
  select: Select = (roots) => roots.map((node) => node.element),
): Target {
  const elements = query(select);
  const finder =
    (scope: Scope, limit?: number) =>
    (selector: unknown = {}): Target =>
      createTarget(query, isSelector(selector) ? selectFrom(elements, scope, selector, limit) : () => []);
  // `find` hides the array's own method, which other code may still call.
  const find = (selector?: unknown): unknown =>
    typeof selector === 'function'
      ? [...elements].find(selector as () => boolean)
      : finder(descendants, 1)(selector);
  return Object.defineProperties(elements.length ? [...elements] : emptyList(), {
    find: { value: find },
    findAll: { value: finder(descendants) },
    findInChildren: { value: finder(children, 1) },
    findAllInChildren: { value: finder(children) },
  }) as Target;
}
