import { listen } from '../../dom/listen.js';
import type { BundledInstance, HandOver, Sweep } from '../../keyframes/animator.js';
import { unique } from '../../keyframes/values.js';
import type { ElementRenderer, Overlay } from '../../core/render/element-renderer.js';
import { guard } from '../../core/binding/report.js';
import type { Placement } from '../../core/measure/locate.js';
import type { Scroller } from '../../core/measure/scroller.js';
import type { Tween } from '../../core/progress/tween.js';
import { CHUNK, chunkAt } from '../../core/progress/keys.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame, Step } from '../../core/loop/frame.js';
import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';

type Driver = Scroller | Tween;

/** A renderer whose native animations have to follow something else, or nothing. */
interface Change {
  step: Step;
  renderer: ElementRenderer;
  driver: Driver | undefined;
}

/** One that follows scrolling costs the main thread time in every frame, and each takes a layer. See docs/performance.md. */
const CAPS = { scrolled: 100, timed: 500 };

/** How near its range, in px, an element gets them. They cost as much while they wait as while they move. */
const LEAD = 200;

/** A page that has not been measured for this many ms is worth native animations again. */
const CALM = 100;

/** How far, in ms, the document's clock may be from ours for a timed timeline to be handed to it. */
const MAX_LAG = 250;

/** A scroll event that comes this many ms after the last, and so not in the next frame, begins a new scroll. */
const NEW_SCROLL = 24;

const isTween = (driver: Driver): driver is Tween => 'pace' in driver;

/** Tests often fake `performance.now()`, and cannot fake the browser's animations. An event's time is always real. */
const isClockReal = (): boolean => Math.abs(new Event('').timeStamp - performance.now()) < 100;

const documentTime = (): number => (document.timeline.currentTime as number | null) ?? performance.now();

/** DevTools can slow the document's clock, which then stays behind. It also stands still through a long task. */
const isDocumentOnTime = (): boolean => Math.abs(performance.now() - documentTime()) < MAX_LAG;

/** The browser's timeline stops where there is nothing to scroll, as on a locked page, and lags behind `update()`. */
const hasTimeline = ({ isNative, isFrozen, maxScroll }: Scroller): boolean =>
  isNative && !isFrozen && maxScroll > 0;

/** What the browser could follow to draw a step. */
function driverOf({ mount, placement, followsScroll }: Step, renderer: ElementRenderer): Driver | undefined {
  const { config, progress } = mount.item;
  if (!config.compositor || renderer.players.length > 1 || !renderer.own || renderer.own.hasAnimation) return;
  if (progress.tween?.isLinear)
    return renderer.overlay?.time || isDocumentOnTime() ? progress.tween : undefined;
  const { scroller, start, end } = placement;
  const middle = chunkAt(scroller.position) * CHUNK;
  if (
    followsScroll &&
    hasTimeline(scroller) &&
    !renderer.release &&
    middle >= start - LEAD &&
    middle <= end + LEAD
  )
    return scroller;
}

const sweepOf = ({ from, to, begin, pace }: Tween): Sweep => ({ from, to, begin, duration: pace as number });

function handOver({ player }: Mount, driver: Driver, onLost: () => void): HandOver | undefined {
  const instance: Partial<BundledInstance> | undefined = player?.instance;
  if (isTween(driver)) return isClockReal() ? instance?.handOver?.(sweepOf(driver), onLost) : undefined;
  if (instance?.handOver) return instance.handOver(driver, onLost);
  // Any other animator lays its animations over all that it goes on writing.
  const cancel = instance?.overlay?.(driver);
  return cancel && { cancel, updateRest: () => player?.paint() };
}

/**
 * The elements on which the page has an animation that fills forwards. A timed one of ours would replace it for good.
 * https://drafts.csswg.org/web-animations-1/#replacing-animations
 * Asking one element costs as much as asking its document, so each document is asked once.
 */
function filledByPage(elements: Element[]): Set<Element | null> {
  const roots = unique(elements.map((element) => element.getRootNode() as Document));
  const effects = roots
    .flatMap((root) => root.getAnimations?.() ?? [])
    .filter((animation) => !('transitionProperty' in animation))
    .map(({ effect }) => effect as KeyframeEffect);
  const wanted = new Set<Element | null>(elements);
  return new Set(
    effects
      .filter((effect) => wanted.has(effect.target) && !effect.pseudoElement)
      .filter((effect) => ['forwards', 'both'].includes(effect.getTiming().fill!))
      .map(({ target }) => target),
  );
}

