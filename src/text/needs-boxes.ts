import { isObject } from '../keyframes/values.js';

/** What a keyframe can hold that works on inline text as it does on a box. */
const INLINE = /^(opacity|filter|ease|color|textShadow|text-shadow|on(Up|Down)(, *on(Up|Down))?)$/;

function anyNeedsBox(timeline: unknown): boolean {
  if (!isObject(timeline)) return false;
  return Object.entries(timeline).some(([key, written]) => {
    if (key.startsWith('@media')) return anyNeedsBox(written);
    return (
      key !== 'ease' &&
      key !== 'stagger' &&
      isObject(written) &&
      !Object.keys(written).every((name) => INLINE.test(name))
    );
  });
}

/** Whether the pieces of a text have to be boxes for this timeline, which is `moves` for `splitText`. */
export function needsBoxes(timeline: unknown): boolean {
  try {
    return anyNeedsBox(timeline);
  } catch {
    // A getter has thrown, or the timeline holds itself. The engine reports that.
    return true;
  }
}
