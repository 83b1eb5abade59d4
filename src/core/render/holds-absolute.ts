/** Beyond this many descendants the answer is yes, since a needless `position: relative` costs less than the search. */
const MAX_CHECKED = 100;

const positionOf = (element: Element, pseudo?: string): string => getComputedStyle(element, pseudo).position;

/** Whether something in an element may be absolute, with no positioned element between them. */
export function mayHoldAbsolute(ancestor: Element): boolean {
  const unpositioned = [ancestor];
  let lookedAt = 0;
  for (const element of unpositioned) {
    if (positionOf(element, '::before') === 'absolute' || positionOf(element, '::after') === 'absolute')
      return true;
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      const position = positionOf(child);
      if (position === 'absolute' || ++lookedAt > MAX_CHECKED) return true;
      if (position === 'static') unpositioned.push(child);
    }
  }
  return false;
}
