import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount, PlacedMount } from '../../core/binding/mount.js';
import { guard } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import type { Placement } from '../../core/measure/placement.js';
import type { ElementRenderer, RenderDelegate } from '../../core/render/element-renderer.js';
import { combine, listen } from '../../dom/listen.js';
import { detectRest } from '../../dom/rest-detector.js';
import type { HandOver } from '../../keyframes/animator.js';
import { clockOf, documentTime, hasTimeline, isTween, type Clock } from './clock.js';
import { filledByPage, handOver } from './hand-over.js';

/** A renderer whose native animations have to follow something else, or nothing. */
interface Change {
  mount: PlacedMount;
  renderer: ElementRenderer;
  clock: Clock | undefined;
}

/** One that follows scrolling costs the main thread time in every frame, and each takes a layer. See docs/performance.md. */
const LIMITS = { scrolled: 100, timed: 500 };

/** A page that has not been measured for this many ms is worth native animations again. */
const QUIET = 100;

function create(engine: Engine): FeatureHooks {
  const native = { scrolled: new Map<Mount, HandOver>(), timed: new Map<Mount, HandOver>() };
  const clocks = new WeakMap<RenderDelegate, Clock>();
  /** The placements for which native animations have failed, so that they are not tried in every frame. */
  const refused = new WeakSet<Placement>();
  /** The mounts that get their native animations later, because the page keeps changing. */
  const postponed = new Set<Mount>();
  let retrying: Frame | undefined;

  function start(mount: PlacedMount, renderer: ElementRenderer, clock: Clock): RenderDelegate | undefined {
    const { placement } = mount;
    const kind = isTween(clock) ? 'timed' : 'scrolled';
    if (native[kind].size >= LIMITS[kind] || refused.has(placement)) return;
    const onLost = (): void =>
      engine.run((frame) => {
        refused.add(placement);
        renderer.setDelegate(undefined);
        frame.toDraw.add(mount);
      });
    const handed = guard(mount, 'animator', () => handOver(mount, clock, onLost));
    if (!handed) return void refused.add(placement);
    native[kind].set(mount, handed);
    const delegate: RenderDelegate = {
      time: isTween(clock) ? documentTime : undefined,
      updateRest: handed.updateRest,

      cancel() {
        native[kind].delete(mount);
        guard(mount, 'animator', handed.cancel);
      },
    };
    clocks.set(delegate, clock);
    return delegate;
  }

  /** Leaves to script the timed timelines whose element the page holds with an animation of its own. */
  function spareFills(changes: Change[]): void {
    const timed = changes.filter(
      ({ mount, clock }) => clock && isTween(clock) && !refused.has(mount.placement),
    );
    if (!timed.length) return;
    const filled = filledByPage(timed.map(({ renderer }) => renderer.element));
    for (const { mount, renderer } of timed) if (filled.has(renderer.element)) refused.add(mount.placement);
  }

  let isScrolling = false;
  const rest = detectRest(() => (isScrolling = false));

  /**
   * No event tells when the page pauses or finishes an animation of ours. So they are checked whenever scrolling
   * starts.
   */
  function onScroll(): void {
    if (!native.scrolled.size) return;
    rest.noteMotion();
    if (isScrolling) return;
    isScrolling = true;
    const disturbed = [...native.scrolled].flatMap(([mount, { isIntact }]) =>
      isIntact?.() === false ? mount : [],
    );
    if (!disturbed.length) return;
    engine.run((frame) => {
      for (const mount of disturbed) {
        rendererOf(engine, mount)?.setDelegate(undefined);
        frame.toDraw.add(mount);
      }
    });
  }

  const retry = (): void =>
    engine.run((frame) => {
      retrying = frame;
      for (const mount of postponed) frame.toDraw.add(mount);
      postponed.clear();
    });

  /** Where the page keeps moving keys or taking styles off, native animations would be made in vain. */
  const wouldBeWasted = (frame: Frame, mount: Mount): boolean =>
    !frame.isRequested && frame !== retrying && (frame.hasMovedKeys || frame.toDraw.has(mount));

  return {
    start: () => combine([listen(window, 'scroll', onScroll), rest.cancel, () => (isScrolling = false)]),

    afterScroll(frame) {
      if (!native.scrolled.size || engine.trackers.scrollers().every(hasTimeline)) return;
      for (const mount of native.scrolled.keys())
        if (!hasTimeline(mount.placement!.scroller)) frame.toDraw.add(mount);
    },
    afterRender(frame) {
      let hasPostponed = false;
      const changes: Change[] = [];
      for (const mount of frame.mounts) {
        const renderer = rendererOf(engine, mount);
        const clock = renderer && clockOf(mount, renderer);
        if (!renderer || (renderer.delegate && clocks.get(renderer.delegate)) === clock) continue;
        renderer.cancelDelegate();
        changes.push({ mount, renderer, clock });
      }
      if (changes.length) spareFills(changes);
      for (const { mount, renderer, clock } of changes) {
        const waits = !!clock && !isTween(clock) && wouldBeWasted(frame, mount);
        renderer.setDelegate(clock && !waits ? start(mount, renderer, clock) : undefined);
        if (!waits || refused.has(mount.placement)) continue;
        postponed.add(mount);
        hasPostponed = true;
      }
      retrying = undefined;
      if (!hasPostponed) return;
      engine.disposables.stop(retry);
      engine.disposables.later(retry, QUIET);
    },
    unplaced: (mount) => void postponed.delete(mount),
  };
}

/** Has the browser draw what it can, so that it goes on while the main thread is busy, and script writes nothing. */
export const compositor: Feature = {
  name: 'compositor',
  isUsedBy: ({ writes }) => !!writes,
  create,
};
