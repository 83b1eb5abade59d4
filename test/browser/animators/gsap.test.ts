import { gsap } from 'gsap';
import { describe, expect, test } from 'vitest';
import { gsapAnimator } from '../../../animators/gsap/index.js';
import { until } from '../../support/frames.js';
import { addKeys, box, drive, shape, type Key } from './harness.js';

const { checkValue, checkEase } = gsapAnimator as Required<typeof gsapAnimator>;
const between = (from, to, ease?): Key[] => [
  [0, from],
  [100, to, ease],
];

/** GSAP holds on to the first requestAnimationFrame it sees, so its own frame counter is the witness. */
async function ticks() {
  const { frame } = gsap.ticker;
  for (let index = 0; index < 5; index++) await new Promise(requestAnimationFrame);
  return gsap.ticker.frame - frame;
}

describe('the ticker', () => {
  test('sleeps after drawing and after reverting', async () => {
    const { at, instance } = drive(
      gsapAnimator,
      between({ x: 0, xPercent: 0 }, { x: 9, xPercent: 50 }, 'circ.in'),
    );
    expect(await ticks()).toBe(0);
    at(50);
    expect(await ticks()).toBe(0);
    instance.revert();
    expect(await ticks()).toBe(0);
    expect(gsap.globalTimeline.getChildren()).toEqual([]);
  });

  test("goes on for the page's tweens, started before or after ours", async () => {
    const state = { before: 0, after: 0 };
    gsap.to(state, { before: 1, duration: 0.05, delay: 0.05 });
    drive(gsapAnimator, between({ xPercent: 0 }, { xPercent: 50 })).at(50);
    await until(() => state.before === 1);
    drive(gsapAnimator, between({ xPercent: 0 }, { xPercent: 50 })).at(50);
    gsap.to(state, { after: 1, duration: 0.05 });
    await until(() => state.after === 1);
    expect(state).toMatchObject({ before: 1, after: 1 });
  });

  test("goes on for the page's listeners", async () => {
    const listener = () => {};
    gsap.ticker.add(listener);
    drive(gsapAnimator, between({ xPercent: 0 }, { xPercent: 50 })).at(50);
    expect(await ticks()).toBeGreaterThan(0);
    gsap.ticker.remove(listener);
  });
});

test("the page's defaults, contexts and kills leave our tweens alone", () => {
  gsap.defaults({ repeat: 3, yoyo: true, runBackwards: true });
  const { at, matrixAt, element } = drive(
    gsapAnimator,
    between({ opacity: 0, xPercent: 0 }, { opacity: 1, xPercent: 100 }, (t) => t),
  );
  gsap.context(() => void at(10)).revert();
  gsap.defaults({ repeat: 0, yoyo: false, runBackwards: false });
  gsap.killTweensOf(element);
  gsap.globalTimeline.clear();
  expect(at(25).opacity).toBe('0.25');
  expect(matrixAt(25).e).toBeCloseTo(25);
});

describe('eases', () => {
  test.each(['strong.inOut', 'Strong.easeOut', 'halfway'])('GSAP draws %s', (name) => {
    gsap.registerEase('halfway', (t) => t / 2);
    expect(checkEase(name)).toBeUndefined();
    const { matrixAt } = drive(gsapAnimator, between({ x: 0 }, { x: 1000 }, name));
    expect(matrixAt(30).e).toBeCloseTo(gsap.parseEase(name)(0.3) * 1000, 2);
  });

  test('a name is valid from the moment it is registered', () => {
    expect(checkEase('late')).toContain('unknown ease "late"');
    gsap.registerEase('late', (t) => t);
    expect(checkEase('late')).toBeUndefined();
  });
});

