/**
 * The animations of the documents and shadow roots that these elements are in. Asking one element for its animations
 * costs as much as asking its root, so each root is asked once.
 */
export function animationsAround(elements: Iterable<Element>): Animation[] {
  const roots = new Set<Partial<DocumentOrShadowRoot>>();
  for (const element of elements) roots.add(element.getRootNode() as Document);
  return [...roots].flatMap((root) => root.getAnimations?.() ?? []);
}
