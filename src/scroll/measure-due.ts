import { losesAbsoluteChildren } from './draw/let-go.js';
import { hasBox } from './measure/boxes.js';
import { SLACK } from './measure/schedule.js';
import type { Mount } from './mounts.js';
import { askRestyle } from './notice.js';
import type { Page } from './page.js';
import { anchorOf, remeasure, type Measured } from './remeasure.js';

/** If this many mounts from all over a scroller are where they were, the rest are taken to be too, for a while. */
const SAMPLE = 16;

/** The mounts, near or far, that a change is known to concern, and a sample of the others. */
function suspects(page: Page): Mount[] {
  const { mounts, lanes } = page;
  return [
    ...mounts.touched,
    ...[...mounts.hidden].filter((mount) => hasBox(anchorOf(page, mount))),
    ...[...lanes.values()].flatMap(({ index }) => index.sample(SAMPLE)),
  ];
}

/** An absolute child that arrives in an element at rest has to be held as the earlier ones are. */
function touchFilled({ mounts }: Page): void {
  for (const mount of mounts.filled) {
    if (!mount.plan.writes.parts.size || !losesAbsoluteChildren(mount.element)) continue;
    askRestyle(mount, 'now');
    mounts.touched.add(mount);
  }
  mounts.filled.clear();
}

/** Measures what the changes to the page call for in this frame: always what is near, and sometimes all. */
export function measureDue(page: Page, now: number, measured: Measured): void {
  const { mounts, lanes, schedule } = page;
  const count = mounts.byItem.size;
  const extent = schedule.take(now, count);
  if (extent === 'none') return;
  touchFilled(page);
  const isOutdated = (mount: Mount): boolean =>
    mount.item.config.watchesLayout
      ? mount.measuredAt < schedule.version || mounts.touched.has(mount)
      : mount.restyle === 'now';

  const before = measured.changed.size;
  let isAllDue = extent === 'all' || (extent === 'sample' && count <= SAMPLE);
  if (!isAllDue) {
    const near = [...lanes.values()].flatMap((lane) => lane.near(SLACK));
    const part = extent === 'near' ? near : [...new Set([...near, ...suspects(page)])];
    remeasure(page, part.filter(isOutdated), now, measured);
    isAllDue = schedule.notePart(measured.drift, now, count);
  }
  if (isAllDue) {
    remeasure(page, mounts.all().filter(isOutdated), now, measured);
    schedule.noteAll(now);
  }
  if (extent !== 'near' && measured.changed.size > before) schedule.noteDisturbance(now);
}
