import { animate, isAnimating, path, stop } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { matrixOf, opacityOf } from '../../support/frames.js';
import { advised } from '../../support/mode.js';
import { driveClock, pass, tick } from '../../unit/play/clock.js';
import { add, box, css } from './page.js';

driveClock();

const styled = (rules: string) =>
  add(`<div class="a"></div><style>.a { width: 100px; height: 50px; ${rules} }</style>`);

describe('targets', () => {
  it('may be a selector, an element, a list, an object, or an array of them', () => {
    const { children } = add(
      '<div><p class="a"></p><p class="a"></p><form><input></form><i></i><b></b></div>',
    );
    const object = { opacity: 1 };
    const lists = [document.querySelectorAll('div > i'), document.getElementsByTagName('b')];
    animate(['.a', children[2], ...lists, object], { to: { opacity: 0 } });
    tick(100);
    expect([...[...children].map(opacityOf), object.opacity]).toEqual(Array(6).fill(0.75));
    stop('.a');
    expect([isAnimating('.a'), isAnimating(children[2])]).toEqual([false, true]);
  });

  it.each(['.nothing', '##'])('report the selector %s, and the others go on', (selector) => {
    const onError = vi.fn();
    const element = add();
    animate([selector, element], { to: { opacity: 0 }, onError }).seek(200);
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining(`target "${selector}"`) })],
    ]);
    expect(opacityOf(element)).toBe(0.5);
  });
});

describe('styles', () => {
  it('start from the computed value, in any unit or notation', () => {
    const element = styled('color: red; --gap: 4px; margin-left: 1rem; box-shadow: none');
    const to = { width: '30%', height: '+=50', color: 'blue', '--gap': '8px', 'margin-left': '+=2rem' };
    animate(element, { to: { ...to, boxShadow: '0 0 8px #000' } }).seek(200);
    expect(box(element)).toEqual([32, 0, 200, 75]);
    expect(css(element, 'color')).toBe('rgb(128, 0, 128)');
    expect(element.style.getPropertyValue('--gap')).toBe('6px');
    expect(css(element, 'boxShadow')).toBe('rgba(0, 0, 0, 0.5) 0px 0px 4px 0px');
  });

  it('are all read before any is written', () => {
    const elements = [add(), add(), add()];
    const real = getComputedStyle;
    const written: boolean[] = [];
    vi.stubGlobal(
      'getComputedStyle',
      (element) => (
        written.push(elements.some(({ style }) => style.opacity || style.transform)),
        real(element)
      ),
    );
    animate(elements, { from: { opacity: 0, x: 5 } });
    expect(new Set(written)).toEqual(new Set([false]));
  });

  it('are not written before they change, so that one call after another forces no layout', () => {
    const element = add('<p></p>');
    animate(element, { to: { opacity: 0, x: 5 } });
    expect(element.getAttribute('style')).toBe(null);
  });

  it('report an unknown property, a bad value, a handler and markup, and draw the rest', () => {
    const onError = vi.fn();
    const element = add();
    const to = { opacty: 0, width: 'wide', attr: { onclick: 'go()' }, innerHTML: '<b>hi</b>', opacity: 0 };
    animate(element, { to, onError }).finish();
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringMatching(advised(/property "opacty"/, /Did you mean "opacity"/)),
      expect.stringContaining('value of width "wide"'),
      expect.stringContaining('property "attr.onclick"'),
      expect.stringContaining('value of innerHTML'),
    ]);
    expect([opacityOf(element), element.innerHTML, element.hasAttribute('onclick')]).toEqual([0, '', false]);
  });
});

describe('transforms', () => {
  it('compose across animations, under any spelling', () => {
    const element = add();
    animate(element, { to: { scale: 3, x: 400 } });
    tick(100);
    animate(element, { to: { rotation: 720, translateX: 0 }, duration: 200 });
    tick(100);
    expect(element.style.transform).toBe('translateX(50px) rotate(360deg) scale(2)');
    tick(200);
    animate(element, { to: { rotate: '+=90' } }).seek(200);
    expect(element.style.transform).toBe('translateX(0px) rotate(765deg) scale(3)');
  });

  it.each([
    'translate(20px, 10px) rotate(30deg) scale(2, 3)',
    'scale(-1, 1) skewX(20deg) translateX(5px)',
    'rotate(90deg) translateX(20px)',
    'scale(0)',
    'perspective(100px) rotate3d(1, 1, 0, 30deg)',
  ])('keep %s, from a style sheet or inline', (transform) => {
    for (const element of [
      styled(`transform: ${transform}`),
      add(`<div style="transform: ${transform}"></div>`),
    ]) {
      const before = matrixOf(element).toFloat64Array();
      animate(element, { to: { x: '+=0' } }).finish();
      matrixOf(element)
        .toFloat64Array()
        .forEach((value, index) => expect(value).toBeCloseTo(before[index], 3));
    }
  });

  it('start from a style sheet, or from what was set since the last animation', () => {
    const element = styled('transform: translate(20px, 10px) scale(2)');
    animate(element, { to: { x: 100, scale: 4 } }).seek(200);
    expect(matrixOf(element)).toMatchObject({ e: 60, f: 10, a: 3 });
    stop(element);
    element.style.transform = 'translateX(50%)';
    animate(element, { to: { x: '100%' } }).seek(200);
    expect(element.style.transform).toBe('translateX(75%)');
  });

  it('go back to a delayed animation with a start, and keep what a newer one added', () => {
    const element = add();
    animate(element, { from: { x: 0 }, to: { x: 500 }, delay: 400 });
    animate(element, { to: { x: 50, scale: 2 }, duration: 100 });
    tick(100);
    expect(matrixOf(element)).toMatchObject({ e: 50, a: 2 });
    tick(700);
    expect(matrixOf(element)).toMatchObject({ e: 500, a: 2 });
  });

  it('apply in a fixed order as shorthands, and as written in a list', () => {
    const [shorthands, list] = [add(), add()];
    animate(shorthands, { to: { rotate: 180, translateX: 100 } }).seek(200);
    animate(list, { to: { transform: 'rotate(180deg) translateX(100px)' } }).seek(200);
    expect(shorthands.style.transform).toBe('translateX(50px) rotate(90deg)');
    expect(list.style.transform).toBe('rotate(90deg) translateX(50px)');
  });

  it('may be animated as a whole list', () => {
    const element = add('<div style="transform: rotate(10deg)"></div>');
    animate(element, { to: { transform: 'rotate(90deg)' } }).seek(200);
    expect(element.style.transform).toBe('rotate(50deg)');
  });
});

