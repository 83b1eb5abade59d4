import { cancelTick, requestTick } from '../../dom/clock.js';

/** Keys that are far away may be off by this many px, since they are measured when scrolling comes that near. */
export const SLACK = 200;

/** A page that keeps changing is measured whole only once in this many ms for each element. */
const PAUSE_PER_ELEMENT = 0.5;

/** Changes that follow each other within this many ms are taken for one that goes on. */
const CALM = 150;

/** How much of the page a frame has to measure. */
export type Extent = 'all' | 'sample' | 'near' | 'none';

/** Decides when the page is measured, and how much of it. */
export class Schedule {
  /** Counts the changes to the page. What was measured at an earlier version may have moved. */
  version = 0;
  #versionOfAll = 0;
  #isDue = false;
  /** Whether all is to be measured, when there is time. */
  #owesAll = false;
  #expectsSizes = true;
  #allAt = -Infinity;
  #drift = 0;
  #layoutDrawnAt = -Infinity;
  #disturbedAt = -Infinity;
  #restlessUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #check: () => void;

  constructor(check: () => void) {
    this.#check = check;
  }

  /** Asks for a look at what is near, before the next paint. */
  readonly requestCheck = (): void => {
    this.#isDue = true;
    requestTick(this.#check);
  };

  /** Content added at the end of its parent seldom moves anything, so a sample is enough to rule that out. */
  noteChange(isAppending?: boolean): void {
    this.version++;
    if (isAppending) this.#expectsSizes = true;
    else this.#owesAll = true;
    this.requestCheck();
  }

  /** Some element has a new size, or has just begun to be observed. */
  noteSizes(): void {
    // While our own timelines change sizes, those tell nothing.
    if (performance.now() - this.#layoutDrawnAt < CALM) return this.#later(() => this.noteSizes(), CALM);
    this.noteChange(this.#expectsSizes);
    this.#expectsSizes = false;
  }

  noteLayoutDrawn(now: number): void {
    this.#layoutDrawnAt = now;
  }

  /** What to measure in this frame, on a page with `count` elements. */
  take(now: number, count: number): Extent {
    if (!this.#isDue) return this.version > this.#versionOfAll ? 'near' : 'none';
    this.#isDue = false;
    cancelTick(this.#check);
    return this.#owesAll && now >= this.#allAt + count * PAUSE_PER_ELEMENT ? 'all' : 'sample';
  }

  /** Takes the result of measuring a part. Returns whether the rest can no longer wait. */
  notePart(drift: number, now: number, count: number): boolean {
    this.#drift += drift;
    this.#owesAll ||= drift > 0;
    if (this.#owesAll) this.#later(this.requestCheck, this.#allAt + count * PAUSE_PER_ELEMENT - now);
    return this.#drift > SLACK;
  }

  noteAll(now: number): void {
    clearTimeout(this.#timer);
    this.#versionOfAll = this.version;
    this.#owesAll = false;
    this.#allAt = now;
    this.#drift = 0;
  }

  /** A change to the page has cost some elements their native animations. */
  noteDisturbance(now: number): void {
    if (now > this.#disturbedAt && now - this.#disturbedAt < CALM) this.#restlessUntil = now + CALM;
    this.#disturbedAt = now;
  }

  /** Whether that happens so often that making them again would be in vain. */
  isRestless(now: number): boolean {
    return now < this.#restlessUntil;
  }

  stop(): void {
    clearTimeout(this.#timer);
    cancelTick(this.#check);
  }

  #later(run: () => void, wait: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, wait);
  }
}
