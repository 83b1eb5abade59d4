import { roots } from './mutations.js';
import { scrollTo } from './scroller.js';

// Measuring changes styles and changes them back. These keep the user from seeing any of it.

const animations = (): Animation[] =>
  [...roots].flatMap((root) => (root as Document).getAnimations?.() ?? []);

/** Returns a function that cancels every CSS transition that has started since. */
export function watchTransitions(): () => void {
  const before = new Set(animations());
  return () => {
    for (const animation of animations()) {
      if ('transitionProperty' in animation && !before.has(animation)) animation.cancel();
    }
  };
}

/** Returns a function that scrolls the elements back, should a shorter page have moved them since. */
export function saveScroll(elements: Iterable<Element>): () => void {
  const saved = [...elements].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  return () => {
    for (const [element, left, top] of saved) {
      if (element.scrollLeft !== left || element.scrollTop !== top) scrollTo(element, { left, top });
    }
  };
}

/** Lets sticky elements fall back into their places, and returns the undo. */
export function unstick(elements: Iterable<Element>): () => void {
  const saved = [...elements].map((element) => {
    const { style } = element as HTMLElement;
    const { cssText } = style;
    style.setProperty('inset', 'auto', 'important');
    return [style, cssText] as const;
  });
  return () => saved.forEach(([style, cssText]) => (style.cssText = cssText));
}

/** Stops the browser from scrolling along with layout that we animate, which would feed back into the animation. */
export function suspendAnchoring(style: CSSStyleDeclaration): () => void {
  const before = style.getPropertyValue('overflow-anchor');
  style.setProperty('overflow-anchor', 'none');
  return () => style.setProperty('overflow-anchor', before);
}
