import { selfAndAncestors } from './elements.js';

/** What development builds of React note of who rendered something. A Server Component has only its `name`. */
interface Owner {
  type?: unknown;
  name?: string;
  owner?: Owner | null;
  _debugOwner?: Owner | null;
}

/** The components of this package, which tell the user nothing. */
const OURS = /^(Spark(Text|Pin)?(\(|$)|(Hosted|Guarded|PinBox|ServerPin)\d*$)/;

function nameOf(type: unknown): string | undefined {
  if (!type) return;
  const component = type as { displayName?: string; name?: string; render?: unknown };
  return component.displayName || component.name || nameOf(component.render);
}

function fiberIn(element: Element): Owner | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  return key ? (Reflect.get(element, key) as Owner) : undefined;
}

/**
 * The components that rendered an element, from the inside out. For development builds.
 * React's `captureOwnerStack` answers only during a render, so it would have to be asked for every element in advance,
 * and React 18 lacks it. This reads the same notes when they are needed. Without them the list is empty.
 */
export function componentNames(element: Element): string[] {
  // A hook without a target follows the root element, which somebody else has rendered.
  if (element === element.ownerDocument.documentElement) return [];
  const names: string[] = [];
  let owner = selfAndAncestors(element).map(fiberIn).find(Boolean)?._debugOwner;
  for (; owner; owner = owner._debugOwner ?? owner.owner) {
    const name = nameOf(owner.type ?? owner);
    if (typeof name === 'string' && !OURS.test(name)) names.push(name);
  }
  return names;
}
