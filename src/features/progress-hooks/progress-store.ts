import { DEFAULT_CONFIG, type Config } from '../../core/binding/config.js';
import { guard, report, type Subject } from '../../core/binding/report.js';
import type { Engine } from '../../core/engine.js';
import { elementOf } from '../../dom/elements.js';
import type { Undo } from '../../dom/listen.js';
import { equal } from '../../timeline/equal.js';
import type { ElementSource, SparkOptions, SparkUpdate } from '../../timeline/options.js';
import type { Values } from '../../timeline/value-types.js';
import { createBlender, firstValues, VOCABULARY } from './progress-values.js';
import { scrollToRatio, type ScrollToRatioOptions } from './scroll-to-ratio.js';

export interface ScrollProgressOptions<Timeline = unknown> extends Pick<
  SparkOptions,
  | 'range'
  | 'container'
  | 'axis'
  | 'clamp'
  | 'once'
  | 'smooth'
  | 'duration'
  | 'delay'
  | 'trigger'
  | 'autoplay'
  | 'stepped'
> {
  /** The element whose way through the view is followed. Default: the pinned range, or else the whole scroller. */
  target?: ElementSource;
  /** Keys with numbers, colours or strings, which are blended into the state's `values`. The ratio spans its keys. */
  timeline?: Timeline;
}

/** How far scrolling has come. Reading it renders nothing. */
export interface ScrollProgress<State = SparkUpdate> {
  get(): State;
  /** Calls the listener at once, and on each change. Returns the undo. */
  subscribe(listener: (state: State) => void): () => void;
  /** Scrolls to where the ratio is this. With a `duration` it glides, and any input cancels that. */
  scrollTo(ratio: number, options?: ScrollToRatioOptions): void;
}

/** It has `values` only if the hook has a timeline. */
export type ProgressState = SparkUpdate & { values?: Values };

/** A `ScrollProgress`, and the side of it that its hook holds. */
export interface ProgressStore {
  progress: ScrollProgress<ProgressState>;
  configure(options: ScrollProgressOptions, pin: ElementSource): void;
  /** Starts or stops following the scroll. All hooks that one commit connects are measured together. */
  setConnected(isConnected: boolean): void;
  /** Call when the commit is over. */
  settle(): void;
}

const AT_ORIGIN: SparkUpdate = { ratio: 0, position: 0, direction: 1, velocity: 0 };

const CONFIG: Config = { ...DEFAULT_CONFIG, ...VOCABULARY, draws: false, compositor: false };

const TIMELINE = { from: 0, to: 0 };
const WHOLE_PAGE = ['scrollStart', 'scrollEnd'] as const;

/** The state before anything is measured, as on a server. */
export const firstState = ({ timeline, target }: ScrollProgressOptions): ProgressState =>
  timeline ? { ...AT_ORIGIN, values: firstValues(timeline, !!target) } : AT_ORIGIN;

/** Gives a state just the values that `first` names, so that those of a new timeline are there before it is measured. */
export function withValuesOf(first: ProgressState, state: ProgressState): ProgressState {
  const { values: known, ...update } = state;
  if (!first.values) return known ? update : state;
  const values = Object.fromEntries(
    Object.entries(first.values).map(([name, value]) => [name, known?.[name] ?? value]),
  );
  return equal(values, known) ? state : { ...update, values };
}

export function createProgressStore(engine: Engine, initial: ScrollProgressOptions): ProgressStore {
  const binding = engine.bind(CONFIG, null, {});
  const { item } = binding;
  const listeners = new Set<(state: ProgressState) => void>();
  const blend = createBlender();
  let first = firstState(initial);
  let state = first;
  let findElement = (): Element | null => null;
  /** A `scrollTo` that came before the hook was measured. */
  let owedScroll: (() => void) | undefined;
  const subject = (): Subject => ({ item, element: findElement() ?? undefined });

  function publish(next: ProgressState): void {
    if (!item.host) return;
    state = next;
    // One that subscribes meanwhile has been called already.
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(next);
  }

  function onUpdate(update: SparkUpdate): void {
    const mount = engine.mounts.of(item);
    if (!first.values || !mount) return publish(update);
    const values = { ...first.values, ...guard(mount, 'timeline', () => blend(mount)) };
    const hasStopped = !!state.velocity && !update.velocity;
    // We are also called for each new plan, and a timeline with an inline ease makes one in every render.
    if (update.ratio !== state.ratio || hasStopped || !equal(values, state.values))
      // New values with the same ratio give a timed hook no direction.
      publish({ ...update, direction: update.direction || state.direction, values });
  }

  function subscribe(listener: (state: ProgressState) => void): Undo {
    const guarded = (next: ProgressState): void => void guard(subject(), 'subscribe', () => listener(next));
    listeners.add(guarded);
    guarded(state);
    return () => void listeners.delete(guarded);
  }

  function scrollTo(ratio: number, options?: ScrollToRatioOptions): void {
    if (!Number.isFinite(ratio))
      return report(subject(), 'scrollTo', `cannot go to ${ratio}. Use a ratio from 0 to 1.`);
    if (item.host) engine.flush();
    const mount = item.host ? engine.mounts.of(item) : undefined;
    owedScroll = mount?.placement ? undefined : () => scrollTo(ratio, options);
    if (mount) guard(mount, 'scrollTo', () => scrollToRatio(engine, mount, ratio, options ?? {}));
  }

  function configure({ target, timeline, ...options }: ScrollProgressOptions, pin: ElementSource): void {
    const hasTarget = typeof target === 'object';
    findElement = () => elementOf(hasTarget ? target : (pin ?? document.documentElement)) ?? null;
    // The page may not scroll at all, and a clock needs keys that lie apart.
    const playsAtMount = options.duration && options.autoplay;
    const range = options.range || (hasTarget || pin || playsAtMount ? undefined : WHOLE_PAGE);
    const next = firstState({ timeline, target });
    if (!equal(next, first)) {
      state = state === first ? next : withValuesOf(next, state);
      first = next;
    }
    binding.update({
      timeline: timeline || TIMELINE,
      spark: { ...options, range, onUpdate },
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
