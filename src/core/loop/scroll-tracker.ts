import type { Mount } from '../binding/mount.js';
import type { Scroller } from '../measure/scroller.js';
import { CHUNK, chunkAt, NEAR } from '../progress/keys.js';

/** Those of the mounts whose active range is within `margin` px of a range. */
function within(mounts: Iterable<Mount>, from: number, to: number, margin: number): Mount[] {
  const low = Math.min(from, to) - margin;
  const high = Math.max(from, to) + margin;
  const found: Mount[] = [];
  for (const mount of mounts)
    if (mount.activeRange && mount.activeRange.start <= high && mount.activeRange.end >= low)
      found.push(mount);
  return found;
}

/** `nearby` is valid for as long as these stay the same. */
interface ScanState {
  chunk: number;
  isAtStart: boolean;
  isAtMaxScroll: boolean;
  isNative: boolean;
}

/** The mounts that follow one axis of one scroller. */
export class ScrollTracker {
  readonly scroller: Scroller;
  private readonly mounts = new Set<Mount>();
  /** The mounts that were near at the last full scan. Frames look only at these until the next scan. */
  private nearby: Mount[] = [];
  /** Undefined once keys have moved. */
  private lastScan: ScanState | undefined;
  /** Where the scroller was when they were last drawn. */
  private position: number;

  constructor(scroller: Scroller) {
    this.scroller = scroller;
    this.position = scroller.position;
  }

  isEmpty(): boolean {
    return !this.mounts.size;
  }

  /** Call it also when a mount's keys have moved. */
  add(mount: Mount): void {
    this.mounts.add(mount);
    this.lastScan = undefined;
  }

  delete(mount: Mount): void {
    this.mounts.delete(mount);
    this.lastScan = undefined;
  }

  /**
   * The mounts within `margin` px of what has been scrolled over since the last draw. `margin` may be at most `CHUNK`.
   */
  near(margin: number): Mount[] {
    const { position } = this.scroller;
    const isClose = this.lastScan && Math.abs(position - this.position) < margin;
    return within(isClose ? this.nearby : this.mounts, this.position, position, margin);
  }

  /** Those in the last two screens, and beyond. */
  nearMaxScroll(): Mount[] {
    return within(this.mounts, this.scroller.maxScroll, Infinity, 2 * this.scroller.visibleSize);
  }

  /** Whether the scroller has moved since they were last drawn. */
  isBehind(): boolean {
    return this.position !== this.scroller.position;
  }

  /** Whether the scroller has reached, left or passed a position since the last draw. */
  hasCrossed(position: number): boolean {
    return (position - this.position) * (position - this.scroller.position) <= 0;
  }

  /**
   * The mounts whose active range the scroller has touched since the last draw. Undefined when a full scan is due: in a
   * new chunk, on reaching or leaving either end, and after keys have moved.
   */
  scrolledWithinChunk(): Mount[] | undefined {
    const { position, maxScroll, isNative } = this.scroller;
    const { lastScan } = this;
    if (lastScan?.chunk !== chunkAt(position) || lastScan.isAtMaxScroll !== (position === maxScroll)) return;
    if (lastScan.isAtStart === (position === 0) && lastScan.isNative === isNative)
      return this.isBehind() ? within(this.nearby, this.position, position, 0) : [];
  }

  /** The mounts that the scrolling since the last call concerns. */
  takeScrolled(): Mount[] {
    const scrolled = this.scrolledWithinChunk() ?? this.scanAll();
    this.position = this.scroller.position;
    return scrolled;
  }

  private scanAll(): Mount[] {
    const { position, maxScroll, isNative } = this.scroller;
    this.lastScan = {
      chunk: chunkAt(position),
      isAtStart: position === 0,
      isAtMaxScroll: position === maxScroll,
      isNative,
    };
    return (this.nearby = within(this.mounts, this.position, position, NEAR + CHUNK));
  }
}
