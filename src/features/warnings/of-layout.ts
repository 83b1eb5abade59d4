import type { Target } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import { warn, withdraw } from '../../core/binding/report.js';
import { letsUserScroll, overflowOf, rootOf } from '../../core/measure/axis.js';
import type { Boxes } from '../../core/measure/boxes.js';
import { maxScrollFor, type MeasureInput } from '../../core/measure/locate.js';
import type { Placement } from '../../core/measure/placement.js';
import { describe, isHtml, isMetadata, parentOf, selfAndAncestors } from '../../dom/elements.js';
import { nameIn } from '../../timeline/parse.js';

// The warnings that depend on how the page is laid out.

/** A job, or what the inspector has in its place for a timeline that a style sheet draws. */
type Measured = MeasureInput & { mount: Target };

const REPLACED = ['img', 'video', 'canvas', 'iframe', 'embed', 'object', 'input', 'audio'];

export const NO_MATCH = 'matches nothing inside this element.';

const SLIDES_OUT =
  'it slides out of the page, which can then be scrolled sideways. On a phone it also widens the layout viewport, ' +
  'so fixed bars leave the screen. Give an ancestor overflow-x: clip.';

export function warnOfHidden({ mount, anchor }: Measured): void {
  const name = anchor === mount.element ? 'it' : `its anchor ${describe(anchor)}`;
  if (isMetadata(anchor))
    warn(
      mount,
      'timeline',
      `${name} has no box to measure keys on. Forward the ref to the element to animate.`,
    );
  else if (getComputedStyle(anchor).display === 'contents')
    warn(
      mount,
      'timeline',
      `${name} has display: contents, and so no box to measure keys on. Give it a proxy that has one.`,
    );
}

export function warnOfUnreachable(
  job: Measured,
  { positions, start, triggers, exit, scroller }: Placement,
): void {
  const { mount } = job;
  const { keyframes, options, readsAnchor } = mount.plan;
  if (options.clamp !== undefined || options.autoplay) return;
  const max = maxScrollFor(mount, job, scroller);
  const check = (key: string, position: number): void => {
    // The last elements of a page never leave the view, which is no mistake, so a key at the anchor's exit is skipped.
    if (position > max + 1 && (position !== exit || !readsAnchor))
      warn(
        mount,
        key,
        'scrolling ends before this key is reached. Move the key, or set spark={{ clamp: true }}.',
      );
  };
  if (triggers) return check('spark.trigger', triggers[0]!);
  // What plays by time needs only its first key.
  keyframes.forEach(
    ({ key, path }, index) =>
      (!options.duration || positions[index] === start) && check(nameIn(path, key), positions[index]!),
  );
}

export function warnOfPanel({ mount, anchor }: Measured, { scroller }: Placement, boxes: Boxes): void {
  const { options, readsAnchor } = mount.plan;
  const panel =
    scroller.view && readsAnchor && !options.container && boxes.nearestScroller(anchor, scroller.axis);
  if (!panel) return;
  warn(
    mount,
    'spark.container',
    `its keys follow the page, not the scrolling ${describe(panel)} around it. ` +
      "To follow that, set spark={{ container: 'nearest' }}. To keep the page, set container to document.documentElement.",
  );
}

export function warnOfInline(mount: Target): void {
  const { element, plan } = mount;
  if (
    plan.writes?.parts.length &&
    isHtml(element) &&
    !REPLACED.includes(element.localName) &&
    getComputedStyle(element).display === 'inline'
  )
    warn(mount, 'timeline', 'a transform has no effect on an inline box. Give it display: inline-block.');
}

export function warnOfOverflow(mount: Mount): void {
  withdrawOverflow(mount);
  const { element } = mount;
  const root = rootOf(element);
  const parent = parentOf(element);
  if (mount.isGone || !parent || overflowOf(root, 'x') <= 0 || !letsUserScroll(root, 'x')) return;
  const beyond = (box: Element): number =>
    box.getBoundingClientRect().right + root.scrollLeft - root.clientWidth;
  // It is to blame if it ends where the page does, and its parent does not.
  if (Math.abs(beyond(element) - overflowOf(root, 'x')) > 1 || beyond(parent) > 1) return;
  if (isHtml(element) && element.offsetWidth > root.clientWidth) return;
  warn(mount, 'timeline', SLIDES_OUT);
}

/**
 * Ends that warning once an ancestor clips. The page's width cannot tell, since the element may only have slid back in.
 */
export function withdrawOverflow({ item, element }: Mount): void {
  const isClipped = (): boolean =>
    selfAndAncestors(element).some(
      (box) => box !== element && /clip|hidden/.test(getComputedStyle(box).overflowX),
    );
  withdraw(item, ({ problem, occasion }) => problem === SLIDES_OUT && occasion && isClipped());
}