describe('GSAP-only properties', () => {
  test('xPercent and yPercent, with an ease that overshoots', () => {
    const { matrixAt } = drive(
      gsapAnimator,
      between({ xPercent: 0, yPercent: '-100' }, { xPercent: 100, yPercent: 0 }, (t) => t * 2),
    );
    expect(matrixAt(75)).toMatchObject({ e: 150, f: 25 });
    expect(matrixAt(-5)).toMatchObject({ e: 0, f: -50 });
    expect(matrixAt(500)).toMatchObject({ e: 100, f: 0 });
  });

  test('autoAlpha hides at 0, whichever way it gets there', () => {
    const { at } = drive(gsapAnimator, [
      ...between({ autoAlpha: 0 }, { autoAlpha: 1 }),
      [200, { autoAlpha: 0 }],
    ]);
    for (const [position, opacity] of [
      [150, 0.5],
      [0, 0],
      [200, 0],
      [25, 0.25],
      [999, 0],
      [100, 1],
      [-9, 0],
    ]) {
      expect(at(position), `at ${position}`).toMatchObject({
        opacity: String(opacity),
        visibility: opacity ? 'visible' : 'hidden',
      });
    }
  });

  test('combine with the common shorthands as they do in GSAP', () => {
    const values = { xPercent: 50, x: 30, z: 20, rotation: 20, rotationX: 40, rotationY: 10, scale: 2 };
    const from = { xPercent: 0, x: 0, z: 0, rotation: 0, rotationX: 0, rotationY: 0, scale: 1 };
    const lens = { transformPerspective: 500 };
    const { matrixAt } = drive(gsapAnimator, between({ ...from, ...lens }, values));
    const reference = box();
    const tween = gsap.fromTo(reference, { ...from, ...lens }, { ...values, ease: 'none', paused: true });
    for (const position of [50, 100, 20, 20]) {
      tween.progress(position / 100);
      const expected = new DOMMatrix(getComputedStyle(reference).transform).toFloat64Array();
      matrixAt(position)
        .toFloat64Array()
        .forEach((number, index) => expect(number).toBeCloseTo(expected[index], 3));
    }
    tween.kill();
  });

  test('take negative, fractional, colliding and moved keys', () => {
    const { matrixAt, actor } = drive(gsapAnimator, [
      [-100.5, { xPercent: 0 }],
      [-0.5, { xPercent: 10 }],
      [-0.5, { xPercent: 50 }],
      [99.5, { xPercent: 100 }],
    ]);
    expect([49.5, -0.5, -50.5, -200].map((position) => matrixAt(position).e)).toEqual([75, 10, 5, 0]);
    actor.moveKeyframe(99.5, 199.5);
    expect(matrixAt(99.5).e).toBe(75);
  });

  test.each([
    ['xPercent', { xPercent: 10 }, { xPercent: 50 }],
    ['autoAlpha', { autoAlpha: 0 }, { autoAlpha: 0.5 }],
    ['rotationX', { rotationX: 10 }, { rotationX: 50 }],
    ['several', { yPercent: 5, rotationY: 10, alpha: 0 }, { yPercent: 50, rotationY: 50, alpha: 1 }],
  ])('revert() gives back what %s wrote, and they draw again', (_, from, to) => {
    for (const css of ['', 'opacity: 0.9; transform: scale(2);']) {
      const element = box(css);
      const declarations = () => element.style.cssText.split(/; ?/).sort();
      const before = declarations();
      const { at, instance, actor } = drive(gsapAnimator, between(from, to), element);
      const picture = () => [at(50).transform, at(50).opacity];
      const first = picture();
      at(-1);
      at(200);
      expect(declarations()).not.toEqual(before);
      instance.revert();
      expect(declarations()).toEqual(before);
      expect(picture()).toEqual(first);
      instance.revert();
      actor.removeAllKeyframes();
      addKeys(actor, between(from, to));
      expect(picture()).toEqual(first);
    }
  });

  test('move an SVG shape, and leave no attribute behind', () => {
    const element = shape('<rect width="100" height="50" />');
    const left = () =>
      element.getBoundingClientRect().left - element.ownerSVGElement!.getBoundingClientRect().left;
    const { at, instance } = drive(
      gsapAnimator,
      between({ xPercent: 0, x: 0 }, { xPercent: 100, x: 20 }),
      element,
    );
    at(50);
    expect(left()).toBeCloseTo(60);
    at(25);
    expect(left()).toBeCloseTo(30);
    instance.revert();
    expect(element.style.cssText).toBe('');
    expect(element.getAttributeNames().filter((name) => name !== 'style')).toEqual(['width', 'height']);
  });
});

