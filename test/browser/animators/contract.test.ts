import { scheduledAfter } from './scheduled.js';
import fc from 'fast-check';
import { gsap } from 'gsap';
import { beforeAll, describe, expect, test } from 'vitest';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { easeNames } from '../../../src/keyframes/ease-names.js';
import { advised } from '../../support/mode.js';
import { addKeys, animators, between, box, drive, shape, type Key } from './harness.js';

/** Property, from, to, and a value that computes to the same as the blend at a quarter of the way. */
const BLENDS = [
  ['opacity', '0', '1.0', '0.25'],
  ['marginLeft', 0, 100, '25px'],
  ['margin-left', '-40px', '40', '-20px'],
  ['lineHeight', 1, 5, '2'],
  ['zIndex', 0, 10, '3'],
  ['columnCount', 1, 6, '2'],
  ['width', '100px', '50%', '125px'],
  ['width', '4em', 'calc(50% + 40px)', '90px'],
  ['width', 'var(--length)', 120, '60px'],
  ['width', 'min(10%, 80px)', 0, '30px'],
  ['padding', 0, '4px 8px 12px', '1px 2px 3px'],
  ['borderRadius', '4px', '8px 12px', '5px 6px'],
  ['border', '0 solid #000', '8px solid #00f', '2px solid #000040'],
  ['transformOrigin', '0 0', '100% 40px', '25px 10px'],
  ['boxShadow', 'none', '4px 8px 12px red', '1px 2px 3px rgba(255, 0, 0, 0.25)'],
  [
    'boxShadow',
    'red 0 0',
    '4px 4px 4px 4px red, inset 8px 0 blue',
    '1px 1px 1px 1px red, inset 2px 0 #0000ff40',
  ],
  ['textShadow', '0 0 black', '4px 4px 8px white', '1px 1px 2px #404040'],
  ['filter', 'none', 'blur(8px) brightness(3)', 'blur(2px) brightness(1.5)'],
  ['filter', 'drop-shadow(0 0 4px red)', 'none', 'drop-shadow(0 0 3px rgba(255, 0, 0, 0.75))'],
  ['clipPath', 'inset(0 100% 0 0)', 'inset(0)', 'inset(0 75% 0 0)'],
  ['clipPath', 'circle(0% at 0 0)', 'circle(80% at 40px 40px)', 'circle(20% at 10px 10px)'],
  ['clipPath', 'polygon(0 0, 8px 0, 0 8px)', 'polygon(4px 0, 0 0, 0 0)', 'polygon(1px 0, 6px 0, 0 6px)'],
  [
    'transform',
    'translate(0, 0) scale(1)',
    'translate(40px, 80%) scale(5)',
    'translate(10px, 10px) scale(2)',
  ],
  ['transform', 'none', 'rotate(1turn)', 'rotate(90deg)'],
  ['transform', 'translateX(40px)', 'scale(5)', 'translateX(30px) scale(2)'],
  ['transform', 'none', 'matrix(5, 0, 0, 5, 40, 0)', 'matrix(2, 0, 0, 2, 10, 0)'],
  [
    'backgroundImage',
    'linear-gradient(0deg, red, #000)',
    'linear-gradient(80deg, red, #fff)',
    'linear-gradient(20deg, red, #404040)',
  ],
  [
    'background',
    'url("data:,1.5e3#f00") 0 0',
    'url("data:,1.5e3#f00") 40px 0',
    'url("data:,1.5e3#f00") 10px 0',
  ],
  ['--size', '0px', '40px', '10px'],
  ['--myCount', 0, 1, '0.25'],
  ['--tint', 'black', '#fff', 'rgb(64, 64, 64)'],
];

const BLUES = [
  ...['#00f', '#00ff', '#0000FF', '#0000ffff', 'blue', 'BLUE', 'rgb(0, 0, 255)', 'rgb(0 0 100% / 1)'],
  ...[
    'rgba(0,0,255,1)',
    'hsl(240, 100%, 50%)',
    'hsl(240deg 100% 50%)',
    'hwb(240 0% 0%)',
    'color(srgb 0 0 1)',
  ],
  ...['lab(29.568 68.287 -112.03)', 'lch(29.568 131.2 301.36)', 'oklab(0.452 -0.0325 -0.3115)'],
  ...['oklch(0.452 0.3132 264.05)', 'color-mix(in srgb, blue, blue)', 'currentColor', 'var(--blue)'],
];

function pixel(color: string) {
  const pen = document.createElement('canvas').getContext('2d')!;
  pen.fillStyle = color;
  pen.fillRect(0, 0, 1, 1);
  return [...pen.getImageData(0, 0, 1, 1).data];
}