it('animates SVG and DOM attributes, and numeric properties of elements', () => {
  const [circle, shape] = add(
    '<svg><circle r="10" transform="scale(1)"/><path d="M0 0L10 10"/></svg>',
  ).children;
  const [progress, audio] = add(
    '<div><progress value="0" max="100"></progress><audio></audio></div>',
  ).children;
  animate(circle, { to: { attr: { r: '+=20', transform: 'scale(3)' } } });
  animate(shape, { to: { attr: { d: 'M0 0L30 50' } } });
  animate(progress, { to: { attr: { value: 80 } } });
  animate(audio, { to: { volume: 0 } });
  tick(200);
  expect([circle.getAttribute('r'), circle.getAttribute('transform'), circle.style.transform]).toEqual([
    '20',
    'scale(2)',
    '',
  ]);
  expect([shape.getAttribute('d'), progress.value, audio.volume]).toEqual(['M0 0L20 30', 40, 0.5]);
});

describe('path', () => {
  const road = () =>
    add('<svg style="position: absolute"><path id="road" d="M10 20 h100 v100"/></svg>').firstChild;

  it('gives x, y and angle, and finds a selector late', () => {
    const { x, y, angle } = path('#road');
    const element = add();
    road();
    const { seek } = animate(element, { to: { x, y, rotate: angle } });
    const at = (ms: number) => (seek(ms), element.style.transform);
    expect([at(0), at(100), at(400)]).toEqual([
      'translateX(10px) translateY(20px) rotate(0deg)',
      'translateX(60px) translateY(20px) rotate(0deg)',
      'translateX(110px) translateY(120px) rotate(90deg)',
    ]);
  });

  it('is the same for the same argument', () => {
    const shape = road();
    expect(path(shape)).toBe(path(shape));
    expect(path('#road')).toBe(path('#road'));
    expect(path(shape).y.along(0.75)).toBeCloseTo(70);
  });

  it('reports a missing shape once', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { x, angle } = path('#nowhere');
    expect([x.along(0.5), angle.along(1)]).toEqual([0, 0]);
    expect(error.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringContaining('path "#nowhere"'),
    ]);
  });
});

describe('reduced motion', () => {
  it.each([
    [undefined, true, 100],
    [undefined, false, 25],
    ['always', false, 100],
    ['never', true, 25],
  ] as const)('%s, when the user asks %s, puts x at %s while a fade goes on', (reducedMotion, matches, x) => {
    vi.stubGlobal('matchMedia', (query) => ({
      matches: matches && query === '(prefers-reduced-motion: reduce)',
    }));
    const element = add();
    animate(element, { to: { x: 100, opacity: 0 }, reducedMotion });
    tick(100);
    expect([matrixOf(element).e, opacityOf(element)]).toEqual([x, 0.75]);
  });

  it('holds the SVG attributes that turn and scale, and no others', () => {
    const svg = add('<svg><text x="0" rotate="0">a</text><feDisplacementMap scale="0" /></svg>');
    const [text, map] = svg.children;
    animate(text, { to: { attr: { rotate: 100, x: 100 } }, reducedMotion: 'always' });
    animate(map, { to: { attr: { scale: 100 } }, reducedMotion: 'always' });
    tick(100);
    const drawn = [text.getAttribute('rotate'), map.getAttribute('scale'), text.getAttribute('x')];
    expect(drawn).toEqual(['100', '100', '25']);
  });

  it('holds the value that the animation ends on, and follows a change of setting', () => {
    const query = { matches: true };
    vi.stubGlobal('matchMedia', () => query);
    const element = add();
    animate(element, { to: { x: 100 }, direction: 'alternate', iterations: 2 });
    tick(100);
    expect(matrixOf(element).e).toBe(0);
    query.matches = false;
    tick(100);
    expect(matrixOf(element).e).toBe(50);
  });
});

it('resumes where it was when the tab was hidden', () => {
  const element = add();
  animate(element, { to: { x: 400 } });
  tick(100);
  document.dispatchEvent(new Event('visibilitychange'));
  pass(60_000);
  document.dispatchEvent(new Event('visibilitychange'));
  tick(20);
  expect(matrixOf(element).e).toBe(120);
});
