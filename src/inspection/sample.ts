import type { Target } from '../core/binding/item.js';
import type { Placement } from '../core/measure/placement.js';
import { EPSILON } from '../core/progress/keys.js';
import { holdsStill, stillPosition } from '../features/reduced-motion/held-layer.js';
import { isFixedOverlay } from '../features/reduced-motion/tags.js';
import type { AnimatorInstance } from '../keyframes/animator.js';
import { property } from '../keyframes/property.js';
import { resolveColor } from '../keyframes/resolve-color.js';
import { sample } from '../keyframes/track.js';
import { commonProperty, isMovement } from '../keyframes/traits.js';
import { clamp, isCurve, unique } from '../keyframes/values.js';
import { addKeyframes } from '../timeline/add-keyframes.js';
import { OWN, type Entry } from '../timeline/parse.js';
import { plainTracks } from '../timeline/plain-tracks.js';
import { withoutStranded } from '../timeline/stranded.js';
import { readProbe, withProbe } from './probe.js';
import type { PlacedKeyframe, Sample } from './types.js';

/** The keyframes of one element, as its animator gets them. */
export interface Source {
  target: Target;
  keyframes: PlacedKeyframe[];
  placement: Placement;
  /** Settles `'own'`. Undefined leaves the entry out. */
  valueOf(entry: Entry): unknown;
  /** The position that the page shows. */
  drawnAt(): number;
}

/** The number of samples between two keys, which is enough to show a bounce, and the most in all. */
const PER_SEGMENT = 48;
const MOST = 240;

function positionsFor(keyframes: PlacedKeyframe[], isWanted: (entry: Entry) => boolean): number[] {
  // A path sets off from the key before it, which may have no values.
  const hasPath = keyframes.some(({ entries }) =>
    entries.some((entry) => isWanted(entry) && isCurve(entry.value)),
  );
  const own = keyframes.filter(
    ({ entries, position }) => isFinite(position) && (hasPath || entries.some(isWanted)),
  );
  const keys = unique(own.map(({ position }) => position)).sort((a, b) => a - b);
  const stride = Math.ceil(keys.length / MOST);
  const count = clamp(Math.floor(MOST / keys.length), 1, PER_SEGMENT);
  return keys
    .filter((_, index) => index % stride === 0 || index === keys.length - 1)
    .flatMap((key, index, kept) => {
      const step = ((kept[index + 1] ?? key) - key) / count;
      const between = Array.from({ length: step ? count - 1 : 0 }, (_, place) => key + step * (place + 1));
      // A value may jump as its key is passed.
      return [key, key + EPSILON, ...between];
    });
}

/** Calls `run` on a new instance of the animator, which draws the wanted entries on a probe. */
function withAnimator<Result>(
  { target, keyframes, valueOf, drawnAt }: Source,
  isWanted: (entry: Entry) => boolean,
  holder: ParentNode,
  run: (instance: AnimatorInstance, probe: HTMLElement) => Result,
): Result {
  const positions = keyframes.map(({ position }) => position);
  const wanted = withoutStranded(keyframes, positions).flatMap(({ entries }) => entries.filter(isWanted));
  const values = new Map(wanted.map((entry) => [entry, valueOf(entry)]));
  return withProbe(target.element, [...values.values()], holder, (probe) => {
    const instance = target.item.config.animator.instance();
    const actor = instance.addActor({ context: probe });
    try {
      addKeyframes(actor, keyframes, positions, (entry) => values.get(entry));
      return run(instance, probe);
    } finally {
      // Its instances may share something that is on the page, as those of a stage do.
      instance.update(drawnAt());
      instance.revert?.();
      actor.removeAllKeyframes();
    }
  });
}

/** Where reduced motion holds all movement. */
const heldPosition = (source: Source, holder: ParentNode): number =>
  withAnimator(
    source,
    ({ name }) => isMovement(name),
    holder,
    (instance, element) =>
      stillPosition({ ...source.target, element }, source.placement, (position) => instance.update(position)),
  );

function sampleDrawn(source: Source, name: string, holder: ParentNode): Sample[] {
  const { css, isAttribute } = commonProperty(name);
  if (!isAttribute && !CSS.supports(css, 'inherit')) return [];
  const isHeld = holdsStill(source.target, source.placement) && isMovement(name);
  // What may cover the page either holds or jumps, and only its own box can tell which.
  if (isHeld && isFixedOverlay(source.placement)) return [];
  const heldAt = isHeld ? heldPosition(source, holder) : undefined;
  // `x` and `translateX` are one track. GSAP's `xPercent` is another, though it writes the same.
  const isWanted = (entry: Entry): boolean => property(entry.name).id === property(name).id;

  return withAnimator(source, isWanted, holder, (instance, probe) => {
    const untouched = probe.outerHTML;
    let hasDrawn = false;
    const samples = positionsFor(source.keyframes, isWanted).map((position) => {
      instance.update(heldAt ?? position);
      hasDrawn ||= probe.outerHTML !== untouched;
      return { position, text: readProbe(probe, name) };
    });
    return hasDrawn ? samples : [];
  });
}

/** A hook has no animator: it blends its values itself. */
function sampleBlended({ keyframes }: Source, name: string): Sample[] {
  const isWanted = (entry: Entry): boolean => entry.name === name && entry.value !== OWN;
  const positions = keyframes.map(({ position }) => position);
  const stops = plainTracks(keyframes, positions).get(name) ?? [];
  return positionsFor(keyframes, isWanted).map((position) => ({
    position,
    text: String(sample(stops, position, { resolveColor })),
  }));
}

export function sampleProperty(source: Source, name: string, holder: ParentNode): Sample[] {
  try {
    return source.target.item.config.draws ? sampleDrawn(source, name, holder) : sampleBlended(source, name);
  } catch {
    // An ease or an animator that throws is reported when the engine draws with it.
    return [];
  }
}
