import { requestTick } from '../../dom/clock.js';
import { unique } from '../../keyframes/values.js';
import { lanes, within } from '../lane.js';
import { allMounts, mounts, type Mount } from '../mounts.js';
import { runLater } from '../running.js';

// Decides how much of the page a change makes us measure: what is near at once, and the rest when there is time.

/** Keys that are far away may be off by this many px, since they are measured when scrolling comes that near. */
const SLACK = 200;

/** If this many mounts from all over the page are where they were, the rest are taken to be too, for a while. */
const SAMPLE = 24;

/** Counts the changes to the page. What was measured at an earlier version may have moved. */
export let version = 0;
let sampledVersion = 0;
let completeVersion = 0;
/** How far keys may have moved since all were measured. It is Infinity when their time has come. */
let drift = 0;
let check: () => void;

/** The mounts to measure with the next change, however far away they are: those it touched, and hidden ones. */
export const suspects = /* @__PURE__ */ new Set<Mount>();

/** `listener` has to run a frame that calls `measureDue`. */
export function onChangeDue(listener: () => void): void {
  check = listener;
}

/** Has what is near, and a sample of the rest, measured before the next paint. */
export function noteChange(): void {
  version++;
  requestTick(check);
}

function measureAllNow(): void {
  drift = Infinity;
  version++;
  check();
}

/** The wait grows with the number of elements, so that this takes a small share of a busy page's time. */
export const measureAllLater = (): void => runLater(measureAllNow, 100 + mounts.size / 2);

/** `measure` returns the furthest that a key has moved. */
export function measureDue(measure: (mounts: Mount[]) => number): void {
  if (version === completeVersion) return;
  const isOutdated = (mount: Mount): boolean => mount.measuredAt < version && mount.item.config.watchesLayout;
  const isNew = version > sampledVersion;
  sampledVersion = version;

  if (drift <= SLACK) {
    const near = [...lanes].flatMap(([scroller, lane]) =>
      within(
        Math.abs(scroller.position - lane.position) < SLACK ? lane.nearby : lane.mounts,
        lane.position,
        scroller.position,
        SLACK,
      ),
    );
    if (isNew)
      near.push(
        ...suspects,
        ...allMounts().filter((_, index) => index % Math.ceil(mounts.size / SAMPLE) === 0),
      );
    drift += measure(unique(near).filter(isOutdated));
  }
  if (drift > SLACK) {
    measure(allMounts().filter(isOutdated));
    completeVersion = version;
    drift = 0;
  } else if (drift) measureAllLater();
}
