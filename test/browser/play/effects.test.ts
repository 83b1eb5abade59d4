import * as effects from 'spark-scroll-react/effects';
import { animate } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { opacityOf } from '../../support/frames.js';
import { add, box, css } from './page.js';

const { fadeIn, fadeOut, frame, ghost, highlight, puff, scale, shift, slideIn, slideOut, switchOff } =
  effects;

/** A box of 100 by 50 at (200, 200), drawn at a percentage of the effect. */
function shown(keyframes, percent: number, style = '') {
  const element = add(
    `<div style="position: fixed; inset: 200px; width: 100px; height: 50px; ${style}"></div>`,
  );
  const onError = vi.fn();
  const watcher = new MutationObserver(() => {});
  watcher.observe(document.body, { childList: true, subtree: true });
  animate(element, { keyframes, duration: 100, autoplay: false, onError }).seek(percent);
  expect([onError.mock.calls, watcher.takeRecords()]).toEqual([[], []]);
  watcher.disconnect();
  return element;
}

describe.each([
  ['t', 0, -1],
  ['b', 0, 1],
  ['l', -1, 0],
  ['r', 1, 0],
  ['tl', -1, -1],
  ['tr', 1, -1],
  ['bl', -1, 1],
  ['br', 1, 1],
] as const)('anchor %s', (anchor, x, y) => {
  const moved = (share: number) => [200 + x * 100 * share, 200 + y * 50 * share, 100, 50];

  it.each([
    [slideIn, 75],
    [slideOut, 25],
  ])('slides, and shows only inside its own box', (effect, percent) => {
    const element = shown(effect(anchor), percent);
    expect(box(element)).toEqual(moved(0.25));
    const hit = (left: number, top: number) => document.elementFromPoint(left, top) === element;
    expect([hit(250 + x * 47, 225 + y * 22), hit(250 + x * 53, 225 + y * 28)]).toEqual([true, false]);
  });

  it('is unclipped at rest, and wholly out at the other end', () => {
    for (const element of [shown(slideIn(anchor), 100), shown(slideOut(anchor), 0)]) {
      expect([box(element), css(element, 'clipPath')]).toEqual([moved(0), 'none']);
    }
    expect([box(shown(slideIn(anchor), 0)), box(shown(slideOut(anchor), 100))]).toEqual([moved(1), moved(1)]);
  });

  it('ghosts', () => {
    const element = shown(ghost(anchor), 25);
    expect([box(element), opacityOf(element)]).toEqual([moved(0.25), 0.75]);
  });
});

it('fades', () => {
  expect(
    [fadeIn(), fadeIn(0.5), fadeOut(), fadeOut(0.5)].map((effect) => opacityOf(shown(effect, 25))),
  ).toEqual([0.25, 0.125, 0.75, 0.875]);
});

it('puffs', () => {
  const element = shown(puff(), 50);
  expect([box(element), opacityOf(element)]).toEqual([[175, 187.5, 150, 75], 0.5]);
});

it('switches off', () => {
  expect(opacityOf(shown(switchOff(), 15))).toBe(0.3);
  expect(box(shown(switchOff(), 70))).toEqual([200, 224.5, 100, 1]);
  expect(box(shown(switchOff(), 100))[2]).toBe(0);
});

it("highlights, and goes back to the element's own colour", () => {
  const at = (percent: number) => css(shown(highlight(), percent, 'background: #010100'), 'backgroundColor');
  expect([at(0), at(50), at(100)]).toEqual(['rgb(255, 255, 156)', 'rgb(128, 128, 78)', 'rgb(1, 1, 0)']);
  expect(css(shown(highlight('#00f', { property: 'color', endColor: '#f00' }), 100), 'color')).toBe(
    'rgb(255, 0, 0)',
  );
});

it('ripples as often as asked', () => {
  for (const percent of [25, 75]) {
    expect(css(shown(frame('#f00', 2), percent), 'boxShadow')).toMatch(
      /^rgba\(255, 0, 0, 0\.(5|49\d*)\) 0px 0px 0px 10(\.00\d*)?px$/,
    );
  }
});

it('scales and shifts', () => {
  expect(box(shown(scale(3, 1), 50))).toEqual([150, 200, 200, 50]);
  expect(box(shown(shift({ x: 40, width: 200 }), 50))).toEqual([220, 200, 150, 50]);
});
