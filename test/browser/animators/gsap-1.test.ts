// What timelines for react-spark-scroll-gsap 4.0.0 use. The eases, the first two angles and the pictures
// that the ways round give were recorded from it, on GSAP 1.20.5.
import { gsap } from 'gsap';
import { expect, test } from 'vitest';
import { gsapAnimator } from '../../../animators/gsap/index.js';
import { addKeys, between, drive, type Key } from './harness.js';

const { checkValue, checkEase } = gsapAnimator as Required<typeof gsapAnimator>;

const eased = (ease: string) => {
  const { at } = drive(gsapAnimator, between('marginLeft', 0, 1000, ease));
  return [25, 50, 75].map((position) => Math.round(parseFloat(at(position).marginLeft)));
};

test.each([
  ['swing', [125, 500, 875]],
  ['Linear.easeNone', [250, 500, 750]],
  ['Power0.easeNone', [250, 500, 750]],
  ['easeNoneLinear', [250, 500, 750]],
  ['Strong.easeIn', [1, 31, 237]],
  ['easeOutStrong', [763, 969, 999]],
  ['easeInOutStrong', [16, 500, 984]],
  ['easeInPower2', [16, 125, 422]],
])('the ease %s', (name, margins) => {
  expect(checkEase(name)).toBeUndefined();
  expect(eased(name)).toEqual(margins);
});

test('SlowMo and RoughEase ask for EasePack, and work with it', async () => {
  const names = ['SlowMo', 'SlowMo.ease', 'RoughEase.ease', 'slow(0.5, 0.8)'];
  for (const name of names) expect(checkEase(name)).toContain('EasePack');
  gsap.registerPlugin((await import('../../../node_modules/gsap/EasePack.js')).EasePack);
  for (const name of names) expect(checkEase(name)).toBeUndefined();
  expect(eased('SlowMo.ease')).toEqual([425, 500, 575]);
});

test.each([
  [0, '270_short', -45],
  [0, '90_ccw', -135],
  [0, '-90deg_cw', 135],
  [0, '450_cw', 225],
  ['.5turn', '-170_short', 185],
  [350, '10_short', 360],
  [0, '180_short', -90],
])('a rotation from %s to %s is at %s half-way, as in GSAP', (from, to, degrees) => {
  expect(checkValue('rotation', to)).toBeUndefined();
  const ours = drive(gsapAnimator, between('rotation', from, to));
  const { a, b } = ours.matrixAt(50);
  const radians = (degrees * Math.PI) / 180;
  expect([a, b]).toEqual([expect.closeTo(Math.cos(radians)), expect.closeTo(Math.sin(radians))]);
});

test('a directed angle starts from the key before it, also when the keyframes are replaced', () => {
  const keys: Key[] = ['100_short', '260_short', '20_short'].map((rotationX, index) => [
    index,
    { rotationX },
  ]);
  const { actor, instance, element } = drive(gsapAnimator, keys);
  actor.removeAllKeyframes();
  addKeys(actor, keys);
  instance.update(2);
  expect(element.style.transform).toBe('rotateX(380deg)');
  expect(checkValue('x', '270_short')).toContain('"x" cannot be');
});

test('a property that a key omits keeps moving, and holds at that key once it is repeated there', () => {
  const path = (middle: object) => {
    const { at } = drive(gsapAnimator, [
      [0, { marginLeft: 0 }],
      [50, middle],
      [100, { marginLeft: 1000 }],
    ]);
    return [25, 50, 75].map((position) => parseFloat(at(position).marginLeft));
  };
  expect(path({ opacity: 1 })).toEqual([250, 500, 750]);
  expect(path({ opacity: 1, marginLeft: 0 })).toEqual([0, 0, 500]);
});

test('a css object is refused with its remedy', () => {
  expect(checkValue('css', { opacity: 0 })).toContain('straight into the keyframe');
});

test('display stays shown between its keys with a step ease', () => {
  const shown = (keys: Key[]) =>
    [0, 1, 99, 100].map((position) => drive(gsapAnimator, keys).at(position).display);
  expect(shown(between('display', 'none', 'block', 'step-start'))).toEqual([
    'none',
    'block',
    'block',
    'block',
  ]);
  expect(shown(between('display', 'block', 'none', 'step-end'))).toEqual(['block', 'block', 'block', 'none']);
});
