const hasOverflow = (box: Element): boolean => /auto|scroll|hidden/.test(getComputedStyle(box).overflowY);

/** What a sticky element sticks to, even if it never scrolls. Undefined when that is the viewport. */
export function scrollContainerOf(element: Element): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  // Not `parentOf`: the engine uses the rest of that module, so Next.js would send all of it to every page of `/css`.
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  // The root's overflow goes to the viewport. So does the body's, unless the root has one of its own.
  if (!parent || parent === documentElement || (parent === body && !hasOverflow(documentElement))) return;
  if (getComputedStyle(element).position === 'fixed') return;
  return hasOverflow(parent) ? parent : scrollContainerOf(parent);
}

/** Whether it is in a page-long fixed box, which a smooth-scroll library moves by a transform. Nothing sticks there. */
export function isInFixedPage({ parentElement: parent, ownerDocument }: Element): boolean {
  // A fixed body is a page that a modal has locked.
  if (!parent || parent === ownerDocument.body) return false;
  if (getComputedStyle(parent).position !== 'fixed') return isInFixedPage(parent);
  return parent.scrollHeight > ownerDocument.documentElement.clientHeight;
}
