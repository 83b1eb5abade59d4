import { noteProgress } from './announce.js';
import { warnOfOverflow } from './development/warnings.js';
import { NEAR, STEP, stepAt } from './draw/compositor.js';
import type { Placement } from './measure/locate.js';
import type { Mount } from './mounts.js';
import { advance, aim } from './progress/progress.js';
import { noteChange } from './refresh/changes.js';
import { isRestyleDue } from './refresh/jobs.js';
import { gliding, noteGlide, spareOnce } from './timing.js';

/** Draws the position that a mount has come to, and notes what users' code has to hear of. */
function show(mount: Mount, placement: Placement): void {
  mount.drawing.draw(mount.item.progress.position);
  noteProgress(mount, placement);
  if (isRestyleDue(mount) && mount.item.config.watchesLayout && !mount.element.matches(':hover'))
    noteChange();
  if (process.env.NODE_ENV !== 'production') warnOfOverflow(mount);
}

/** Brings one mount in line with its scroller: progress first, then drawing. */
export function step(mount: Mount, now: number, mayOverlay: boolean): void {
  const { item, plan, drawing, placement } = mount;
  if (!placement) return;
  const { scroller } = placement;
  const { position } = scroller;
  const { options } = plan;

  if (options.once) spareOnce(mount, position);
  const wasStill = !item.progress.glide;
  const hasFocus = !!options.duration && mount.element.contains(mount.element.ownerDocument.activeElement);
  const followsScroll = aim(item.progress, placement, scroller, options, now, hasFocus);
  noteGlide(mount, wasStill && position >= placement.entry && position <= placement.exit);
  show(mount, placement);

  const middle = stepAt(position) * STEP;
  const isNear = middle >= placement.start - NEAR && middle <= placement.end + NEAR;
  drawing.setOverlay(
    followsScroll && isNear && scroller.isNative && item.config.compositor && scroller,
    mayOverlay,
  );
}

/** Moves every glide on. */
export function stepGlides(now: number): void {
  for (const mount of gliding) {
    advance(mount.item.progress, now);
    if (!mount.item.progress.glide) gliding.delete(mount);
    if (mount.placement) show(mount, mount.placement);
  }
}
