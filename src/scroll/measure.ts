import { dropOverlay } from './compositor.js';
import { draw, lift, load, unload } from './draw.js';
import { elementOf, parentOf } from '../dom/elements.js';
import { scrollerFinder } from './find-scroller.js';
import { follow, index } from './follow.js';
import { items, type Item } from './item.js';
import { keep } from './keep.js';
import { createRuler, hasBox, isHtml } from './layout.js';
import { showClasses } from './ledger.js';
import { listen } from '../dom/listen.js';
import { locate, type Survey } from './locate.js';
import { matches } from './media.js';
import { roots } from './mutations.js';
import { isPrinting } from './print.js';
import { maxPosition, readPosition, resize, scrollerOf, scrollers, type Scroller } from './scroller.js';
import { snaps, startSnapping } from './snap.js';
import { moveKeys, steer, stopGlide } from './steer.js';
import { saveScroll, suspendAnchoring, unstick, watchTransitions } from './undisturbed.js';

/** An item that is on, with what it is measured against. */
interface Job {
  item: Item;
  anchor: Element;
  scroller: Scroller;
}

/** Turns an item off: its styles and classes go back, and it keeps what it has passed. */
export function turnOff(item: Item): void {
  if (item.scroller) showClasses(item, false);
  unload(item);
  stopGlide(item);
  item.scroller = undefined;
  item.stale = true;
}

function startScroller(scroller: Scroller): () => void {
  const own = [scroller];
  const undo = listen(scroller.view ?? scroller.source, 'scroll', (event) => follow(own, event.isTrusted));
  return () => {
    undo();
    scrollers.delete(scroller);
  };
}

export const redraw = (item: Item): void => draw(item, isPrinting() ? item.centre : item.position);

/**
 * Measures and draws every item in four steps, read, write, read, write, so that layout runs at most twice
 * however many there are. Items that do not watch layout keep their positions unless `all` is set.
 * `ancestors` is filled with whatever holds an anchor. Returns whether any key moved.
 */
export function measure(all: boolean, ancestors: Set<Element>, invalidate: () => void): boolean {
  // 1. Read the page as the user sees it.
  const survey: Survey = { ruler: createRuler(), stickies: new Map(), limits: new Map() };
  const findScroller = scrollerFinder();
  const proxies = new Map<string, Element | undefined>();
  const used = new Set<Scroller>();
  const jobs: Job[] = [];
  const off: Item[] = [];
  const touch = matches('(pointer:coarse)', invalidate);
  const prefersReduced = matches('(prefers-reduced-motion: reduce)', invalidate);

  const inspect = (element: Element): void => {
    const style = getComputedStyle(element);
    if (style.position === 'sticky') survey.stickies.set(element, parseFloat(style.top));
    const parent = parentOf(element);
    if (!element.parentElement) roots.add(element.getRootNode());
    if (parent && ancestors.size < ancestors.add(parent).size) inspect(parent);
  };

  roots.clear();
  roots.add(document);
  for (const { config, props, element } of items) {
    if (props.proxyId != null && element) proxies.set(`${config.id} ${props.proxyId}`, element);
  }
  for (const item of items) {
    const { config, props, element, plan } = item;
    const { axis, disabled, media, reducedMotion } = plan!.options;
    if (!element || !plan!.frames.length || disabled || (media && matches(media, invalidate) === false)) {
      off.push(item);
      continue;
    }
    const proxy =
      typeof props.proxy === 'string' ? proxies.get(`${config.id} ${props.proxy}`) : elementOf(props.proxy);
    const anchor = proxy?.isConnected ? proxy : (elementOf(item.pin) ?? element);
    const scroller = scrollerOf(findScroller(item, axis || 'y'), axis || 'y');
    const reduced = reducedMotion === 'always' || (reducedMotion !== 'never' && !!prefersReduced);
    inspect(anchor);
    if (anchor !== element) inspect(element);
    if (used.size < used.add(scroller).size) {
      keep(scroller, startScroller);
      resize(scroller, touch);
      readPosition(scroller, scroller.native && !all);
    }
    item.stale ||= scroller !== item.scroller || reduced !== item.reduced;
    item.reduced = reduced;
    jobs.push({ item, anchor, scroller });
  }

  // 2. Take off whatever of ours could move an anchor. Transforms can lengthen a page, which matters to `clamp`.
  const clamps = jobs.some(({ item }) => item.plan!.options.clamp);
  const lifted = new Set(
    [...items].filter(
      ({ slots, stale, plan, element }) =>
        slots && (stale || clamps || plan!.shifts || ancestors.has(element!) || !isHtml(element!)),
    ),
  );
  const cancelTransitions = watchTransitions();
  const restoreScroll = saveScroll(lifted.size ? ancestors : []);
  off.forEach(turnOff);
  lifted.forEach(lift);
  const restick = unstick(survey.stickies.keys());
  if (lifted.size) cancelTransitions();

  // 3. Read the bare layout.
  for (const scroller of used) {
    survey.limits.set(scroller, maxPosition(scroller));
    scroller.items = [];
  }
  const found = jobs.map(({ item, anchor, scroller }) => {
    if (!item.stale && !all && !item.config.invalidateAutomatically) return item.positions;
    if (hasBox(anchor) && (item.scroller || anchor === item.element || hasBox(item.element!))) {
      return locate(item, anchor, scroller, survey);
    }
    // A class of ours may be what hides it, and only going on can take that class off again.
    return !item.stale && item.classes?.size ? item.positions : [];
  });

  // 4. Draw.
  restick();
  let moved = false;
  jobs.forEach(({ item, scroller }, order) => {
    const positions = found[order]!;
    if (positions.every(isNaN)) return turnOff(item);
    const changed =
      item.stale || positions.some((position, key) => !Object.is(position, item.positions[key]));
    if (changed) {
      if (!item.scroller) showClasses(item, true);
      item.scroller = scroller;
      item.stale = false;
      moveKeys(item, positions);
      load(item);
      moved = true;
    }
    if (isPrinting()) {
      dropOverlay(item);
      stopGlide(item);
      redraw(item);
    } else steer(item, changed || all || lifted.has(item));
    scroller.items.push(item);
    if (item.plan!.shifts) keep((scroller.source as HTMLElement).style, suspendAnchoring);
    if (snaps(item)) keep((scroller.snap ??= {}), () => startSnapping(scroller));
  });
  used.forEach(index);
  if (moved || lifted.size) cancelTransitions();
  restoreScroll();
  return moved;
}
