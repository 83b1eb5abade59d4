import { describe, hasLayout, isHtml, parentOf } from '../../dom/elements.js';
import { nameIn } from '../../timeline/parse.js';
import { ownerOf } from '../item/item.js';
import type { Group } from '../item/plan.js';
import { warn } from '../item/report.js';
import { letsUserScroll, overflowOf, rootOf } from '../measure/axis.js';
import type { Boxes } from '../measure/boxes.js';
import { farEndFor, type Placement } from '../measure/locate.js';
import type { Engine } from '../state/engine.js';
import type { Feature } from '../state/feature.js';
import type { Job } from '../state/measurement.js';
import type { Mount } from '../state/mount.js';

const NEVER_SHOWN = ['style', 'script', 'link', 'meta', 'template', 'title'];
const REPLACED = ['img', 'video', 'canvas', 'iframe', 'embed', 'object', 'input', 'audio'];

/** How long, in ms, a selector has to find its first match. */
const PATIENCE = 1000;

function warnOfHidden({ mount, anchor }: Job): void {
  const name = anchor === mount.element ? 'it' : `its anchor ${describe(anchor)}`;
  if (NEVER_SHOWN.includes(anchor.localName))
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

function warnOfUnreachable(job: Job, { positions, start, triggers, exit, scroller }: Placement): void {
  const { mount } = job;
  const { frames, options, readsAnchor } = mount.plan;
  if (options.clamp || options.autoplay) return;
  const max = farEndFor(mount, job, scroller);
  const check = (key: string, position: number): void => {
    // That the last elements of a page never leave the view is no news, so that key is let be.
    if (position > max + 1 && (position !== exit || !readsAnchor))
      warn(
        mount,
        key,
        'scrolling ends before this key is reached. Move the key, or set spark={{ clamp: true }}.',
      );
  };
  if (triggers) return check('spark.trigger', triggers[0]!);
  // What plays by time needs only its first key.
  frames.forEach(
    ({ key, path }, index) =>
      (!options.duration || positions[index] === start) && check(nameIn(path, key), positions[index]!),
  );
}

function warnOfPanel({ mount, anchor }: Job, { scroller }: Placement, boxes: Boxes): void {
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

function warnOfInline(mount: Mount): void {
  const { element, plan } = mount;
  if (
    plan.writes?.parts.length &&
    isHtml(element) &&
    !REPLACED.includes(element.localName) &&
    getComputedStyle(element).display === 'inline'
  )
    warn(mount, 'timeline', 'a transform has no effect on an inline box. Give it display: inline-block.');
}

function warnOfIdleOptions(mount: Mount): void {
  if (mount.plan.options.duration) return;
  for (const name of ['stagger', 'autoplay', 'trigger', 'rewind'] as const)
    if (mount.item.description.spark?.[name])
      warn(mount, 'spark.' + name, 'does nothing alone. Set spark.duration too.');
}

function warnOfOverflow(mount: Mount): void {
  const { element } = mount;
  const root = rootOf(element);
  const parent = parentOf(element);
  if (mount.state === 'gone' || !parent || overflowOf(root, 'x') <= 0 || !letsUserScroll(root, 'x')) return;
  const beyond = (box: Element): number =>
    box.getBoundingClientRect().right + root.scrollLeft - root.clientWidth;
  // It is to blame if it ends where the page does, and its parent does not.
  if (Math.abs(beyond(element) - overflowOf(root, 'x')) > 1 || beyond(parent) > 1) return;
  if (isHtml(element) && element.offsetWidth > root.clientWidth) return;
  warn(
    mount,
    'timeline',
    'it slides out of the page, which can then be scrolled sideways. Give an ancestor overflow-x: clip.',
  );
}

/** For development builds: what works as written, but hardly as meant. */
export function warnings({ mounts, running }: Engine): Feature {
  const sliding = new Set<Mount>();
  const withProxyName = new Set<Mount>();
  const withSelectors = new Set<Mount>();
  const matched = new WeakSet<Group>();

  function checkSliding(): void {
    sliding.forEach(warnOfOverflow);
    sliding.clear();
  }

  function checkProxies(): void {
    for (const mount of withProxyName) {
      const { proxy } = mount.item.description;
      if (mount.state !== 'gone' && typeof proxy === 'string' && !mounts.proxyOf(mount))
        warn(
          mount,
          'proxy',
          `no SparkProxy of this instance has the proxyId "${proxy}", so the element is its own anchor.`,
        );
    }
    withProxyName.clear();
  }

  function checkSelectors(): void {
    for (const mount of withSelectors) {
      // A host with nothing in it may be waiting for its data.
      if (mount.state === 'gone' || !mount.element.hasChildNodes() || mount.item.description.pieces) continue;
      for (const group of mount.plan.groups)
        if (!matched.has(group)) warn(mount, group.selector, 'matches nothing inside this element.');
    }
    withSelectors.clear();
  }

  return {
    start: () => () => [withProxyName, withSelectors].forEach((mounts) => mounts.clear()),

    committed(items) {
      for (const item of items) {
        const mount = mounts.of(item);
        if (!mount || !item.config.debug) continue;
        if (item.member) matched.add(item.member.group);
        warnOfIdleOptions(mount);
        // A proxy or a match may come a little later, so these questions are asked when the page has had time.
        if (typeof item.description.proxy === 'string' && !mounts.proxyOf(mount)) withProxyName.add(mount);
        if (mount.plan.groups.length) withSelectors.add(mount);
      }
      if (withProxyName.size) running.later(checkProxies, 0);
      if (withSelectors.size) running.later(checkSelectors, PATIENCE);
    },

    located(job, { boxes }) {
      const { mount, placement } = job;
      if (!mount.item.config.debug || !hasLayout()) return;
      if (placement && !mount.placement) warnOfInline(mount);
      // The rest is the same for a host and its matches.
      if (ownerOf(mount) !== mount.element) return;
      if (!placement) return warnOfHidden(job);
      warnOfUnreachable(job, placement);
      warnOfPanel(job, placement, boxes);
    },

    drawn({ steps }) {
      for (const { mount } of steps) {
        if (!mount.plan.writes?.movesSideways || mount.plan.options.axis === 'x' || !mount.item.config.debug)
          continue;
        // The look comes after the frame's writes.
        if (!sliding.size) void Promise.resolve().then(checkSliding);
        sliding.add(mount);
      }
    },
  };
}
