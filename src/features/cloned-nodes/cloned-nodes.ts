import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { ElementRenderer } from '../../core/render/element-renderer.js';
import { readInline, restoreInline } from '../../core/render/own-inline.js';
import { isElement } from '../../dom/elements.js';
import { styleOf } from '../../dom/inline-style.js';

/** Most new nodes have none of these inline, and need no search for an original. */
const HIDING = ['opacity', 'visibility', 'transform', 'filter', 'clip-path'];

/** React keeps properties on its elements, and `cloneNode` copies none. */
const isFromReact = (element: Element): boolean =>
  Object.keys(element).some((key) => key.startsWith('__react'));

const mayBeCopy = (element: Element): boolean =>
  !isFromReact(element) && HIDING.some((css) => styleOf(element)?.getPropertyValue(css));

function styledElementsIn(records: MutationRecord[]): Element[] {
  const added = records.flatMap(({ addedNodes }) => [...addedNodes].filter(isElement));
  return added.flatMap((element) => [element, ...element.querySelectorAll('[style]')]);
}

/**
 * Compares loosely, since a carousel adds classes to its copies and removes their ids. A blank element would match
 * anything.
 */
function looksAlike(copy: Element, original: Element): boolean {
  const isBlank = !original.hasChildNodes() && !original.classList.length && !original.hasAttribute('src');
  return (
    !isBlank &&
    [...original.classList].every((name) => copy.classList.contains(name)) &&
    copy.textContent === original.textContent
  );
}

/** Whether we have written something to an element, and another has the very same values. */
function isCopiedTo({ inlineStyles, writes }: ElementRenderer, other: Element): boolean {
  const drawn = Object.entries(inlineStyles.read());
  const copied = readInline(other, writes);
  return (
    drawn.some(([name, value]) => value !== inlineStyles.own[name]) &&
    drawn.every(([name, value]) => value === copied[name])
  );
}

function findOriginal(copy: Element, renderers: ElementRenderer[]): ElementRenderer | undefined {
  const ofItsTag = renderers.filter(({ element }) => element.localName === copy.localName);
  return (
    ofItsTag.find((renderer) => looksAlike(copy, renderer.element) && isCopiedTo(renderer, copy)) ??
    // A row that serves as a template is filled with other content.
    ofItsTag.find((renderer) => renderer.element.parentNode === copy.parentNode && isCopiedTo(renderer, copy))
  );
}

const create = ({ renderers }: Engine): FeatureHooks => ({
  mutated(records) {
    const suspects = styledElementsIn(records).filter(
      (element) => !renderers.on(element) && mayBeCopy(element),
    );
    if (!suspects.length) return;
    const all = renderers.all();
    for (const copy of suspects) {
      const original = findOriginal(copy, all);
      if (original) restoreInline(copy, original.inlineStyles.own, true);
    }
  },
});

/** `cloneNode` copies our inline styles too. They are taken off the copy, which would keep them for good as its own. */
export const clonedNodes: Feature = {
  name: 'cloned-nodes',
  isUsedBy: ({ writes }) => !!writes,
  create,
};
