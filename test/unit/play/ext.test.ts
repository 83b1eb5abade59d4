// Holds what docs/play-equivalents.md says about Ext.fx.Anim and Ext.fx.Animator, the ways round included.
// Every figure called Ext's was recorded from Ext JS 4.0 (the npm package extjs 0.1.0), in Chromium on a stepped
// clock, with a box of 100 by 100. Ext starts each keyframe one step late, which is left out.
import { animate, isAnimating, stop } from 'spark-scroll-react/play';
import { describe, expect, it } from 'vitest';
import { driveClock, tick } from './clock.js';

driveClock();

const onError = (error) => expect.soft(error).toBeUndefined();

/** Plays the animations on one box, and returns its size at each time. */
function sizes(times: number[], ...animations: object[]) {
  const box = { width: 100, height: 100 };
  for (const options of animations) animate(box, { duration: 1000, onError, ...options });
  let now = 0;
  return times.map((time) => {
    for (; now < time; now += 25) tick(25);
    return [Math.round(box.width), Math.round(box.height)];
  });
}
const widths = (times: number[], ...animations: object[]) =>
  sizes(times, ...animations).map(([width]) => width);

const ONCE = [0, 250, 500, 750, 1000];
const THRICE = [0, 250, 750, 1250, 1750, 2250, 2750];
const KEYS = [0, 125, 250, 500, 750, 875, 1000];
const to = { width: 200 };

describe('eases', () => {
  it.each([
    ['linear', 'linear', [100, 250, 500, 750, 900]],
    ['ease', 'ease', [95, 408, 802, 960, 994]],
    ['easeInOut', 'easeInOut', [20, 130, 501, 872, 981]],
    ['backIn', 'backIn', [-14, -64, -88, 183, 591]],
    ['backOut', 'back-out', [409, 817, 1088, 1064, 1014]],
    ['bounceIn', 'bounce-in', [12, 27, 234, 527, 924]],
    ['bounceOut', 'bounceOut', [76, 473, 766, 973, 988]],
    ['easeIn', (t) => t ** 1.7, [20, 95, 308, 613, 836]],
    ['easeOut', (t) => t ** 0.48, [331, 514, 717, 871, 951]],
    ['elasticIn', 'elasticOut', [1250, 912, 1016, 1006, 998]],
    ['elasticOut', 'elasticIn', [2, -6, -16, 88, -250]],
  ])("Ext's %s is %s, within a thousandth", (_, ease, ext) => {
    const ours = widths([100, 250, 500, 750, 900], { from: { width: 0 }, to: { width: 1000 }, ease });
    ours.forEach((width, index) => expect(Math.abs(width - ext[index])).toBeLessThanOrEqual(1));
  });
});

it.each([
  ['to', ONCE, { to }, [100, 125, 150, 175, 200]],
  ['from and to', ONCE, { from: { width: 0 }, to }, [0, 50, 100, 150, 200]],
  ["Ext's defaults", [0, 125, 250], { to, duration: 250, ease: 'ease' }, [100, 180, 200]],
  [
    'iterations after a delay',
    THRICE,
    { to, iterations: 2, delay: 500 },
    [100, 100, 125, 175, 125, 175, 200],
  ],
  ['reverse', ONCE.slice(0, -1), { to, direction: 'reverse' }, [200, 175, 150, 125]],
  [
    'alternate, with an ease',
    THRICE.slice(0, 5),
    { to, iterations: 2, direction: 'alternate', ease: (t) => t ** 1.7 },
    [100, 109, 161, 161, 109],
  ],
  [
    'alternate with reverse',
    THRICE,
    { to, iterations: 3, direction: 'alternate-reverse' },
    [200, 175, 125, 125, 175, 175, 125],
  ],
  [
    'keyframes',
    KEYS,
    { keyframes: { 25: to, '75%': { width: 0 }, to: { width: 100 } } },
    [100, 150, 200, 100, 0, 50, 100],
  ],
  [
    'an ease in a keyframe',
    KEYS,
    { keyframes: { 50: { ...to, ease: 'backIn' }, 100: { width: 100 } } },
    [100, 94, 91, 200, 150, 125, 100],
  ],
])('draws %s as Ext does', (_, times, options, ext) => {
  expect(widths(times, options)).toEqual(ext);
});

it('stays at the start after a run backwards, where Ext jumps to `to`', () => {
  expect(widths([1000], { to, direction: 'reverse' })).toEqual([100]);
});

it('shows `from` during a delay, unless the delay is a queued pause', () => {
  const times = [0, 250, 500, 750, 1000, 1500];
  const options = { from: { width: 0 }, to };
  const ext = [100, 100, 0, 50, 100, 200];
  expect(widths(times, { ...options, delay: 500 })).toEqual([0, 0, 0, 50, 100, 200]);
  expect(widths(times, { duration: 500 }, { ...options, queue: true })).toEqual(ext);
});

it('moves a property through a keyframe that omits it, unless it is repeated there', () => {
  const ext = [
    [100, 100],
    [150, 100],
    [200, 100],
    [200, 150],
    [200, 200],
    [100, 200],
    [0, 200],
  ];
  const omitted = { 25: { width: 200 }, 75: { height: 200 }, 100: { width: 0 } };
  const repeated = { 25: { width: 200, height: 100 }, 75: { width: 200, height: 200 }, 100: { width: 0 } };
  expect(sizes([500], { keyframes: omitted })).toEqual([[133, 167]]);
  expect(sizes(KEYS, { keyframes: repeated })).toEqual(ext);
});

it('takes `to` beside keyframes as the last keyframe, where Ext adds it to each', () => {
  const keyframes = { 50: { width: 200 }, 100: { width: 0 } };
  expect(sizes([500], { keyframes, to: { height: 200 } })).toEqual([[200, 150]]);
});

it('queues as Ext does by default, and overlaps as after syncFx()', () => {
  const taller = { to: { height: 200 } };
  expect(sizes([750, 1250], { to }, { ...taller, queue: true })).toEqual([
    [175, 100],
    [200, 125],
  ]);
  expect(sizes([250], { to }, taller)).toEqual([[125, 125]]);
  const pause = { duration: 500, queue: true };
  expect(sizes([1250, 1750], { to }, pause, { ...taller, queue: true })).toEqual([
    [200, 100],
    [200, 125],
  ]);
});

it('stops where it is and clears the queue as Ext does, but completes nothing', async () => {
  const box = { width: 100, height: 100 };
  const onComplete = () => expect.soft('completed').toBeUndefined();
  const runs = [to, { height: 200 }].map((end) =>
    animate(box, { to: end, duration: 1000, queue: true, onComplete }),
  );
  tick(500);
  stop(box);
  tick(2000);
  expect([box, isAnimating(box)]).toEqual([{ width: 150, height: 100 }, false]);
  expect(await Promise.all(runs.map(({ finished }) => finished))).toEqual([false, false]);
});

it('begins before the delay, names keyframes by percentage, and lasts past the last keyframe', () => {
  const calls: string[] = [];
  const log = (name) => (animation) => void calls.push(`${name} at ${animation.time}`);
  widths([1500], {
    delay: 500,
    keyframes: { 25: to, 50: { width: 0 } },
    onBegin: log('begin'),
    onKeyframe: (percent, animation) => log(percent)(animation),
    onComplete: log('complete'),
  });
  expect(calls).toEqual(['begin at 0', '25 at 750', '50 at 1000', 'complete at 1500']);
});
