import type { Range } from './keys.js';

/** Finds the members whose ranges touch a stretch, without looking at the rest. */
export interface RangeIndex<Member> {
  /** Enters a member, or gives it a new range. */
  set(member: Member, range: Range): void;
  delete(member: Member): void;
  size(): number;
  /** By ascending start. */
  within(low: number, high: number): Member[];
  /** About `count` members, spread evenly from the first to the last. */
  sample(count: number): Member[];
}

interface Entry<Member> extends Range {
  member: Member;
  /** The highest `end` of this entry and all before it. */
  reach: number;
}

export function createRangeIndex<Member>(): RangeIndex<Member> {
  const byMember = new Map<Member, Entry<Member>>();
  let entries: Entry<Member>[] = [];
  /** How many entries, from the first, are known to be in order and to have the right `reach`. */
  let checked = 0;

  /** Members that were added in order at the end cost nothing but themselves. */
  function sorted(): Entry<Member>[] {
    if (entries.length !== byMember.size) {
      entries = [...byMember.values()];
      checked = 0;
    }
    for (let entry = entries[checked]; entry; entry = entries[checked]) {
      const previous = entries[checked - 1];
      if (previous && previous.start > entry.start) {
        entries.sort((a, b) => a.start - b.start);
        checked = 0;
      } else {
        entry.reach = Math.max(entry.end, previous?.reach ?? -Infinity);
        checked++;
      }
    }
    return entries;
  }

  function within(low: number, high: number): Member[] {
    const all = sorted();
    let first = 0;
    for (let last = all.length; first < last;) {
      const middle = (first + last) >> 1;
      if ((all[middle]?.reach ?? low) < low) first = middle + 1;
      else last = middle;
    }
    const found: Member[] = [];
    for (let entry = all[first]; entry && entry.start <= high; entry = all[++first]) {
      if (entry.end >= low) found.push(entry.member);
    }
    return found;
  }

  return {
    set(member, { start, end }) {
      const entry = byMember.get(member);
      if (entry) {
        entry.start = start;
        entry.end = end;
        checked = 0;
      } else {
        const added = { member, start, end, reach: end };
        byMember.set(member, added);
        entries.push(added);
      }
    },
    delete(member) {
      byMember.delete(member);
      // They are gathered again when they are next needed.
      entries = [];
      checked = 0;
    },
    size: () => byMember.size,
    within,
    sample(count) {
      const all = sorted();
      const step = Math.max((all.length - 1) / (count - 1), 1);
      return Array.from({ length: count }, (_, index) => all[Math.round(index * step)]).flatMap((entry) =>
        entry ? [entry.member] : [],
      );
    },
  };
}
