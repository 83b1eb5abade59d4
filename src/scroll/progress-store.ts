import { elementOf } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { Animator } from '../keyframes/animator.js';
import type { ElementSource, SparkOptions, SparkUpdate } from '../timeline/options.js';
import type { Config } from './item/config.js';
import { guard, report, type Subject } from './item/report.js';
import type { Engine } from './state/engine.js';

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
  /** Starts or stops following the scroll. All hooks that one commit connects are measured together. */
  setConnected(isConnected: boolean): void;
  /** Call when the commit is over. */
  settle(): void;
}

export const AT_ORIGIN: SparkUpdate = { ratio: 0, position: 0, direction: 1, velocity: 0 };

const CONFIG: Config = {
  draws: false,
  animator: {} as Animator,
  formulas: {},
  actions: {},
  watchesLayout: true,
  interval: 0,
  compositor: false,
  debug: true,
};

const TIMELINE = { from: 0, to: 0 };
const WHOLE_PAGE = ['scrollStart', 'scrollEnd'] as const;

export function createProgressStore(engine: Engine): ProgressStore {
  const binding = engine.bind(CONFIG, null, {});
  const { item } = binding;
  const listeners = new Set<(state: SparkUpdate) => void>();
  let state = AT_ORIGIN;
  let findElement = (): Element | null => null;
  /** A `scrollTo` that came before the hook was measured. */
  let owedScroll: (() => void) | undefined;
  const subject = (): Subject => ({ item, element: findElement() ?? undefined });

  function publish(next: SparkUpdate): void {
    if (!item.host) return;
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

  function scrollTo(ratio: number, options: ScrollOptions = {}): void {
    if (!Number.isFinite(ratio))
      return report(subject(), 'scrollTo', `cannot go to ${ratio}. Use a ratio from 0 to 1.`);
    if (item.host) engine.flush();
    const placement = item.host && engine.mounts.of(item)?.placement;
    owedScroll = placement ? undefined : () => scrollTo(ratio, options);
    if (!placement) return;
    const { start, end, scroller, isMotionReduced } = placement;
    // Offsets are whole px. Rounding down would leave the step that begins at this ratio unreached.
    const position = Math.ceil(start + (end - start) * ratio - 1e-6);
    guard(subject(), 'scrollTo', () =>
      scroller.scrollTo(position, isMotionReduced ? 'instant' : (options.behavior ?? 'auto')),
    );
  }

  function configure({ target, ...options }: ScrollProgressOptions, pin: ElementSource): void {
    const hasTarget = typeof target === 'object';
    findElement = () => elementOf(hasTarget ? target : (pin ?? document.documentElement)) ?? null;
    const range = options.range || (hasTarget || pin ? undefined : WHOLE_PAGE);
    binding.update({
      timeline: TIMELINE,
      spark: { ...options, range, onUpdate: publish },
      pin: hasTarget ? false : pin,
    });
    if (target && !hasTarget) report(subject(), 'target', `cannot be "${target}". Use a ref or an element.`);
  }

  function settle(): void {
    engine.flush();
    owedScroll?.();
    owedScroll = undefined;
    // Before the range the ratio has not changed, so the engine has said nothing of the position.
    const { position } = item.progress;
    if (!state.ratio && position > 0) publish({ ...state, position });
  }

  return {
    progress: { get: () => state, subscribe, scrollTo },
    configure,
    setConnected(isConnected) {
      binding.attach(isConnected ? () => findElement() : null);
      // Nothing will tell it when scrolling comes to rest. React may be in the middle of a commit, so nobody is called.
      if (!isConnected && state.velocity) state = { ...state, velocity: 0 };
    },
    settle,
  };
}
