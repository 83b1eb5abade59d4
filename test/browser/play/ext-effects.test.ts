// Holds what docs/play-equivalents.md says about Ext's effects. Figures called Ext's were recorded from Ext JS 4.0
// (the npm package extjs 0.1.0), with a linear ease, and are within 1px of it: Ext cuts page coordinates.
import { fadeOut, ghost, highlight, puff, shift, slideIn, slideOut } from 'spark-scroll-react/effects';
import { animate } from 'spark-scroll-react/play';
import { expect, it } from 'vitest';
import { opacityOf } from '../../support/frames.js';
import { add, box, css } from './page.js';

/** A box of 100 by 100 at (200, 200), with content below it. */
function scene(style = '') {
  const [element, below] = add(
    `<div style="position: fixed; inset: 200px"><div style="width: 100px; height: 100px; ${style}"></div><div></div></div>`,
  ).children;
  const onError = (error) => expect.soft(error).toBeUndefined();
  const show = (keyframes, percent: number) => {
    animate(element, { keyframes, duration: 100, autoplay: false, onError }).seek(percent);
    return [...box(element).slice(0, 2), box(below)[1]].map(Math.round);
  };
  return { element, show };
}

const collapse = true;

it.each([
  ['t', [200, 175, 275], [200, 125, 225]],
  ['b', [200, 225, 275], [200, 275, 225]],
  ['l', [175, 200, 300], [125, 200, 300]],
  ['r', [225, 200, 300], [275, 200, 300]],
  ['tl', [175, 175, 275], [125, 125, 225]],
  ['br', [225, 225, 275], [275, 275, 225]],
] as const)(
  'a slide at %s that collapses puts the box and the content below where Ext does',
  (anchor, out, into) => {
    expect(scene().show(slideOut(anchor, { collapse }), 25)).toEqual(out);
    expect(scene().show(slideIn(anchor, { collapse }), 25)).toEqual(into);
    expect(scene().show(slideOut(anchor, { collapse: 100 }), 25)).toEqual(out);
    expect(scene().show(slideOut(anchor), 25)).toEqual([out[0], out[1], 300]);
  },
);

it("a collapse takes the element's margin along, and gives it back however often it is played", () => {
  const { show } = scene('margin-bottom: 20px');
  const steps = [
    [slideOut, 100],
    [slideIn, 50],
    [slideOut, 50],
    [slideIn, 100],
  ] as const;
  expect(steps.map(([slide, percent]) => show(slide('t', { collapse }), percent)[2])).toEqual([
    200, 260, 260, 320,
  ]);
});

it.each([
  ['t', 200, 175],
  ['r', 225, 200],
  ['tr', 225, 175],
  ['bl', 175, 225],
] as const)('ghost at %s is where it is in Ext', (anchor, left, top) => {
  const { element, show } = scene();
  expect([show(ghost(anchor), 25), opacityOf(element)]).toEqual([[left, top, 300], 0.75]);
});

it("puff has Ext's box and opacity, but does not push the content below to 350", () => {
  const { element, show } = scene();
  expect([show(puff(), 50), box(element)[2], opacityOf(element)]).toEqual([[175, 175, 300], 150, 0.5]);
});

it("highlight has Ext's colours", () => {
  const colorAt = (effect, percent: number) => {
    const { element, show } = scene('background: #00f');
    show(effect, percent);
    return css(element, 'backgroundColor');
  };
  expect(colorAt(highlight(), 25)).toBe('rgb(191, 191, 181)');
  expect(colorAt(highlight('#f00', { endColor: '#0f0' }), 25)).toBe('rgb(191, 64, 0)');
});

it("a fade starts from the present opacity, as Ext's does, only when it is written as `to`", () => {
  const opacityAt = (keyframes) => {
    const { element, show } = scene('opacity: .4');
    show(keyframes, 25);
    return opacityOf(element);
  };
  expect([opacityAt({ to: { opacity: 0 } }), opacityAt(fadeOut())]).toEqual([0.3, 0.75]);
});

it("shift with a size is Ext's scale, and its x is an offset from the layout", () => {
  const { element, show } = scene();
  expect([show(shift({ width: 200, height: 50, x: 100 }), 50), box(element).slice(2)]).toEqual([
    [250, 200, 275],
    [150, 75],
  ]);
});
