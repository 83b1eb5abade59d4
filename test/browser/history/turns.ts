// Holds that `down` and `up` take turns.
import { flatten, idOf, timelineOf, type Block } from './model.js';

/** `unknown` follows a time in which the element had no such key, after which either may come first. */
export type Turn = 'onDown' | 'onUp' | 'unknown';

export function recordTurns() {
  const last = new WeakMap<Element, Turn>();
  const faults: string[] = [];
  const lastOf = (element: Element): Turn => last.get(element) ?? 'onUp';

  function record(turn: Turn, { element }: { element: Element }) {
    if (turn === lastOf(element)) faults.push(`#${element.id} got ${turn} out of turn`);
    last.set(element, turn);
  }

  function forget(block: Block) {
    const id = idOf(block);
    for (const element of document.querySelectorAll(`#${id}, [id^="${id}-"]`)) last.set(element, 'unknown');
  }

  /** A key that is dropped fires no `up`. And React ends the effects in an Activity, as if it had unmounted. */
  function forgetInterrupted(before: Block[], after: Block[]) {
    const hadKey = new Set(flatten(before).flatMap((block) => (timelineOf(block).turns ? block.id : [])));
    for (const block of flatten(after)) {
      if (hadKey.has(block.id) && !timelineOf(block).turns) forget(block);
      if (block.hidden === 'activity' || block.hidden === 'suspense') flatten([block]).forEach(forget);
    }
  }

  return { faults, lastOf, record, forgetInterrupted };
}
