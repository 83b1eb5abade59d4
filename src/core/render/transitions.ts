import { animationsAround } from '../../dom/animations.js';
import { unique } from '../../keyframes/values.js';

/** Keeps CSS transitions from delaying what we write. */
export class Transitions {
  /** The properties that have been written to elements that may have a transition. */
  private readonly written = new Map<Element, string[]>();

  note(element: Element, properties: string[]): void {
    const before = this.written.get(element);
    if (properties.length && before !== properties)
      this.written.set(element, before ? unique([...before, ...properties]) : properties);
  }

  /** Makes what has been written show at once, by ending the transitions that it has started. */
  skip(): void {
    const { written } = this;
    if (!written.size) return;
    for (const animation of animationsAround(written.keys()) as CSSTransition[]) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      // WebKit starts a second one under the prefixed name of some properties, such as a shadow.
      const names = [animation.transitionProperty, animation.transitionProperty?.replace('-webkit-', '')];
      if (!pseudoElement && written.get(target as Element)?.some((css) => names.includes(css)))
        animation.cancel();
    }
    written.clear();
  }
}
