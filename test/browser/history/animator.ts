// An animator as an app might write one. It blends numbers, switches other values half-way, and ignores eases.
import type { Animator } from 'spark-scroll-react';

/** Values that are no CSS, which have to reach the animator as they were written. */
export const EXTRAS = { model: { depth: 1 }, format: (value: number) => `${value} km`, mood: 'own' };

interface Keyframe {
  position: number;
  values: Record<string, unknown>;
  eases: unknown;
}

const TRANSFORMS: Record<string, (value: unknown) => string> = {
  x: (value) => `translateX(${value}px)`,
  y: (value) => `translateY(${value}px)`,
  rotate: (value) => `rotate(${value}deg)`,
  scale: (value) => `scale(${value})`,
};

function valueAt(keyframes: Keyframe[], name: string, position: number) {
  const track = keyframes.filter(({ values }) => name in values);
  const before = track.findLast((keyframe) => keyframe.position < position);
  const after = track.find((keyframe) => keyframe.position >= position);
  if (!before || !after) return (before ?? after)!.values[name];
  const [from, to] = [before.values[name], after.values[name]];
  const share = (position - before.position) / (after.position - before.position);
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * share;
  return share < 0.5 ? from : to;
}

function stylesAt(keyframes: Keyframe[], position: number) {
  const names = new Set(keyframes.flatMap(({ values }) => Object.keys(values)));
  const styles: Record<string, string> = {};
  for (const name of [...names].sort()) {
    if (name in EXTRAS) continue;
    const value = valueAt(keyframes, name, position);
    const unit = typeof value === 'number' && /^(width|height)$/.test(name) ? 'px' : '';
    if (TRANSFORMS[name]) styles.transform = `${styles.transform ?? ''} ${TRANSFORMS[name](value)}`;
    else styles[name.replace(/[A-Z]/g, '-$&').toLowerCase()] = `${value}${unit}`;
  }
  return styles;
}

/** The keyframes of each instance that is drawing an element. */
const drawing = new WeakMap<Element, Set<Keyframe[]>>();

export const keyframesOf = (element: Element) => [...(drawing.get(element) ?? [])].flat();

export const customAnimator: Animator<any> = {
  instance() {
    const keyframes: Keyframe[] = [];
    let element: HTMLElement;
    return {
      addActor({ context }) {
        element = context as HTMLElement;
        if (!drawing.has(element)) drawing.set(element, new Set());
        return {
          keyframe: (position, values, eases) => keyframes.push({ position, values, eases }),
          removeAllKeyframes: () => (keyframes.length = 0),
        };
      },
      update(position) {
        drawing.get(element)!.add(keyframes);
        for (const [name, value] of Object.entries(stylesAt(keyframes, position)))
          element.style.setProperty(name, value);
      },
      revert: () => void drawing.get(element)!.delete(keyframes),
    };
  },
};