describe('plugins', () => {
  test('one that is not registered is named', () => {
    expect(checkValue('morphSVG', 'M0 0')).toContain('gsap.registerPlugin()');
  });

  test('DrawSVGPlugin', async () => {
    gsap.registerPlugin((await import('../../../node_modules/gsap/DrawSVGPlugin.js')).DrawSVGPlugin);
    expect(checkValue('drawSVG', '50%')).toBeUndefined();
    const line = shape('<path d="M0 10H200" stroke="red" />');
    const { at, instance } = drive(gsapAnimator, between({ drawSVG: '0%' }, { drawSVG: '100%' }), line);
    at(500);
    expect(parseFloat(at(25).strokeDasharray)).toBeCloseTo(50, 0);
    instance.revert();
    expect(line.style.cssText).toBe('');
  });

  test('MotionPathPlugin, beside a common shorthand', async () => {
    gsap.registerPlugin((await import('../../../node_modules/gsap/MotionPathPlugin.js')).MotionPathPlugin);
    const path = 'M0 0L100 0L100 100';
    const { matrixAt } = drive(
      gsapAnimator,
      between({ motionPath: { path, end: 0 }, scale: 1 }, { motionPath: Object.freeze({ path }), scale: 3 }),
    );
    for (const [position, a, e, f] of [
      [75, 2.5, 100, 50],
      [0, 1, 0, 0],
      [200, 3, 100, 100],
    ]) {
      expect(matrixAt(position)).toMatchObject({ a, e: expect.closeTo(e, 0), f: expect.closeTo(f, 0) });
    }
  });

  test('Physics2DPlugin flies for a second in each segment, wherever it was drawn before', async () => {
    gsap.registerPlugin((await import('../../../node_modules/gsap/Physics2DPlugin.js')).Physics2DPlugin);
    const keys: Key[] = [
      [0, { physics2D: { velocity: 0 } }],
      [100, { physics2D: { velocity: 200, gravity: 400 } }],
      [200, { physics2D: { velocity: 100, angle: 180 } }],
    ];
    const places = {
      0: [0, 0],
      25: [50, 12.5],
      50: [100, 50],
      100: [200, 200],
      150: [150, 200],
      300: [100, 200],
    };
    for (const order of [
      [0, 25, 50, 100, 150, 300, 0],
      [150, 25, 0, 300, 50, 100],
    ]) {
      const { matrixAt, instance, element } = drive(gsapAnimator, keys);
      expect(order.map(matrixAt).map(({ e, f }) => [e, f])).toEqual(
        order.map((position) => places[position]),
      );
      instance.revert();
      expect(element.style.transform).toBe('');
    }
  });

  test('PhysicsPropsPlugin and InertiaPlugin follow the position too', async () => {
    gsap.registerPlugin(
      (await import('../../../node_modules/gsap/PhysicsPropsPlugin.js')).PhysicsPropsPlugin,
    );
    gsap.registerPlugin((await import('../../../node_modules/gsap/InertiaPlugin.js')).InertiaPlugin);
    const path = (from, to) =>
      [0, 50, 100].map(drive(gsapAnimator, between(from, to)).matrixAt).map(({ e }) => e);
    expect(path({ physicsProps: { x: { velocity: 0 } } }, { physicsProps: { x: { velocity: 80 } } })).toEqual(
      [0, 40, 80],
    );
    const thrown = { inertia: { x: { velocity: 500, end: 160 }, duration: 3 } };
    const twin = box();
    const tween = gsap.to(twin, { ...structuredClone(thrown), paused: true }).progress(0.001);
    const theirs = [0, 0.5, 1].map((progress) => (tween.progress(progress), +gsap.getProperty(twin, 'x')));
    tween.kill();
    expect(theirs[1]).toBeGreaterThan(150);
    expect(path({ inertia: { x: { velocity: 0 } } }, thrown)).toEqual(
      theirs.map((x) => expect.closeTo(x, 1)),
    );
    expect(gsap.globalTimeline.getChildren()).toEqual([]);
  });

  test('TextPlugin', async () => {
    gsap.registerPlugin((await import('../../../node_modules/gsap/TextPlugin.js')).TextPlugin);
    const element = box();
    element.textContent = 'original';
    const { at, instance } = drive(gsapAnimator, between({ text: '' }, { text: '0123456789' }), element);
    at(50);
    expect(element.textContent).toBe('01234');
    at(0);
    expect(element.textContent).toBe('');
    instance.revert();
    expect(element.textContent).toBe('original');
  });
});

test('a percentage is a number for autoAlpha and xPercent, in every build', () => {
  const [from, to] = [
    { autoAlpha: '0%', xPercent: '0%' },
    { autoAlpha: '50%', xPercent: '50%' },
  ];
  for (const [name, value] of Object.entries(to)) expect(checkValue(name, value)).toBeUndefined();
  const { at, matrixAt } = drive(gsapAnimator, [
    [0, from],
    [100, to],
  ]);
  expect([at(50).opacity, matrixAt(50).e, at(0).visibility]).toEqual(['0.25', 25, 'hidden']);
});

test.each([
  ['xPercent', '50px', '"xPercent" cannot be "50px". Use a number.'],
  ['--gap', '+=1', 'a keyframe is a fixed value'],
  ['x', '+=100', 'a keyframe is a fixed value'],
  ['xPercent', 'random(0, 9)', 'a keyframe is a fixed value'],
  ['autoAlpha', 'half', '"autoAlpha" cannot be "half". Use a number.'],
  ['rotationX', '9px', '"rotationX" cannot be "9px"'],
  ['onComplete', () => {}, '"onComplete" is no CSS property or action'],
  ['modifiers', {}, '"modifiers" is no CSS property or action'],
])('%s: %s is refused', (name, value, message) => {
  expect(checkValue(name, value)).toContain(message);
});
