import { afterEach } from 'vitest';
import { animeAnimator } from '../../../animators/anime/index.js';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { gsapAnimator } from '../../../animators/gsap/index.js';
import { rekapiAnimator } from '../../../animators/rekapi/index.js';

export const animators = Object.entries({
  builtin: builtinAnimator,
  gsap: gsapAnimator,
  rekapi: rekapiAnimator,
  anime: animeAnimator,
});

/** A position, its values, and one ease for all of them. */
export type Key = [position: number, values: Record<string, any>, ease?: any];

export const between = (name, from, to, ease?): Key[] => [
  [0, { [name]: from }],
  [100, { [name]: to }, ease],
];

const made: Element[] = [];
afterEach(() => made.splice(0).forEach((element) => element.remove()));

function attach(html: string): any {
  const parent = document.createElement('div');
  parent.style.cssText = 'position: relative; width: 400px; height: 200px; font-size: 10px';
  parent.innerHTML = html;
  document.body.append(parent);
  made.push(parent);
  return parent.firstElementChild;
}

/** A 100 by 50 box in a 400 by 200 parent whose font size is 10px. */
export const box = (css = ''): HTMLElement =>
  attach(`<div style="width: 100px; height: 50px; ${css}"></div>`);

export const shape = (html: string): SVGGraphicsElement =>
  attach(`<svg width="400" height="200">${html}</svg>`).firstElementChild;

export function addKeys(actor, keys: Key[]) {
  for (const [position, values, ease = 'linear'] of keys) {
    actor.keyframe(position, values, Object.fromEntries(Object.keys(values).map((name) => [name, ease])));
  }
  actor.finishedAddingKeyframes?.();
}

/** Drives an animator as the scroll engine does. `at` draws a position and returns the computed style. */
export function drive(animator, keys: Key[], element: any = box()) {
  const instance = animator.instance();
  const actor = instance.addActor({ context: element });
  addKeys(actor, keys);
  const at = (position: number) => {
    instance.update(position);
    return getComputedStyle(element);
  };
  const matrixAt = (position: number) => new DOMMatrix(at(position).transform);
  return { instance, actor, element, at, matrixAt };
}
