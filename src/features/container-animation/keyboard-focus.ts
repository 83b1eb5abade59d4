import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { cancelTick, requestTick } from '../../dom/clock.js';
import { isElement } from '../../dom/elements.js';
import { combine, listen } from '../../dom/listen.js';
import { isScrollAnimating } from '../animate-scroll/animate-scroll.js';
import { isPinned } from '../pin/is-pinned.js';
import { carriesSideways, movesSideways } from './carried.js';
import { reveal, unscroll } from './reveal.js';

/** Browsers scroll to the focus before its event, after it, or a frame later. So we look in this many frames. */
const LOOKS = 3;

const NAVIGATION_KEYS = /^(Tab|Arrow\w+|Home|End|PageUp|PageDown)$/;

const isContainer = (mount: Mount): boolean =>
  carriesSideways(mount) && !mount.plan.options.duration && mount.placement?.scroller.axis === 'y';

function create(engine: Engine): FeatureHooks {
  let focused: Element | undefined;
  let looks = 0;
  let hasSetOut = false;
  /** The element that was focused when the window lost the focus. Its refocusing is no reason to scroll. */
  let kept: Element | undefined;

  /** Whether a key that moves the focus is down. `:focus-visible` cannot tell: a text field always matches it. */
  let isNavigating = false;
  /** What has got the focus with no such key. It may yet turn out that Tab was pressed outside the page. */
  let unexplained: Element | undefined;
  const targetOf = (event: Event): Element => (event.composedPath()[0] ?? event.target) as Element;

  /** Of several ancestors that move sideways, a pinned one is the row. The others are taken for entrance animations. */
  function containerOf(element: Element): Mount | undefined {
    const carriers = engine.mounts.around(element).filter(isContainer).reverse();
    return carriers.find(({ placement }) => isPinned(placement!)) ?? carriers[0];
  }

  function look(): void {
    const element = focused;
    if (--looks > 0) requestTick(look);
    else focused = undefined;
    engine.run((frame) => {
      const container = element && containerOf(element);
      if (!element || !container) return;
      if (hasSetOut && isScrollAnimating(engine, container.placement!.scroller)) unscroll(container.element);
      else hasSetOut = reveal(engine, frame, container, element);
    });
  }

  function follow(element: Element): void {
    focused = element;
    looks = LOOKS;
    hasSetOut = false;
    requestTick(look);
  }

  function onInput(event: Event): void {
    const { type, key } = event as KeyboardEvent;
    isNavigating = type === 'keydown' && NAVIGATION_KEYS.test(key);
    if (type === 'keyup' && key === 'Tab' && unexplained) follow(unexplained);
    unexplained = undefined;
  }

  function onFocus(event: Event): void {
    const element = targetOf(event);
    const isBack = element === kept;
    kept = undefined;
    if (isBack || !containerOf(element)) return;
    if (isNavigating) follow(element);
    else unexplained = element;
  }

  function onBlur(event: Event): void {
    const element = targetOf(event);
    kept = (element.getRootNode() as Document).activeElement === element ? element : undefined;
    unexplained = undefined;
  }

  return {
    start: () =>
      combine([
        listen(window, 'focusin', onFocus),
        listen(window, 'focusout', onBlur),
        listen(window, 'keydown keyup pointerdown', onInput),
        // The release of a Tab that leaves the page is not heard.
        listen(window, 'blur', ({ target }) => void (isNavigating &&= isElement(target))),
        () => {
          cancelTick(look);
          focused = kept = unexplained = undefined;
          isNavigating = false;
        },
      ]),
  };
}

/** When the keyboard lands on a card that a container has not carried into view, the page scrolls until it has. */
export const keyboardFocus: Feature = {
  name: 'keyboard-focus',
  isUsedBy: (plan) => !plan.options.duration && movesSideways(plan),
  create,
};
