import { cancelTick, requestTick } from '../dom/clock.js';
import { inDocumentOrder } from '../dom/elements.js';
import { rootOf } from './measure/axis.js';
import type { Mount } from './mounts.js';
import { postpone, restart } from './progress/progress.js';

/** A router scrolls a new page to its top within this many frames, or has begun to if scrolling is smooth. */
const FRAMES_TO_SETTLE = { auto: 2, smooth: 8 };

/** What has just mounted with `once`: the position at which it was last seen, and how long it is still in doubt. */
interface Newcomer {
  position: number;
  frames: number;
}

/** The mounts whose picture depends on time, and not on the scroll position alone. */
export class Motions {
  readonly gliding = new Set<Mount>();
  /** The timed reveals that play because they hold the focus. */
  readonly focused = new Set<Mount>();
  readonly #newcomers = new Map<Mount, Newcomer>();
  #staggered: Mount[] = [];
  readonly #tick: () => void;

  /** `tick` is called in each frame while anything glides. */
  constructor(tick: () => void) {
    this.#tick = tick;
  }

  /** Call before a mount is aimed. `once` is not spent on a position that a route change is about to leave. */
  beforeAim(mount: Mount, position: number): void {
    const { item, element, plan } = mount;
    if (!plan.options.once) return;
    if (!item.progress.keys) {
      const isSmooth = getComputedStyle(rootOf(element)).scrollBehavior === 'smooth';
      this.#newcomers.set(mount, { position, frames: FRAMES_TO_SETTLE[isSmooth ? 'smooth' : 'auto'] });
      requestTick(this.#settle);
    }
    const newcomer = this.#newcomers.get(mount);
    if (newcomer && position < newcomer.position) restart(item.progress);
    if (newcomer && position > newcomer.position) this.#newcomers.delete(mount);
  }

  /** Call after a mount is aimed. */
  afterAim(mount: Mount, isInView: boolean): void {
    const { glide } = mount.item.progress;
    if (!glide || this.gliding.has(mount)) return;
    this.gliding.add(mount);
    const { duration, stagger } = mount.plan.options;
    if (duration && stagger && isInView && glide.to > glide.from) this.#staggered.push(mount);
  }

  /** Call when all mounts of a frame are aimed. Siblings that have set off together are spaced out. */
  endFrame(): void {
    const turns = new Map<Node | null, number>();
    for (const { item, element, plan } of this.#staggered.sort((a, b) =>
      inDocumentOrder(a.element, b.element),
    )) {
      const turn = turns.get(element.parentNode) ?? 0;
      turns.set(element.parentNode, turn + 1);
      postpone(item.progress, turn * (plan.options.stagger ?? 0));
    }
    this.#staggered = [];
    if (this.gliding.size) requestTick(this.#tick);
    else cancelTick(this.#tick);
  }

  forget(mount: Mount): void {
    for (const mounts of [this.gliding, this.focused, this.#newcomers]) mounts.delete(mount);
  }

  stop(): void {
    cancelTick(this.#tick);
    cancelTick(this.#settle);
  }

  readonly #settle = (): void => {
    this.#newcomers.forEach((newcomer, mount) => {
      const position = mount.placement?.scroller.position ?? NaN;
      if (position < newcomer.position) Object.assign(newcomer, { position, frames: FRAMES_TO_SETTLE.auto });
      else if (!--newcomer.frames) this.#newcomers.delete(mount);
    });
    if (this.#newcomers.size) requestTick(this.#settle);
  };
}
