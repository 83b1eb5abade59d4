import { describe, hasLayout, isHtml, parentOf } from '../../dom/elements.js';
import { letsUserScroll, overflowOf, rootOf } from '../measure/axis.js';
import { nearestScroller } from '../measure/find-scroller.js';
import { pinnedRange, type Placement } from '../measure/locate.js';
import { isMounted, proxyOf, type Mount } from '../mounts.js';
import { warn } from '../report.js';

// For development builds only: what works as written, but hardly as meant.

const NEVER_SHOWN = ['style', 'script', 'link', 'meta', 'template', 'title'];
const REPLACED = ['img', 'video', 'canvas', 'iframe', 'embed', 'object', 'input', 'audio'];

export function warnOfHidden(mount: Mount, anchor: Element): void {
  const name = anchor === mount.element ? 'it' : `its anchor ${describe(anchor)}`;
  if (NEVER_SHOWN.includes(anchor.localName)) {
    warn(
      mount,
      'timeline',
      `${name} has no box to measure keys on. Forward the ref to the element to animate.`,
    );
  } else if (getComputedStyle(anchor).display === 'contents') {
    warn(
      mount,
      'timeline',
      `${name} has display: contents, and so no box to measure keys on. Give it a proxy that has one.`,
    );
  }
}

function warnOfUnreachable(mount: Mount, { positions, exit }: Placement, max: number): void {
  const { frames, options } = mount.plan;
  if (options.clamp || options.autoplay) return;
  frames.forEach(({ key }, index) => {
    const position = positions[index] ?? NaN;
    // That the last elements of a page never leave the view is no news, so that key is let be.
    if (position > max + 1 && (position !== exit || !mount.plan.readsAnchor)) {
      warn(
        mount,
        key,
        'scrolling ends before this key is reached. Move the key, or set spark={{ clamp: true }}.',
      );
    }
  });
}

export function warnOfPlacement(mount: Mount, anchor: Element, placement: Placement, max: number): void {
  const { item, element, plan } = mount;
  const { options, writes } = plan;
  const { view, axis } = placement.scroller;
  if (!item.config.debug || !hasLayout()) return;
  warnOfUnreachable(mount, placement, max);

  const panel = view && plan.readsAnchor && !options.container && nearestScroller(anchor, axis);
  if (panel) {
    warn(
      mount,
      'spark.container',
      `its keys follow the page, not the scrolling ${describe(panel)} around it. ` +
        "To follow that, set spark={{ container: 'nearest' }}. To keep the page, set container to document.documentElement.",
    );
  }
  if (mount.placement) return;
  if (item.pin && !pinnedRange && !plan.range && plan.frames.some(({ place }) => place.kind === 'range')) {
    warn(
      mount,
      'timeline',
      'its percent keys cannot follow a SparkPin of spark-scroll-react/css. Import both from one entry point.',
    );
  }
  if (
    writes.parts.length &&
    isHtml(element) &&
    !REPLACED.includes(element.localName) &&
    getComputedStyle(element).display === 'inline'
  ) {
    warn(mount, 'timeline', 'a transform has no effect on an inline box. Give it display: inline-block.');
  }
  for (const name of ['stagger', 'autoplay'] as const) {
    if (item.props.spark?.[name] && !options.duration)
      warn(mount, 'spark.' + name, 'does nothing alone. Set spark.duration too.');
  }
}

/** A proxy may mount a little later, so the question is asked when the page has had time. */
export function warnOfMissingProxy(mount: Mount): void {
  const { proxy } = mount.item.props;
  if (typeof proxy !== 'string' || proxyOf(mount)) return;
  setTimeout(() => {
    if (!isMounted(mount) || mount.item.props.proxy !== proxy || proxyOf(mount)) return;
    warn(
      mount,
      'proxy',
      `no SparkProxy of this instance has the proxyId "${proxy}", so the element is its own anchor.`,
    );
  });
}

const sliding = /* @__PURE__ */ new Set<Mount>();

function lookForOverflow(): void {
  for (const mount of sliding) {
    const { element } = mount;
    const root = rootOf(element);
    const parent = parentOf(element);
    if (!isMounted(mount) || !parent || overflowOf(root, 'x') <= 0 || !letsUserScroll(root, 'x')) continue;
    const beyond = (box: Element): number =>
      box.getBoundingClientRect().right + root.scrollLeft - root.clientWidth;
    // It is to blame if it ends where the page does, and its parent does not.
    if (Math.abs(beyond(element) - overflowOf(root, 'x')) > 1 || beyond(parent) > 1) continue;
    if (isHtml(element) && element.offsetWidth > root.clientWidth) continue;
    warn(
      mount,
      'timeline',
      'it slides out of the page, which can then be scrolled sideways. Give an ancestor overflow-x: clip.',
    );
  }
  sliding.clear();
}

/** Call when a mount is drawn. The look comes after the frame's writes. */
export function warnOfOverflow(mount: Mount): void {
  const { plan, item } = mount;
  if (!plan.writes.movesSideways || plan.options.axis === 'x' || !item.config.debug) return;
  if (!sliding.size) void Promise.resolve().then(lookForOverflow);
  sliding.add(mount);
}
