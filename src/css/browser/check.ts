import {
  playbackStateOf,
  dropOrphans,
  isTimed,
  ourAnimations,
  resume,
  targetOf,
  type PlaybackState,
} from './animations.js';
import { gather, type Case } from './cases.js';
import {
  inspectPage,
  isMarked,
  isProbe,
  isRetimed,
  isTransformed,
  mayBeFixedOverlay,
  mayLag,
} from './inspect.js';
import type { Timeline } from './timeline.js';
import { readOwn } from './release.js';
import { TIMELINE_PROBE, CHECKED, OFF, ORDER, READ, TRIGGER } from './names.js';
import { percentOf } from './page-end.js';

/** Chromium visits every trigger for each change of style. With 500, a frame can take a second. */
const MAX_TRIGGERS = 100;

const isInverted = (order: Animation): boolean => !(percentOf(order) > 0);

function inspectTriggers(byTarget: Map<Element, Case>, animations: CSSAnimation[]): void {
  const triggers = animations.filter(({ animationName }) => animationName === TRIGGER);
  if (triggers.length <= MAX_TRIGGERS) return;
  for (const found of triggers.flatMap((trigger) => byTarget.get(targetOf(trigger)) ?? []))
    found.cause ||= 'crowd';
}

/**
 * Checks the scroll-driven animations. Returns the playback state of each element whose timed animations are about to
 * be restarted.
 */
function inspectTimelines(
  byTarget: Map<Element, Case>,
  animations: CSSAnimation[],
): Map<Element, PlaybackState> {
  const inspect = inspectPage();
  const playbackStates = new Map<Element, PlaybackState>();
  for (const animation of animations) {
    const { animationName } = animation;
    const timeline = animation.timeline as Timeline | null;
    const target = targetOf(animation);
    const found = byTarget.get(target);
    if (!found || animationName.startsWith(TIMELINE_PROBE)) continue;
    found.isShown = true;
    if (!isTimed(animation)) found.cause ||= inspect(animation);
    else if (found.isThorough && !found.cause && !playbackStates.has(target))
      playbackStates.set(target, playbackStateOf(animation));
    if (animationName === ORDER) {
      found.sized = timeline?.subject;
      found.cause ||= isInverted(animation) && 'order';
    }
  }
  return playbackStates;
}

/** Own styles show only with our sheets off. All are switched together, which costs two layouts in all. */
function inspectOwnStyles(cases: Case[], animations: CSSAnimation[]): void {
  const toggleSheets = (): void => cases.forEach(({ host }) => host.toggleAttribute(OFF));
  toggleSheets();
  dropOrphans(animations);
  const writes = cases.flatMap((found) =>
    [...(found.watch.targets ?? [found.host])].map((target) => {
      const own = getComputedStyle(target);
      found.cause ||= own.animationName !== 'none' && 'own';
      found.cause ||= mayBeFixedOverlay(own) && 'overlay';
      found.cause ||= mayLag(own) && 'transition';
      // What the pointer or the focus adds will pass, and has to show at rest.
      if (found.host.matches(`[${CHECKED}]:is(:hover,:focus-within)`)) return;
      found.cause ||= isTransformed(own) && 'own';
      return readOwn(target, own, found.host.hasAttribute(CHECKED));
    }),
  );
  writes.forEach((write) => write?.());
  toggleSheets();
}

/** The page may get shorter with no change to a host, so its probes are kept for `watch.ts` to look at. */
function keepProbes(byTarget: Map<Element, Case>, animations: CSSAnimation[]): void {
  for (const { watch } of byTarget.values()) watch.probes = [];
  for (const probe of animations.filter(isProbe)) {
    const found = byTarget.get(targetOf(probe));
    if (found && !found.cause) found.watch.probes!.push(probe);
  }
}

/** Finds out whether their sheets draw these elements as the engine would, and fills in each case. */
export function check(cases: Case[]): void {
  const byTarget = new Map(cases.map((found) => [found.host, found]));
  for (const found of cases) found.cause = isMarked(found.host) ? isRetimed(found.host) && 'reset' : 'sheet';
  for (const found of cases) {
    try {
      gather(found, byTarget);
    } catch {
      // A selector is invalid, which the engine will report.
      found.cause = 'sheet';
    }
  }
  const animations = ourAnimations(document);
  inspectTriggers(byTarget, animations);
  const playbackStates = inspectTimelines(byTarget, animations);

  const thorough = cases.filter(({ isThorough, isShown, cause }) => isThorough && isShown && !cause);
  const unread = new Set(thorough.filter(({ watch }) => !watch.isOwnKnown));
  if (unread.size) inspectOwnStyles([...unread], animations);
  for (const { host, cause } of thorough) if (!cause) host.toggleAttribute(CHECKED, true);
  if (!unread.size) return keepProbes(byTarget, animations);

  // Switching the sheets off and on has restarted the animations. The sentinels should fire again, but timed animations
  // must not replay.
  const restarted = ourAnimations(document);
  keepProbes(byTarget, restarted);
  for (const animation of restarted) {
    const target = targetOf(animation);
    if (unread.has(byTarget.get(target)!) && isTimed(animation))
      resume(animation, playbackStates.get(target));
  }
}

/**
 * Reads the own styles of hosts that have just been mounted and have no selectors. The browser has made no animations
 * for them yet, so it makes each only once. Whatever is wrong is left for `check` to find.
 */
export function readAtMount(cases: Case[]): void {
  inspectOwnStyles(cases, []);
  for (const { host, watch } of cases.filter(({ cause }) => !cause)) {
    host.toggleAttribute(READ, true);
    watch.isOwnKnown = true;
  }
}
