import { elementOf } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { Animator } from '../keyframes/animator.js';
import { flush, markDirty } from './engine.js';
import { createItem, type Config } from './item.js';
import { supportPins } from './measure/pin-range.js';
import { mounts } from './mounts.js';
import { guard, report } from './report.js';
import type { ElementSource, SparkOptions, SparkUpdate } from '../timeline/options.js';

export interface ScrollProgressOptions extends Pick<
  SparkOptions,
  'range' | 'container' | 'axis' | 'clamp' | 'once' | 'smooth'
> {
  /** The element whose way through the view is followed. Default: the pinned stretch, or else the whole scroller. */
  target?: ElementSource;
}

/** How far scrolling has come. Reading it renders nothing. */
export interface ScrollProgress {
  get(): SparkUpdate;
  /** Calls the listener at once, and on each change. Returns the undo. */
  subscribe(listener: (state: SparkUpdate) => void): () => void;
  /** Scrolls to where the ratio is this. */
  scrollTo(ratio: number, options?: { behavior?: 'auto' | 'instant' | 'smooth' }): void;
}

/** A `ScrollProgress`, and the side of it that its hook holds. */
export interface ProgressStore {
  progress: ScrollProgress;
  configure(options: ScrollProgressOptions, pin: ElementSource): void;
  /** Follows scrolling until the undo. */
  connect(): Undo;
}

export const AT_ORIGIN: SparkUpdate = { ratio: 0, position: 0, direction: 1, velocity: 0 };

const nothing = (): void => {};

/** The engine runs a timeline without values for it, so nothing is ever drawn. */
const animator: Animator = {
  instance: () => ({
    addActor: () => ({ keyframe: nothing, moveKeyframe: nothing, removeAllKeyframes: nothing }),
    update: nothing,
  }),
};

const CONFIG: Config = {
  animator,
  formulas: {},
  actions: {},
  watchesLayout: true,
  interval: 0,
  compositor: false,
  debug: true,
};

const TIMELINE = { from: 0, to: 0 };

export function createProgressStore(): ProgressStore {
  supportPins();
  const config = { ...CONFIG };
  const item = createItem(config);
  const listeners = new Set<(state: SparkUpdate) => void>();
  let state = AT_ORIGIN;
  let findElement = (): Element | null => null;
  const subject = (): Parameters<typeof report>[0] => ({ item, element: findElement() ?? undefined });

  function publish(next: SparkUpdate): void {
    state = next;
    // One that subscribes meanwhile has been called already.
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(next);
  }

  function subscribe(listener: (state: SparkUpdate) => void): Undo {
    const guarded = (next: SparkUpdate): void => void guard(subject(), 'subscribe', () => listener(next));
    listeners.add(guarded);
    guarded(state);
    return () => void listeners.delete(guarded);
  }

  function scrollTo(ratio: number, { behavior = 'auto' }: ScrollOptions = {}): void {
    if (!Number.isFinite(ratio))
      return report(subject(), 'scrollTo', `cannot go to ${ratio}. Use a ratio from 0 to 1.`);
    flush();
    const placement = mounts.get(item)?.placement;
    if (!placement) return;
    const { start, end, scroller, isMotionReduced } = placement;
    // Offsets are whole px. Rounding down would leave the step that begins at this ratio unreached.
    const position = Math.ceil(start + (end - start) * ratio - 1e-6);
    guard(subject(), 'scrollTo', () => scroller.scrollTo(position, isMotionReduced ? 'instant' : behavior));
  }

  return {
    progress: { get: () => state, subscribe, scrollTo },
    configure({ target, ...options }, pin) {
      const hasTarget = typeof target === 'object';
      config.defaults = { range: hasTarget || pin ? undefined : ['scrollStart', 'scrollEnd'] };
      item.pin = hasTarget ? null : pin;
      item.props = {
        timeline: TIMELINE,
        spark: { ...options, onUpdate: publish },
      };
      findElement = () => elementOf(hasTarget ? target : (pin ?? document.documentElement)) ?? null;
      if (target && !hasTarget)
        report(subject(), 'target', `cannot be "${target}". Use a ref or an element.`);
      if (item.host) markDirty(item);
    },
    connect() {
      item.host = () => findElement();
      markDirty(item);
      flush();
      // Before the range the ratio has not changed, so the engine has said nothing of the position.
      const { position } = item.progress;
      if (!state.ratio && position > 0) publish({ ...state, position });
      return () => {
        item.host = null;
        markDirty(item);
        flush();
      };
    },
  };
}