/** Has the browser draw what it can, so that it goes on while the main thread is busy, and script writes nothing. */
export function compositor(engine: Engine): Feature {
  const overlaid = { scrolled: new Set<Mount>(), timed: new Set<Mount>() };
  /** The keys for which the browser has turned out to be of no use. */
  const refused = new WeakSet<Placement>();
  /** Those that went without, because the page keeps changing. */
  const postponed = new Set<Mount>();
  let retrying: Frame | undefined;

  function start({ mount, placement }: Step, renderer: ElementRenderer, driver: Driver): Overlay | undefined {
    const kind = isTween(driver) ? 'timed' : 'scrolled';
    if (overlaid[kind].size >= CAPS[kind] || refused.has(placement)) return;
    const onLost = (): void =>
      engine.run((frame) => {
        refused.add(placement);
        renderer.setOverlay(undefined);
        frame.toDraw.add(mount);
      });
    const handed = guard(mount, 'animator', () => handOver(mount, driver, onLost));
    if (!handed) return void refused.add(placement);
    overlaid[kind].add(mount);
    return {
      driver,
      time: isTween(driver) ? documentTime : undefined,
      updateRest: handed.updateRest,
      isIntact: handed.isIntact,
      cancel() {
        overlaid[kind].delete(mount);
        guard(mount, 'animator', handed.cancel);
      },
    };
  }

  /** Leaves to script the timed timelines whose element the page holds with an animation of its own. */
  function spareFills(changes: Change[]): void {
    const timed = changes.filter(
      ({ step, driver }) => driver && isTween(driver) && !refused.has(step.placement),
    );
    const filled = filledByPage(timed.map(({ renderer }) => renderer.element));
    for (const { step, renderer } of timed) if (filled.has(renderer.element)) refused.add(step.placement);
  }

  let scrolledAt = -Infinity;

  /** No event tells when the page pauses or finishes an animation of ours. So each new scroll begins with a look. */
  function onScroll({ timeStamp }: Event): void {
    const isNew = timeStamp - scrolledAt > NEW_SCROLL;
    scrolledAt = timeStamp;
    if (!isNew) return;
    const disturbed = [...overlaid.scrolled].filter(
      (mount) => rendererOf(engine, mount)?.overlay?.isIntact?.() === false,
    );
    if (!disturbed.length) return;
    engine.run((frame) => {
      for (const mount of disturbed) {
        rendererOf(engine, mount)?.setOverlay(undefined);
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
  const isInVain = (frame: Frame, mount: Mount): boolean =>
    !frame.isRequested && frame !== retrying && (frame.hasMovedKeys || frame.toDraw.has(mount));

  return {
    start: () => listen(window, 'scroll', onScroll),

    scrolled(frame) {
      if (!overlaid.scrolled.size || engine.trackers.scrollers().every(hasTimeline)) return;
      for (const mount of overlaid.scrolled)
        if (!hasTimeline(mount.placement!.scroller)) frame.toDraw.add(mount);
    },
    drawn(frame) {
      let hasPostponed = false;
      const changes: Change[] = [];
      for (const step of frame.steps) {
        const renderer = rendererOf(engine, step.mount);
        const driver = renderer && driverOf(step, renderer);
        if (!renderer || renderer.overlay?.driver === driver) continue;
        renderer.cancelOverlay();
        changes.push({ step, renderer, driver });
      }
      if (changes.length) spareFills(changes);
      for (const { step, renderer, driver } of changes) {
        const waits = !!driver && !isTween(driver) && isInVain(frame, step.mount);
        renderer.setOverlay(driver && !waits ? start(step, renderer, driver) : undefined);
        if (!waits || refused.has(step.placement)) continue;
        postponed.add(step.mount);
        hasPostponed = true;
      }
      retrying = undefined;
      if (!hasPostponed) return;
      engine.disposables.stop(retry);
      engine.disposables.later(retry, CALM);
    },
    turnedOff: (mount) => void postponed.delete(mount),
  };
}
