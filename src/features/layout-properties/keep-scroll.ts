import type { Frame } from '../../core/loop/frame.js';
import type { RevertScope } from '../../core/measure/measurement.js';
import { overrideStyle } from '../../dom/inline-style.js';
import { combine, type Undo } from '../../dom/listen.js';

/** Returns a function that scrolls an element back, should a change of its size have moved it since. */
function saveScroll(element: Element): Undo {
  const { scrollLeft: left, scrollTop: top } = element;
  return () => {
    if (element.scrollLeft !== left || element.scrollTop !== top)
      element.scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Pads the body, since a document that gets shorter, if only for a moment, cancels a smooth scroll. */
const holdLength = ({ body }: Document): Undo =>
  overrideStyle(body, 'margin-bottom', body.scrollHeight + 'px');

/** The undo for the length that is held, while one is. */
const heldLengths = new WeakMap<Frame, Undo>();

function releaseLength(frame: Frame): void {
  heldLengths.get(frame)?.();
  heldLengths.delete(frame);
}

/** Keeps every scroll offset that taking our sizes off these elements could lose. */
export function keepScroll(frame: Frame, { ancestors, readsEnd }: RevertScope, resized: Element[]): void {
  if (resized[0] || (readsEnd && heldLengths.has(frame))) {
    const inside = resized.flatMap((element) => [element, ...element.querySelectorAll('*')]);
    frame.undos.push(combine([() => releaseLength(frame), ...[...ancestors, ...inside].map(saveScroll)]));
  }
  if (readsEnd) releaseLength(frame);
  else if (resized[0] && !heldLengths.has(frame))
    heldLengths.set(frame, holdLength(resized[0].ownerDocument));
}
