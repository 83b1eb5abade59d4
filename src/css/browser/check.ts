import { clockOf, isTimed, ourAnimations, targetOf } from './animations.js';
import { inspectPage, isMarked, isRetimed, isTransformed, type Cause, type Timeline } from './inspect.js';
import { readOwn } from './let-go.js';
import { CANARY, CHECKED, MARKER, OFF, ORDER } from './names.js';

/** One element's part in a check. */
export interface Case {
  host: Element;
  /** Whether to read its own styles too, which starts all its animations anew. */
  isThorough: boolean;
  /** Why the sheet cannot draw it, once that is found. */
  cause?: Cause | false;
  /** The element whose size settles the order of its keys. */
  sized?: Element;
  /** Known only for an element that is shown. */
  resume?: (animation: Animation) => void;
}

function inspectTimelines(byTarget: Map<Element, Case>): void {
  const inspect = inspectPage();
  for (const animation of ourAnimations(document)) {
    const { animationName, effect } = animation;
    const timeline = animation.timeline as Timeline | null;
    const found = byTarget.get(targetOf(animation));
    if (!found || animationName.startsWith(CANARY)) continue;
    if (animationName === MARKER) found.resume = clockOf(animation);
    if (!isTimed(animation)) found.cause ||= inspect(timeline);
    if (animationName === ORDER) {
      found.sized = timeline?.subject;
      found.cause ||= !(parseFloat(`${effect!.getComputedTiming().duration}`) > 0) && 'order';
    }
  }
}

/** Own styles show only with our sheets off. All are switched together, which costs two layouts in all. */
function inspectOwnStyles(cases: Case[]): void {
  const toggleSheets = (): void => cases.forEach(({ host }) => host.toggleAttribute(OFF));
  toggleSheets();
  const writes = cases.map((found) => {
    const { host } = found;
    const own = getComputedStyle(host);
    found.cause ||= own.animationName !== 'none' && 'own';
    // What the pointer or the focus adds will pass, and has to show at rest.
    if (host.matches(`[${CHECKED}]:is(:hover,:focus-within)`)) return;
    found.cause ||= isTransformed(own) && 'own';
    return readOwn(host, own);
  });
  writes.forEach((write) => write?.());
  toggleSheets();
}

/** Finds out whether their sheets draw these elements as the engine would, and fills in each case. */
export function check(cases: Case[]): void {
  for (const found of cases) found.cause = isMarked(found.host) ? isRetimed(found.host) && 'reset' : 'sheet';
  const byTarget = new Map(cases.map((found) => [found.host, found]));
  inspectTimelines(byTarget);

  const thorough = cases.filter(({ isThorough, resume, cause }) => isThorough && resume && !cause);
  if (!thorough.length) return;
  inspectOwnStyles(thorough);
  for (const { host, cause } of thorough) if (!cause) host.toggleAttribute(CHECKED, true);

  // The animations are new now, so their sentinels report afresh. But what is timed must not play again.
  for (const animation of ourAnimations(document)) {
    const found = byTarget.get(targetOf(animation));
    if (found?.isThorough && isTimed(animation)) found.resume?.(animation);
  }
}
