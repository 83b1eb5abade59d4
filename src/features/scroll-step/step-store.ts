import { DEFAULT_CONFIG, type Config } from '../../core/binding/config.js';
import type { Pieces } from '../../core/binding/description.js';
import type { Mount } from '../../core/binding/mount.js';
import { report } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import { scrolledTo } from '../../core/progress/progress.js';
import { elementOf, isValidSelector } from '../../dom/elements.js';
import type { Undo } from '../../dom/listen.js';
import type { Animator } from '../../keyframes/animator.js';
import { spellValue } from '../../keyframes/string-of.js';
import type { ElementSource, SparkOptions } from '../../timeline/options.js';
import { onHost } from '../../timeline/selector.js';
import type { RangeKey } from '../../timeline/types.js';

export interface ScrollStepOptions extends Pick<SparkOptions, 'container' | 'axis'> {
  /** The element to look for matches in. Default: the whole page. */
  target?: ElementSource;
  /** The key at which a match counts as passed, measured on that match. Default `'topCenter'`. */
  at?: RangeKey<never>;
  /** Whether keys that scrolling cannot reach count as passed at the end of the page. Default `true`. */
  clamp?: boolean;
}

/** The index that `useScrollStep` returns, and the side of it that the hook holds. */
export interface StepStore {
  get(): number;
  subscribe(listener: () => void): Undo;
  configure(selector: string, options: ScrollStepOptions): void;
  /** Starts or stops following the scroll. */
  setConnected(isConnected: boolean): void;
}

const CONFIG: Config = { ...DEFAULT_CONFIG, animator: {} as Animator, draws: false, compositor: false };

/** The selector as `querySelectorAll` takes it. Undefined if it is not valid. */
function queryOf(selector: unknown): string | undefined {
  if (typeof selector !== 'string' || !selector.trim()) return;
  const query = onHost(selector, ':scope');
  return isValidSelector(query) ? query : undefined;
}

function isPassed({ placement }: Mount, clamps: boolean): boolean {
  if (!placement) return false;
  const { scroller, start } = placement;
  // A page that cannot scroll is at its start as much as at its end.
  return scrolledTo(scroller, [start], clamps && scroller.maxScroll > 0) > start;
}

/** Gives each match a timeline of one key, as a text does with its pieces, and reads the index off their placements. */
export function createStepStore(engine: Engine): StepStore {
  const binding = engine.bind(CONFIG, null, {});
  const { item } = binding;
  const listeners = new Set<() => void>();
  let findTarget = (): Element | null => null;
  let finder: (Pieces & { query: string | undefined }) | undefined;
  let matches: Element[] = [];
  let clamps = true;
  let index = -1;
  let stopWatching: Undo | undefined;

  function lastPassedMatch(): number {
    for (let at = matches.length - 1; at >= 0; at--) {
      const mount = engine.mounts.on(matches[at]!).find((each) => each.item.parent?.item === item);
      if (mount && isPassed(mount, clamps)) return at;
    }
    return -1;
  }

  function refresh(): void {
    const before = index;
    index = lastPassedMatch();
    if (index !== before) for (const listener of [...listeners]) listener();
  }

  const watcher: Feature = {
    name: 'scroll-step',
    create: () => ({ endFrame: ({ isPaused }) => void (isPaused || refresh()) }),
  };

  function configure(selector: string, options: ScrollStepOptions): void {
    const { target, at = 'topCenter', clamp = true, container, axis } = options;
    const query = queryOf(selector);
    const hasTarget = typeof target === 'object';
    const isKey = typeof at === 'string' || typeof at === 'number';
    clamps = clamp;
    findTarget = () => (hasTarget ? (elementOf(target) ?? null) : document.documentElement);
    // A new finder makes a new plan.
    if (!finder || finder.query !== query)
      finder = { query, find: (host) => (matches = query ? [...host.querySelectorAll(query)] : []) };
    binding.update({
      pieces: finder,
      // The action has the engine run a frame when the key is crossed.
      timeline: { anchor: 'self', [isKey ? at : 'topCenter']: { 'onDown,onUp': refresh } },
      spark: { container, axis, clamp: false },
      pin: false,
    });

    const complain = (name: string, value: unknown, remedy: string): void =>
      report({ item }, name, `cannot be "${spellValue(value)}". Use ${remedy}.`);
    if (!query) complain('selector', selector, 'a CSS selector such as "h2"');
    if (!isKey) complain('at', at, 'a key such as "topCenter"');
    if (target && !hasTarget) complain('target', target, 'a ref or an element');
  }

  return {
    get: () => index,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    configure,
    setConnected(isConnected) {
      stopWatching?.();
      stopWatching = isConnected ? engine.use(watcher) : undefined;
      binding.attach(isConnected ? () => findTarget() : null);
    },
  };
}
