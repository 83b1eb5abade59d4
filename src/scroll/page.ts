import type { Lane } from './lane.js';
import type { Observers } from './measure/observers.js';
import type { Schedule } from './measure/schedule.js';
import type { Scroller } from './measure/scroller.js';
import type { Media } from './media.js';
import type { Motions } from './motions.js';
import type { Mounts } from './mounts.js';

/** All that the engine knows and runs. It is made for the first element and stopped with the last. */
export interface Page {
  readonly mounts: Mounts;
  readonly lanes: Map<Scroller, Lane>;
  readonly media: Media;
  readonly observers: Observers;
  readonly schedule: Schedule;
  readonly motions: Motions;
  onScroll(lane: Lane, isNative: boolean): void;
}
