// The oracle is the browser's own `element.animate()`.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { builtinAnimator } from '../../../animators/builtin/index.js';
import { frames } from '../../support/frames.js';
import { addSheet } from '../../support/page.js';
import { animators, between, box, drive } from './harness.js';
import { CONTEXT, PAIRS } from './pairs.js';

const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g;
const COLOR = /(?:rgba?|color|oklab|oklch)\([^()]*\)/g;

const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

/** One colour can be spelt in many ways, so it is drawn over grey and over white, with channels scaled to about 1. */
const drawn = (color: string) =>
  ['#444', '#fff']
    .flatMap((ground) => {
      for (pen.fillStyle of [ground, color]) pen.fillRect(0, 0, 1, 1);
      return [...pen.getImageData(0, 0, 1, 1).data].map((channel) => channel / 200);
    })
    .join(' ');

function read(element: Element, name: string): string {
  const value = getComputedStyle(element)[name];
  if (name === 'transform') return new DOMMatrix(value).toFloat64Array().join(' ');
  // A share of nothing is spelt out by some blends and left out by others.
  return value
    .replace(COLOR, drawn)
    .replace(/calc\(0% ([+-]) ([\d.]+px)\)/g, (_, sign, length) => (sign === '-' ? sign : '') + length)
    .replace(/calc\(([\d.-]+%) \+ 0px\)/g, '$1')
    .replace(/\b0%/g, '0px');
}

function isSame(a: string, b: string, within = 0.016): boolean {
  const numbers = b.match(NUMBER) ?? [];
  return (
    a.replace(NUMBER, '#') === b.replace(NUMBER, '#') &&
    (a.match(NUMBER) ?? []).every((n, index) => Math.abs(+n - +numbers[index]) < within + Math.abs(+n) / 2000)
  );
}

const POSITIONS = [25, 50, 75];

/** The pairs that this browser blends, with what it shows on the way and at the two ends. */
function blendedByBrowser() {
  return PAIRS.flatMap((pair) => {
    const { name, from, to } = pair;
    const twin = box(CONTEXT);
    const animation = twin.animate({ [name]: [from, to] }, { duration: 100, fill: 'both' });
    const at = (time: number) => ((animation.currentTime = time), name in twin.style ? read(twin, name) : '');
    const path = POSITIONS.map(at);
    const ends = [0, 100].map(at);
    animation.cancel();
    twin.remove();
    return isSwitch(path, ends) ? [] : { ...pair, path, ends };
  });
}

const isSwitch = (path: string[], ends: string[]) => isSame(path[0], ends[0]) && isSame(path[2], ends[1]);

/** The browser blends these on another path. docs/animators.md names each kind. */
const OTHER_PATH = [
  'transform: rotate(45deg) translateX(100px) -> translateX(0) scale(2)',
  'transform: matrix(1, 0, 0, 1, 0, 0) -> matrix(0, 1, -1, 0, 0, 0)',
  'transform: perspective(200px) rotateY(40deg) -> perspective(1000px) rotateY(10deg)',
  'transform: rotate3d(1, 0, 0, 40deg) -> rotate3d(0, 1, 0, 80deg)',
  'borderTop: none -> 16px solid red',
  'borderTop: 16px dashed red -> 32px solid blue',
  'flex: none -> 1',
  'aspectRatio: 1 / 1 -> 16 / 9',
  'color: oklch(.7 .15 30) -> oklch(.6 .12 250)',
];

/** Some browsers round these down to a whole step, so ours can be one step behind. The docs say so too. */
const ROUNDED = [
  'border: solid 16px red -> 32px solid blue',
  'borderSpacing: 0 -> 16px 32px',
  'fontStretch: condensed -> expanded',
  'fontStyle: oblique 4deg -> oblique 20deg',
  'fontStyle: normal -> oblique 16deg',
  'filter: drop-shadow(red 0 0 2px) -> drop-shadow(4px 4px 8px blue)',
];

