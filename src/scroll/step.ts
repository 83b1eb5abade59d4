import { noteProgress } from './announce.js';
import { NEAR, STEP } from './draw/compositor.js';
import { printPosition } from './draw/held-still.js';
import type { Mount } from './mounts.js';
import type { Page } from './page.js';
import { advance, aim } from './progress/progress.js';
import { isRestyleDue } from './restyle.js';
import { warnOfOverflow } from './warnings.js';

/** Draws the position that a mount has come to, and notes what users' code has to hear of. */
function show({ schedule, mounts }: Page, mount: Mount, now: number): void {
  const { item, plan, drawing, placement } = mount;
  if (!placement) return;
  const ratio = item.progress.ratio;
  drawing.draw(item.progress.position);
  noteProgress(mount, placement);
  if (plan.writes.mayChangeLayout && ratio !== item.progress.ratio) schedule.noteLayoutDrawn(now);
  if (mount.restyle && isRestyleDue(mount)) {
    mounts.touched.add(mount);
    if (!mount.element.matches(':hover')) schedule.requestCheck();
  }
  if (process.env.NODE_ENV !== 'production') warnOfOverflow(mount);
}

/** Brings one mount in line with its scroller: progress first, then drawing. */
export function step(page: Page, mount: Mount, now: number): void {
  const { motions, schedule } = page;
  const { item, plan, drawing, placement } = mount;
  if (!placement) return;
  const { scroller, start, end, entry, exit } = placement;
  const { position } = scroller;

  motions.beforeAim(mount, position);
  const followsScroll = aim(
    item.progress,
    placement,
    scroller,
    plan.options,
    now,
    motions.focused.has(mount),
  );
  motions.afterAim(mount, position >= entry && position <= exit);
  show(page, mount, now);

  const middle = Math.round(position / STEP) * STEP;
  const isNear = middle >= start - NEAR && middle <= end + NEAR;
  if (!followsScroll || !isNear || !scroller.isNative || !item.config.compositor) drawing.stopOverlay();
  else if (!schedule.isRestless(now)) drawing.startOverlay(scroller);
}

/** Moves a mount along its glide. */
export function stepInTime(page: Page, mount: Mount, now: number): void {
  const { progress } = mount.item;
  advance(progress, now);
  if (!progress.glide) page.motions.gliding.delete(mount);
  show(page, mount, now);
}

/** Shows a mount as it is printed. Its progress stays as it is, and nothing fires. */
export function stepForPrint(mount: Mount): void {
  const { drawing, placement } = mount;
  drawing.stopOverlay();
  if (placement) drawing.paint(printPosition(mount, placement, (position) => drawing.paint(position)));
}
