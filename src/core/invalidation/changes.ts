import { cancelTick, requestTick } from '../../dom/clock.js';
import { inherited } from '../../dom/elements.js';
import type { Mount } from '../binding/mount.js';
import type { Mounts } from '../binding/mounts.js';
import type { Disposables } from '../disposables.js';

/** How much of the page a measurement that is due has to cover. */
export type Extent = 'near' | 'sample' | 'all';

/** Keys that are far away may be off by this many px, since they are measured when scrolling comes that near. */
export const MAX_DRIFT = 200;

/** A page that has had no change of styles for this many ms is quiet. */
const QUIET = 50;

/** What has changed on the page since it was measured, and so how much is due: what is near at once, the rest later. */
export class Changes {
  /** Counts the changes. What was measured at an earlier version may have moved. */
  version = 0;
  /** The mounts to measure with the next change, however far away they are: those it touched, and hidden ones. */
  readonly dirty = new Set<Mount>();
  private sampledVersion = 0;
  private completeVersion = 0;
  /** How far keys may have moved since all were measured, and whether the timer for measuring all has fired. */
  private drift = 0;
  private isTimeForAll = false;
  /** The version from which an element and all inside it may have other styles, and that for the whole page. */
  private readonly restyledAt = new WeakMap<Node, number>();
  private pageRestyledAt = 0;
  private lastRestyledAt = 0;
  /** The time of the last change that could have restyled any element, until all have been read again. */
  private invalidatedAt: number | undefined;
  private readonly mounts: Mounts;
  private readonly disposables: Disposables;
  private readonly onDue: () => void;

  /** `onDue` has to run a frame that measures what `takeDue` says. */
  constructor(mounts: Mounts, disposables: Disposables, onDue: () => void) {
    this.mounts = mounts;
    this.disposables = disposables;
    this.onDue = onDue;
  }

  /** Has what is near, and a sample of the rest, measured before the next paint. */
  note(): void {
    this.version++;
    requestTick(this.onDue);
  }

  /** Notes a change that may have given an element, and all inside it, other styles. */
  noteRestyled(node: Node): void {
    this.note();
    this.restyledAt.set(node, (this.lastRestyledAt = this.version));
  }

  /** The same for a mount, which is measured wherever it is. */
  markDirty(mount: Mount): void {
    this.noteRestyled(mount.element);
    this.dirty.add(mount);
  }

  /** The wait grows with the number of elements, so that this takes a small share of a busy page's time. */
  measureAllLater(): void {
    this.disposables.later(this.measureAll, 100 + this.mounts.size / 2);
  }

  /**
   * A DOM change can restyle any element, through `+`, `~` or `:has()`. So all own styles are read again, once the page
   * is quiet.
   */
  invalidateStyles(): void {
    this.invalidatedAt = performance.now();
    this.measureAllLater();
  }

  /** Returns the way to tell, for one measurement, whether a mount's own styles may have changed. */
  restyleTest(): (mount: Mount) => boolean {
    const restyledAt = inherited<number>((element, around = this.pageRestyledAt) =>
      Math.max(this.restyledAt.get(element) ?? 0, around),
    );
    return ({ element, styledAt }) => styledAt < this.lastRestyledAt && styledAt < restyledAt(element);
  }

  /** Whether the page has changed since a mount was measured, if it follows such changes. */
  isOutdated({ measuredAt, item }: Mount): boolean {
    return measuredAt < this.version && item.config.watchesLayout;
  }

  /** Whether any mount may be waiting to be measured. */
  hasDue(): boolean {
    return this.version !== this.completeVersion;
  }

  /**
   * How much has to be measured now, or undefined if nothing. The first call after a change asks for at least a sample.
   */
  takeDue(): Extent | undefined {
    if (!this.hasDue()) return;
    const isNew = this.version > this.sampledVersion;
    this.sampledVersion = this.version;
    if (!this.isTimeForAll && this.drift <= MAX_DRIFT) return isNew ? 'sample' : 'near';
    this.completeVersion = this.version;
    this.drift = 0;
    this.isTimeForAll = false;
    return 'all';
  }

  /** Call with how far keys have moved in a measurement of some. Returns whether all are due now. */
  noteDrift(distance: number): boolean {
    this.drift += distance;
    if (this.drift && this.drift <= MAX_DRIFT) this.measureAllLater();
    return this.drift > MAX_DRIFT;
  }

  stop(): void {
    cancelTick(this.onDue);
    this.completeVersion = this.sampledVersion = this.version;
    this.drift = 0;
    this.invalidatedAt = undefined;
  }

  private readonly measureAll = (): void => {
    this.version++;
    this.isTimeForAll = true;
    if (this.invalidatedAt !== undefined && performance.now() - this.invalidatedAt < QUIET)
      this.measureAllLater();
    else if (this.invalidatedAt !== undefined) {
      this.invalidatedAt = undefined;
      this.pageRestyledAt = this.lastRestyledAt = this.version;
    }
    this.onDue();
  };
}