describe.each(animators)('%s', (_, animator) => {
  test('no pair that the browser blends jumps, and all but the documented kinds take its path', () => {
    const results = blendedByBrowser().map(({ name, from, to, label, path, ends }) => {
      const { instance, element } = drive(animator, between(name, from, to), box(CONTEXT));
      const ours = POSITIONS.map((position) => (instance.update(position), read(element, name)));
      element.remove();
      const differs = ours.some((value, index) => !isSame(value, path[index]));
      const jumps = differs && ours.some((value) => ends.some((end) => isSame(value, end)));
      return { label, ours, path, differs, jumps };
    });
    const different = results.filter(({ differs }) => differs);
    expect(results.length).toBeGreaterThanOrEqual(200);
    expect(results.filter(({ jumps }) => jumps)).toEqual([]);
    expect(different.filter(({ label }) => ![...OTHER_PATH, ...ROUNDED].includes(label))).toEqual([]);
    expect(different.length).toBeLessThanOrEqual(results.length / 10);
  });

  test.each([
    ['float', 'left', 'right'],
    ['display', 'none', 'block'],
    ['direction', 'ltr', 'rtl'],
    ['lineHeight', 'normal', '40px'],
    ['offset', 'none', 'ray(45deg)'],
    ['color', 'inherit', 'red'],
    ['--word', 'this', 'that'],
    ['mixBlendMode', 'color-dodge', 'color-burn'],
  ])('%s from %s to %s is written as it came, and switches half-way', (name, from, to) => {
    const written = (position: number, a: string, b: string) => {
      const { instance, element } = drive(animator, between(name, a, b));
      instance.update(position);
      return element.style.cssText;
    };
    expect([49, 51].map((position) => written(position, from, to))).toEqual([
      written(0, from, from),
      written(0, to, to),
    ]);
  });

  test('a relative value is blended for each element, on its own terms', () => {
    const spacing = (size: number) =>
      drive(animator, between('letterSpacing', 'normal', '1em'), box(`font-size: ${size}px`)).at(25);
    expect([20, 40].map((size) => spacing(size).letterSpacing)).toEqual(['5px', '10px']);
  });

  test("an ease may overshoot the browser's blend, or hold its start", () => {
    const past = drive(
      animator,
      between('letterSpacing', 'normal', '10px', () => 1.5),
    );
    expect(past.at(50).letterSpacing).toBe('15px');
    const held = drive(animator, between('visibility', 'hidden', 'visible', 'step-end'));
    expect([90, 100].map((position) => held.at(position).visibility)).toEqual(['hidden', 'visible']);
  });

  test('asking starts no transition, and leaves no element or animation', async () => {
    const removeSheet = addSheet('* { transition: all 10s !important }');
    onTestFinished(removeSheet);
    const element = box('font-size: 12px');
    element.innerHTML = '<p>Text</p>';
    await frames();
    const started = vi.fn();
    document.addEventListener('transitionrun', started);
    onTestFinished(() => document.removeEventListener('transitionrun', started));
    const count = document.querySelectorAll('*').length;

    // What is drawn is taken off at once, so that only the asking could be seen.
    for (const keys of [
      between('letterSpacing', 'normal', '2em'),
      between('transform', 'translateX(1em)', 'translateY(2em)'),
    ]) {
      const { cssText } = element.style;
      drive(animator, keys, element).instance.update(50);
      expect(element.style.cssText).toMatch(/12px.*12px/);
      element.style.cssText = cssText;
    }
    await frames();
    expect(started).not.toHaveBeenCalled();
    expect(document.getAnimations()).toEqual([]);
    expect(document.querySelectorAll('*')).toHaveLength(count);
  });
});

test('the compositor draws the same as script, for every pair that it takes', async () => {
  const source = box('overflow: scroll');
  source.innerHTML = '<div style="height: 2000px"></div>';
  const scroll = { source, axis: 'y' } as const;
  const cases = PAIRS.filter(({ name }) => ['transform', 'filter', 'opacity'].includes(name)).flatMap(
    (pair) =>
      // Two font sizes, because elements with equal keyframes share their native frames.
      [CONTEXT, `${CONTEXT}; font-size: 40px`].map((css) => {
        const keys = between(pair.name, pair.from, pair.to);
        const native = drive(builtinAnimator, keys, box(css));
        const undo = native.instance.overlay(scroll);
        onTestFinished(() => undo?.());
        // Where it has an animation, the native copy is moved by nothing else.
        return { ...pair, native, isNative: !!undo, script: drive(builtinAnimator, keys, box(css)) };
      }),
  );
  if ('ScrollTimeline' in window) expect(cases.filter(({ isNative }) => isNative).length).toBeGreaterThan(60);

  for (const position of POSITIONS) {
    source.scrollTop = position;
    await frames();
    for (const { name, label, native, isNative, script } of cases) {
      script.instance.update(position);
      if (!isNative) native.instance.update(position);
      const [ours, theirs] = [script, native].map(({ element }) => read(element, name));
      expect(isSame(ours, theirs, 0.15), `${label} at ${position}: ${ours} and ${theirs}`).toBe(true);
    }
  }
});
