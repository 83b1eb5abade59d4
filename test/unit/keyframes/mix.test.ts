import { expect, test } from 'vitest';
import { mix } from '../../../src/keyframes/mix.js';

test.each([
  ['width', '10px', '30px', '15px'],
  ['width', 0, '40%', '10%'],
  ['width', 8, '2em', 'calc(8px * 0.75 + 2em * 0.25)'],
  ['width', 'var(--a)', 'var(--b)', 'calc(var(--a) * 0.75 + var(--b) * 0.25)'],
  ['transition-delay', '1s', '5s', '2s'],
  ['color', '#000', '#FFFFFF', 'rgb(64, 64, 64)'],
  ['color', 'transparent', '#f00', 'rgba(255, 0, 0, 0.25)'],
  ['color', 'rgb(0 0 0 / 100%)', 'rgb(100%, 0%, 0%)', 'rgb(64, 0, 0)'],
  ['color', 'var(--a)', 'var(--b)', 'color-mix(in srgb, var(--a), var(--b) 25%)'],
  [
    'border',
    '0px solid var(--a)',
    '4px solid var(--b)',
    '1px solid color-mix(in srgb, var(--a), var(--b) 25%)',
  ],
  ['transform', 'none', 'scale(5) rotate(40deg)', 'scale(2) rotate(10deg)'],
  ['transform', 'scale(5)', 'rotate(40deg)', 'scale(4) rotate(10deg)'],
  ['filter', 'blur(4px)', 'blur(0) brightness(500%)', 'blur(3px) brightness(200%)'],
  ['box-shadow', 'none', 'inset 4px 8px #000', 'inset 1px 2px 0 0 rgba(0, 0, 0, 0.25)'],
  ['text-shadow', '0 0 var(--a)', '0 0 4px var(--b)', '0 0 1px color-mix(in srgb, var(--a), var(--b) 25%)'],
  ['clip-path', 'path("M0 0L4 4")', 'path("M4 0L4 -4")', 'path("M1 0L4 2")'],
  ['d', 'M0 0L-4-4', 'M4 0L4 4', 'M1 0L-2 -2'],
  ['d', 'M4 0L4 4', 'M0 0L-4-4', 'M3 0L2 2'],
  ['background', 'url(a(1).png) 0 0', 'url(a(1).png) 4px 0', 'url(a(1).png) 1px 0'],
])('%s from %j to %j is %j at a quarter', (css, from, to, expected) => {
  expect(mix(from, to, { css, unit: 'px' })(0.25)).toBe(expected);
});

test.each([
  ['margin', '0px', '4px 8px', '1px 2px 1px 2px'],
  ['clip-path', 'inset(0)', 'inset(4% 8% 0)', 'inset(1% 2% 0 2%)'],
])('with no browser to ask, %s from %j to %j is %j at a quarter', (css, from, to, expected) => {
  expect(mix(from, to, { css })(0.25)).toBe(expected);
});

test.each([
  ['display', 'none', 'block'],
  ['width', 'auto', '10px'],
  ['line-height', '1.5', '20px'],
  ['content', '"1"', '"9"'],
  ['background-image', 'url(1.png)', 'url(9.png)'],
  ['href', 'frame1.png', 'frame9.png'],
  ['src', '/1.png', '/9.png'],
  ['clip-path', 'circle(5px)', 'inset(5px)'],
  ...['box-shadow', 'transform', 'filter', 'background-image', 'clip-path', 'font-family'].flatMap((css) => [
    [css, 'var(--a)', 'var(--b)'],
    [css, 'none', 'var(--b)'],
  ]),
])('%s from %j to %j switches half-way', (css, from, to) => {
  expect([0.49, 0.5].map(mix(from, to, { css }))).toEqual([from, to]);
});

test('an overshoot leaves a size valid', () => {
  expect(mix('0px', '10px', { css: 'width' })(-0.5)).toBe('calc(-5px)');
  expect(mix('#000', '#fff')(1.5)).toBe('rgb(255, 255, 255)');
});
