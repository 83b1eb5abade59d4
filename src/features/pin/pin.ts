import { elementOf, hasLayout, inherited, selfAndAncestors, parentOf } from '../../dom/elements.js';
import { HELD, heldIn, HOLDS_WHEN, rowIn } from '../../dom/pin-markup.js';
import { ownerOf, sourceOf } from '../../core/binding/item.js';
import { windowOf } from '../../core/measure/axis.js';
import { readBoxes, type Boxes } from '../../core/measure/boxes.js';
import { memoize } from '../../core/measure/memoize.js';
import type { Scroller } from '../../core/measure/scroller.js';
import type { Range } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame } from '../../core/loop/frame.js';
import type { Job, Measurement } from '../../core/measure/measurement.js';
import type { Mount } from '../../core/binding/mount.js';

/** The range of scrolling for which a `SparkPin` holds its children. Its sticky ancestors must be unstuck. */
function pinnedRange(pin: Element, scroller: Scroller, { boxes, measurer }: Measurement): Range {
  const { source, view } = scroller;
  const [stuck = pin, spacer = pin] = pin.children;
  const startOf = (element: Element): number => measurer.spanOf(element, scroller, 'y').start;
  const sizeOf = (element: Element): number => measurer.spanOf(element, scroller, 'y').size;
  // Sticking goes by the inside of a scroller's padding.
  const restingLine = (sticky: Element): number =>
    ((!view && parseFloat(getComputedStyle(source).paddingTop)) || 0) +
    ((parseFloat(getComputedStyle(sticky).top) || 0) * measurer.scaleOf(sticky)) / measurer.scaleOf(source);

  // The spacer never sticks, so it tells where the box above it belongs.
  let start = startOf(spacer) - sizeOf(stuck) - restingLine(stuck);
  let end = start + sizeOf(spacer);

  // While something around the pin is stuck, the pin comes no nearer to its own line.
  for (const ancestor of selfAndAncestors(pin)) {
    if (ancestor === source) break;
    if (boxes.positionOf(ancestor) !== 'sticky') continue;
    const room = parentOf(ancestor) ?? ancestor;
    const sticksAt = startOf(ancestor) - restingLine(ancestor);
    const wait = startOf(room) + sizeOf(room) - startOf(ancestor) - sizeOf(ancestor);
    if (start >= sticksAt) start += wait;
    if (end > sticksAt) end += wait;
  }
  return { start, end };
}

/** Returns the way to find the pin that a mount follows, for one state of the page. */
function pinFinder(): (mount: Mount) => Element | undefined {
  const pinAround = inherited<Element | undefined>((element, outer) =>
    element.hasAttribute(HELD) ? parentOf(element) : outer,
  );
  return (mount) => {
    const { pin } = sourceOf(mount.item);
    if (pin === false) return;
    const outer = elementOf(pin);
    const inReact = outer && (heldIn(outer)?.parentElement ?? outer);
    const parent = parentOf(ownerOf(mount));
    const inPage = parent && pinAround(parent);
    // React's context reaches into portals, and the page's tree into other roots. The nearer of the two counts.
    return inPage && (!inReact || inReact.contains(inPage)) ? inPage : inReact;
  };
}

/** False while its `media` does not match, and for a sliding pin on paper. */
function holds(pin: Element, { media }: Engine, { isPaused }: Frame): boolean {
  const held = heldIn(pin);
  const query = held?.getAttribute(HOLDS_WHEN);
  if (!held || !query) return true;
  if (isPaused && rowIn(held)) return false;
  const matches = media.matches(query, windowOf(pin)) !== false;
  // Its sheet has the last word: a browser may lack what the rules need, or a security policy may block them.
  return hasLayout() ? getComputedStyle(held).position === 'sticky' : matches;
}

/** Whether any of its keys is measured on the pin, or is a share of the pinned range. */
function followsPin({ mount: { plan }, proxy }: Job): boolean {
  if (!plan.readsAnchor || plan.options.autoplay) return false;
  return (
    !proxy || (!plan.range && !plan.triggers && plan.keyframes.some(({ place }) => place.kind === 'range'))
  );
}

/** Whether it follows a panel inside the pin, whose scrolling does not move the pin. */
function scrollsInside(pin: Element, { mount, axis }: Job, boxes: Boxes): boolean {
  const { container } = mount.plan.options;
  const panel = container === 'nearest' ? boxes.nearestScroller(ownerOf(mount), axis) : elementOf(container);
  return !!panel && panel !== pin && selfAndAncestors(panel).includes(pin);
}

/** Inside a `SparkPin`, the pin is the default anchor, and the range for which it holds is the default range. */
export const pins = (engine: Engine): Feature => ({
  prepare({ jobs, frame }) {
    const pinOf = pinFinder();
    const asItIs = readBoxes();
    const isHolding = memoize((pin) => holds(pin, engine, frame));
    for (const job of jobs) {
      const pin = pinOf(job.mount);
      if (pin && scrollsInside(pin, job, asItIs)) continue;
      if (pin && !isHolding(pin)) job.offCause ??= followsPin(job) ? 'pin' : undefined;
      else job.pin = pin;
      job.anchor = job.proxy ?? job.pin ?? job.anchor;
    }
  },

  bound(measurement) {
    const known = new Map<Element, { scroller: Scroller; range: Range }>();
    for (const job of measurement.jobs) {
      const { pin, scroller } = job;
      if (!pin || scroller?.axis !== 'y' || !job.mount.plan.readsAnchor) continue;
      if (known.get(pin)?.scroller !== scroller)
        known.set(pin, { scroller, range: pinnedRange(pin, scroller, measurement) });
      job.defaultRange = known.get(pin)?.range;
    }
  },
});
