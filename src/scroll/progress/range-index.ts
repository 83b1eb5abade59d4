import type { Range } from './keys.js';

interface Entry<Member> {
  member: Member;
  range: Range;
  /** The highest `end` of this entry and all before it. */
  reach: number;
}

/** Finds the members whose ranges touch a stretch, without looking at the rest. */
export class RangeIndex<Member> {
  readonly ranges = new Map<Member, Range>();
  /** By ascending start. Undefined when they have to be sorted again. */
  #entries: Entry<Member>[] | undefined;

  /** Enters a member, or gives it a new range. One that is added at the end costs nothing but itself. */
  set(member: Member, range: Range): void {
    if (this.ranges.has(member) || range.start < (this.#entries?.at(-1)?.range.start ?? 0))
      this.#entries = undefined;
    this.ranges.set(member, range);
    this.#append(member, range);
  }

  delete(member: Member): void {
    this.ranges.delete(member);
    this.#entries = undefined;
  }

  /** By ascending start. */
  within(low: number, high: number): Member[] {
    const entries = this.#sorted();
    let first = 0;
    for (let last = entries.length; first < last;) {
      const middle = (first + last) >> 1;
      if (entries[middle]!.reach < low) first = middle + 1;
      else last = middle;
    }
    const found: Member[] = [];
    for (let entry = entries[first]; entry && entry.range.start <= high; entry = entries[++first]) {
      if (entry.range.end >= low) found.push(entry.member);
    }
    return found;
  }

  /** About `count` members, spread evenly from the last to the first. */
  sample(count: number): Member[] {
    const entries = this.#sorted();
    const found: Member[] = [];
    for (let index = entries.length - 1; index >= 0; index -= Math.ceil(entries.length / count)) {
      found.push(entries[index]!.member);
    }
    return found;
  }

  #append(member: Member, range: Range): void {
    this.#entries?.push({
      member,
      range,
      reach: Math.max(range.end, this.#entries.at(-1)?.reach ?? range.end),
    });
  }

  #sorted(): Entry<Member>[] {
    if (!this.#entries) {
      this.#entries = [];
      for (const [member, range] of [...this.ranges].sort((a, b) => a[1].start - b[1].start))
        this.#append(member, range);
    }
    return this.#entries;
  }
}
