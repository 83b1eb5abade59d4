import type { PlacedMount } from '../../core/binding/mount.js';
import { scrolledTo } from '../../core/progress/progress.js';
import { isMovement } from '../../keyframes/traits.js';
import { hides } from '../../timeline/hides.js';
import type { ParsedKeyframe } from '../../timeline/parse.js';
import { isOwn, ownKeyframesOf } from '../page-end/endings.js';
import { lastPassed } from './steps.js';

/** The keyframes of one step. `@media` blocks can give one key several. */
type State = ParsedKeyframe[];

const statesOf = ({ plan, placement }: PlacedMount, keys: number[]): State[] =>
  keys.map((key) => ownKeyframesOf(plan).filter((_, index) => placement.positions[index] === key));

const isHidden = (state: State): boolean => state.some(({ entries }) => entries.some(hides));

/** A long move may only bring another part into view, as in a carousel. So this leaves movement out. */
const isFaded = (state: State): boolean =>
  state.some(({ entries }) => entries.some((entry) => hides(entry) && !isMovement(entry.name)));

export const isInView = ({ placement: { entry, exit, scroller } }: PlacedMount): boolean =>
  scroller.position >= entry - 1 && scroller.position < exit;

/** Scrolling can reach no further key. So an entrance still plays, and a story gets to its last step, but no exit plays. */
function stepAtPageEnd(mount: PlacedMount, states: State[], passed: number): number {
  const hasScrolled = mount.placement.scroller.position > 0;
  const current = Math.max(passed, 0);
  const isYetToEnter = isHidden(states[current]!) || (!current && mount.plan.readsAnchor);
  const isDue = (state: State): boolean =>
    state.some(isOwn) || (hasScrolled && state.some(({ place }) => place.id) && !isFaded(state));
  const lastDue = states.map(isDue).lastIndexOf(true);
  if (lastDue >= 0 || !isYetToEnter) return Math.max(lastDue, passed);
  const next = states.findIndex((state, step) => step > current && !isHidden(state));
  return Math.max(next, passed);
}

/** The nearest step that is not faded out, so that a keyboard never lands on something invisible. */
function stepWithFocus(states: State[], passed: number): number {
  const current = Math.max(passed, 0);
  const shown = states.flatMap((state, step) => (isFaded(state) ? [] : step));
  const nearest = shown.sort((a, b) => Math.abs(a - current) - Math.abs(b - current) || b - a)[0];
  return nearest === undefined || nearest === current ? passed : nearest;
}

/** The step that a mount has to go to. Before its first key that is -1, which looks the same as step 0. */
export function chooseStep(mount: PlacedMount, keys: number[], hasFocus: boolean): number {
  const { placement, plan, item } = mount;
  const { scroller } = placement;
  const { clamp = true, once } = plan.options;
  let step = lastPassed(keys, scrolledTo(scroller, keys, placement.isClamped));
  if (clamp && scroller.position >= scroller.maxScroll && (isInView(mount) || !plan.readsAnchor))
    step = stepAtPageEnd(mount, statesOf(mount, keys), step);
  if (hasFocus) step = stepWithFocus(statesOf(mount, keys), step);
  return once ? Math.max(step, lastPassed(keys, item.progress.target ?? -Infinity)) : step;
}
