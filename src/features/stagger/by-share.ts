import type { Job } from '../../core/measure/measurement.js';
import type { Placement } from '../../core/measure/placement.js';
import { toKeys } from '../../core/progress/keys.js';
import { slotOf } from '../../timeline/stagger.js';
import { matchOf } from '../selectors/groups.js';
import { isStepped } from '../stepped/is-stepped.js';

/** A share: the keys of each match are squeezed into its own slot of the range that they span. */
export function squeeze(placement: Placement, { mount }: Readonly<Job>): Placement | undefined {
  const member = matchOf(mount.item);
  const share = member?.group.stagger?.share;
  // The keys of a stepped timeline say when it plays, so there the share is one of time.
  if (!share || isStepped(mount.plan)) return;
  const { ownKeyframes } = mount.plan;
  const { start, end } = toKeys(placement.positions.slice(0, ownKeyframes));
  const slot = slotOf(member.turn, member.turns, share);
  const isLast = member.turn === member.turns - 1;
  const inSlot = (position: number): number =>
    isLast && position === end ? end : start + slot.start * (end - start) + (position - start) * slot.size;
  return {
    ...placement,
    ...toKeys(
      placement.positions.map((position, index) => (index < ownKeyframes ? inSlot(position) : position)),
    ),
  };
}
