import type { ActionEvent, CrossedKeyframe } from '../../timeline/types.js';
import type { Mount } from '../binding/mount.js';
import type { Crossing } from '../progress/crossings.js';

/** One action at a key that has been crossed. */
export interface ActionCall {
  mount: Mount;
  name: string;
  direction: Crossing['direction'];
  event: ActionEvent;
  keyframe: CrossedKeyframe;
}
