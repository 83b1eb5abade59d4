import { isValidElement } from 'react';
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

/** The target for a component's top-level elements. `query` runs each selection, this one included. */
export function createTarget(
  query: (select: Select) => Element[],
  select: Select = (roots) => roots.map((node) => node.element),
): Target {
  const elements = query(select);
  const finder = (scope: typeof children, limit?: number): PropertyDescriptor => ({
    value(selector: Selector = {}): unknown {
      // `find` hides the array's own method, which other code may still call.
      if (typeof selector === 'function' && scope === descendants && limit)
        return [...elements].find(selector);
      if (typeof selector !== 'object' || !selector) {
        throw new TypeError(
          `spark-scroll: a selector is an object of props, such as { key: 'head' }, but got ${String(selector)}.`,
        );
      }
      return createTarget(query, (roots) => {
        const selected = new Set(elements);
        const found = flatten(roots)
          .filter((node) => selected.has(node.element))
          .flatMap((node) =>
            scope(node)
              .filter((inner) => inner.descriptions.some((description) => matches(description, selector)))
              .slice(0, limit),
          );
        return [...new Set(found.map((node) => node.element))];
      });
    },
  });
  return Object.defineProperties([...elements], {
    find: finder(descendants, 1),
    findAll: finder(descendants),
    findInChildren: finder(children, 1),
    findAllInChildren: finder(children),
  }) as Target;
}