const kebab = (name) => (name.startsWith('--') ? name : name.replace(/[A-Z]/g, (c) => '-' + c.toLowerCase()));
const computed = (css, value) =>
  getComputedStyle(box(`${css}: ${value}`.replaceAll('"', "'"))).getPropertyValue(css);

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, within: number) {
  expect(actual.length).toBe(expected.length);
  const error = Math.max(...Array.from(actual, (number, index) => Math.abs(number - expected[index])));
  expect(error, `${Array.from(actual)} against ${Array.from(expected)}`).toBeLessThanOrEqual(within);
}

// Loading GSAP starts its ticker, which must not count against the animators that are tested before it.
beforeAll(() => gsap.ticker.sleep());

describe.each(animators)('%s', (_, animator) => {
  const xs = (keys: Key[], positions: number[]) => {
    const { matrixAt } = drive(animator, keys);
    return positions.map((position) => matrixAt(position).e);
  };

  describe('values', () => {
    test.each(BLENDS)('%s from %j to %j', (name: any, from, to, expected) => {
      expect([from, to].map((value) => animator.checkValue!(name, value))).toEqual([undefined, undefined]);
      const css = kebab(name);
      const { at } = drive(animator, between(name, from, to), box('--length: 40px'));
      expect(computed(css, expected)).not.toBe(computed(css, 'initial'));
      expect(at(25).getPropertyValue(css)).toBe(computed(css, expected));
    });

    test.each(BLUES)('red to %s', (blue) => {
      const { at } = drive(
        animator,
        between('backgroundColor', 'red', blue),
        box('color: blue; --blue: blue'),
      );
      expectClose(pixel(at(25).backgroundColor), [191, 0, 64, 255], 1);
    });

    test('a fade from transparent keeps its hue', () => {
      expect(drive(animator, between('color', 'transparent', 'red')).at(50).color).toBe(
        'rgba(255, 0, 0, 0.5)',
      );
    });

    test.each([
      ['display', 'block', 'flex'],
      ['position', 'relative', 'absolute'],
      ['height', 'auto', '20px'],
      ['backgroundImage', 'url("data:,1")', 'url("data:,9")'],
    ])('%s switches half-way from %s to %s', (name, from, to) => {
      const { at, element } = drive(animator, between(name, from, to));
      expect([49, 51, 49].map((position) => (at(position), element.style[name]))).toEqual([from, to, from]);
    });

    test.each([
      ...['x', 'translateX'].map((name) => [name, 80, 'translateX(20px)']),
      ...['y', 'translateY'].map((name) => [name, '80%', 'translateY(10px)']),
      ...['z', 'translateZ'].map((name) => [name, '8em', 'translateZ(20px)']),
      ...['rotate', 'rotation', 'rotateZ'].map((name) => [name, 720, 'rotate(180deg)']),
      ...['rotateX', 'rotateY', 'skewX', 'skewY'].map((name) => [name, '80deg', `${name}(20deg)`]),
      ...['scale', 'scaleX', 'scaleY'].map((name) => [name, 2, `${name}(0.5)`]),
      ['perspective', 800, 'perspective(200px)'],
    ])('the shorthand %s', (name: any, to, expected: any) => {
      const { matrixAt } = drive(animator, between(name, 0, to));
      expectClose(matrixAt(25).toFloat64Array(), new DOMMatrix(expected).toFloat64Array(), 1e-4);
    });

    test('shorthands apply in one order however they are written, and before a transform list', () => {
      const { matrixAt } = drive(animator, [
        [0, { transform: 'translateY(7px)', scale: 2, rotate: 30, x: 10 }],
      ]);
      const expected = new DOMMatrix('translateX(10px) rotate(30deg) scale(2) translateY(7px)');
      expectClose(matrixAt(0).toFloat64Array(), expected.toFloat64Array(), 1e-4);
    });

    test('attributes, each with its own ease', () => {
      const { instance, actor, element } = drive(animator, [], shape('<path />'));
      actor.keyframe(0, { attr: { d: 'M0 0L-8 0', pathLength: '0', fill: 'black' } }, { attr: 'linear' });
      actor.keyframe(
        100,
        { attr: { d: 'M8 0L24 8', pathLength: 40, fill: 'white' } },
        { attr: 'linear', 'attr.pathLength': 'easeInQuad' },
      );
      instance.update(50);
      expect(['d', 'pathLength', 'fill'].map((name) => element.getAttribute(name))).toEqual([
        'M4 0L8 4',
        '10',
        'rgb(128, 128, 128)',
      ]);
    });

    test('a curve is followed by eased progress', () => {
      const curve = { along: (t) => 400 * t * (1 - t) + 8 };
      expect(animator.checkValue!('x', curve)).toBeUndefined();
      expect(xs(between('x', curve, curve, 'easeInQuad'), [-1, 50, 101])).toEqual([8, 83, 8]);
    });

    test('an overshoot below zero draws a size of zero', () => {
      const { at } = drive(animator, between('width', 0, 100, 'easeInBack'));
      expect([at(100).width, at(30).width]).toEqual(['100px', '0px']);
    });

    test.each([
      [
        'opactiy',
        1,
        advised(/"opactiy" is no CSS property or action\./, /Check its spelling\. Did you mean "opacity"\?/),
      ],
      ['width', 'wide', '"width" cannot be "wide"'],
      ['x', '5deg', '"x" cannot be "5deg"'],
      ['opacity', {}, '"opacity" cannot be'],
      ['opacity', null, '"opacity" cannot be "null"'],
      ...['opacity', '--a', 'attr.r'].flatMap((name) =>
        [NaN, Infinity].map((value) => [name, value, `"${name}" cannot be "${value}"`]),
      ),
    ])('%s: %s is refused', (name: any, value, message) => {
      expect(animator.checkValue!(name, value)).toMatch(message);
    });
  });

  describe('eases', () => {
    test('belong to the keyframe that a segment arrives at, property by property', () => {
      const { actor, at, matrixAt } = drive(animator, []);
      actor.keyframe(0, { x: 0, opacity: 0 }, { x: 'easeInQuint', opacity: 'easeInQuint' });
      actor.keyframe(100, { x: 160, opacity: 1 }, { x: 'easeOutQuart', opacity: (t) => t / 5 });
      expect([matrixAt(50).e, at(50).opacity]).toEqual([150, '0.1']);
    });

    test('every common name is accepted, and an unknown one is named', () => {
      expect(easeNames().filter((name) => animator.checkEase!(name))).toEqual([]);
      for (const name of ['easeOutQud', 'constructor', 'toString', '', 'back.out(', 'steps({', 'out(a)']) {
        expect(animator.checkEase!(name)).toContain(`unknown ease "${name}"`);
      }
    });

    test.each([
      'ease',
      'ease-in',
      'ease-out',
      'ease-in-out',
      'cubic-bezier(.2, -1, .6, 2)',
      'steps(3, jump-both)',
      'linear(0, 1.2 40% 50%, 0.9, 1)',
    ])('%s is the curve that the browser draws', (easing) => {
      const effect = new KeyframeEffect(null, null, { duration: 100, easing });
      const animation = new Animation(effect);
      const positions = [7, 30, 55, 90];
      const expected = positions.map(
        (time) => ((animation.currentTime = time), effect.getComputedTiming().progress! * 100),
      );
      expectClose(xs(between('x', 0, 100, easing), positions), expected, 0.05);
    });

    test('a function that returns no number draws as linear', () => {
      expect(
        xs(
          between('x', 0, 100, (t) => (t < 0.5 ? NaN : t / 2)),
          [25, 80],
        ),
      ).toEqual([25, 40]);
    });
  });

  describe('keys', () => {
    test('each property tweens between the keys that name it, and holds outside them', () => {
      const { at, matrixAt } = drive(animator, [
        [0, { x: 10 }],
        [100, { opacity: 0.2 }],
        [150, {}],
        [200, { opacity: 0.6, y: 7 }],
        [400, { translateX: 50 }],
      ]);
      const picture = (position) => [matrixAt(position).e, matrixAt(position).f, at(position).opacity];
      expect([-50, 50, 150, 300, 1e6].map(picture)).toEqual([
        [10, 7, '0.2'],
        [15, 7, '0.2'],
        [25, 7, '0.4'],
        [40, 7, '0.6'],
        [50, 7, '0.6'],
      ]);
    });

    test('may be negative and fractional', () => {
      const keys: Key[] = [
        [-200.5, { x: 0 }],
        [-0.5, { x: 100 }],
        [0.5, { x: 200 }],
      ];
      expect(xs(keys, [-300, -100.5, 0, 0.25, 1])).toEqual([0, 50, 150, 175, 200]);
    });

    test('may be far apart without losing a pixel', () => {
      expect(
        xs(
          [
            [0, { x: 0 }],
            [3e6, { x: 3e6 }],
          ],
          [1, 1001],
        ),
      ).toEqual([1, 1001]);
    });

    test('on one position both count: the first is arrived at and the last is left from', () => {
      const keys: Key[] = [
        [0, { x: 0 }],
        [100, { x: 10 }],
        [100, { x: 50 }],
        [200, { x: 150 }],
      ];
      expect(xs(keys, [150, 101, 100, 50])).toEqual([100, 51, 10, 5]);
      expect(
        xs(
          [
            [0, { x: 1 }],
            [0, { x: 2 }],
          ],
          [-1, 0, 0.01, 0],
        ),
      ).toEqual([1, 1, 2, 1]);
    });

    test('can be moved, also past and onto each other', () => {
      const { actor, at } = drive(animator, [...between('width', '0px', '100px'), [200, { width: '300px' }]]);
      expect(at(50).width).toBe('50px');
      actor.moveKeyframe(0, -100);
      expect(at(50).width).toBe('75px');
      actor.moveKeyframe(100, 400);
      expect([at(50).width, at(300).width]).toEqual(['150px', '200px']);
      actor.moveKeyframe(400, 200);
      expect([at(200).width, at(201).width]).toEqual(['300px', '100px']);
    });

    test('can be replaced, and what is no longer named is no longer written', () => {
      const { instance, actor, at, element } = drive(animator, between('opacity', 0, 1));
      at(50);
      instance.revert?.();
      actor.removeAllKeyframes();
      element.style.opacity = '0.9';
      expect(at(50).opacity).toBe('0.9');
      addKeys(actor, between('width', 0, 10));
      expect(at(50)).toMatchObject({ opacity: '0.9', width: '5px' });
    });
  });

  describe('drawing', () => {
    test('writes nothing until update, and then only what is named', () => {
      const { at, element } = drive(animator, between('x', 0, 10));
      expect(element.style.cssText).toBe('width: 100px; height: 50px;');
      at(50);
      expect(element.style.cssText).toBe('width: 100px; height: 50px; transform: translateX(5px);');
      expect(document.body.attributes).toHaveLength(0);
    });

    test('draws again at an unchanged position', () => {
      const { at, element } = drive(animator, between('opacity', 0, 1));
      for (const position of [-5, 25, 105]) {
        const { opacity } = at(position);
        element.style.opacity = '0.9';
        expect(at(position).opacity).toBe(opacity);
      }
    });

    test('two instances can share an element, and one instance can have two', () => {
      const fade = drive(animator, between('opacity', 0, 1));
      const move = drive(animator, between('x', 0, 100), fade.element);
      const other = box();
      addKeys(move.instance.addActor({ context: other }), between('width', 0, 10));
      move.at(50);
      expect(fade.at(25)).toMatchObject({ opacity: '0.25', transform: 'matrix(1, 0, 0, 1, 50, 0)' });
      expect(other.style.width).toBe('5px');
    });

    test('depends on the position alone, and matches the built-in animator', () => {
      const position = fc.integer({ min: -20, max: 20 }).map((n) => n * 12.5);
      const length = fc.integer({ min: 0, max: 300 });
      const values = fc.record(
        {
          x: length,
          rotate: length,
          opacity: length.map((n) => n / 300),
          width: fc.tuple(length, fc.constantFrom('px', '%')).map((parts) => parts.join('')),
        },
        { requiredKeys: [] },
      );
      const keys = fc.array(fc.tuple(position, values, fc.constantFrom(...easeNames())), { minLength: 2 });
      const numbers = ({ at, matrixAt }, end) => [
        ...matrixAt(end).toFloat64Array(),
        +at(end).opacity,
        parseFloat(at(end).width) / 20,
      ];
      fc.assert(
        fc.property(keys, fc.array(position), position, (list: Key[], path, end) => {
          list.sort((a, b) => a[0] - b[0]);
          const travelled = drive(animator, list);
          const fresh = drive(animator, list);
          [...path, end].forEach((stop) => travelled.instance.update(stop));
          fresh.instance.update(end);
          expect(travelled.element.style.cssText).toBe(fresh.element.style.cssText);
          expectClose(numbers(fresh, end), numbers(drive(builtinAnimator, list), end), 0.002);
        }),
        { seed: 6, numRuns: 60 },
      );
    });

    test('leaves nothing running', async () => {
      const count = await scheduledAfter(() =>
        drive(
          animator,
          between('x', 0, 10, (t) => t),
        ).at(50),
      );
      expect(count).toBe(0);
      expect(document.getAnimations()).toEqual([]);
    });
  });
});

test('a running engine would have been noticed', async () => {
  const listener = () => {};
  expect(await scheduledAfter(() => gsap.ticker.add(listener))).toBeGreaterThan(0);
  gsap.ticker.remove(listener);
});
