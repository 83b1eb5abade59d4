import { skipTransitions } from '../draw/finish.js';
import { isFixed, positionOf } from '../measure/boxes.js';
import type { Mount } from '../mounts.js';
import { PAST } from '../progress/keys.js';

/** The mounts whose timelines really move other content along their scroller. */
export const pushing = /* @__PURE__ */ new Set<Mount>();

/** The room that an element takes from its neighbours, as text that changes when the room does. */
function footprintOf({ element, placement }: Mount): string {
  const style = getComputedStyle(element);
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return placement?.scroller.axis === 'x'
    ? offsetWidth + style.marginInline
    : offsetHeight + style.marginBlock;
}

/**
 * Finds out, by drawing their start, middle and end, which timelines are `pushing`. A name cannot tell: `--glow`
 * may be a height, and the `width` of a progress bar moves nothing down. They have to be drawn again afterwards.
 */
export function findPushing(mounts: Mount[]): void {
  const inFlow = mounts.filter(
    ({ element, placement }) =>
      positionOf(element) !== 'absolute' && !(placement?.scroller.view && isFixed(element)),
  );
  const rounds = [0, 0.5, 1].map((share) => {
    for (const { drawing, placement } of inFlow) {
      if (placement) drawing.paint(placement.start + (placement.end + PAST - placement.start) * share);
    }
    skipTransitions();
    return inFlow.map(footprintOf);
  });
  inFlow.forEach((mount, index) => {
    if (new Set(rounds.map((round) => round[index])).size > 1) pushing.add(mount);
  });
}
