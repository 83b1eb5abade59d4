import fc from 'fast-check';
import { animate } from 'spark-scroll-react/play';
import { describe, expect, it } from 'vitest';
import { driveClock, tick } from './clock.js';

driveClock();

describe('values', () => {
  it('goes from the present value to `to`, in 400 ms by default', () => {
    const ball = { x: 10, label: 'a' };
    animate(ball, { to: { x: 110 } });
    tick(100);
    expect(ball).toEqual({ x: 35, label: 'a' });
    tick(300);
    expect(ball.x).toBe(110);
  });

  it('draws `from` at once and goes back to the present value', () => {
    const ball = { x: 100 };
    animate(ball, { from: { x: 0 }, duration: 100, delay: 50 });
    expect(ball.x).toBe(0);
    tick(75);
    expect(ball.x).toBe(25);
    tick(75);
    expect(ball.x).toBe(100);
  });

  it('does not take the middle of an unfinished `from` for its end', () => {
    const ball = { x: 100 };
    animate(ball, { from: { x: 0 }, duration: 100 }).stop();
    animate(ball, { from: { x: 0 }, duration: 100 });
    tick(50);
    animate(ball, { from: { x: 0 }, duration: 100 });
    tick(100);
    expect(ball.x).toBe(100);
    ball.x = 7;
    animate(ball, { from: { x: 0 }, duration: 100 }).finish();
    expect(ball.x).toBe(7);
  });

  it('reads a missing start when the delay is over', () => {
    const ball = { x: 0 };
    animate(ball, { to: { x: 100 }, duration: 100, delay: 100 });
    tick(50);
    ball.x = 50;
    tick(100);
    expect(ball.x).toBe(75);
  });

  it('plays keyframes in order, each property between the keys that name it', () => {
    const ball = { x: 0, y: 0 };
    const { seek } = animate(ball, {
      keyframes: { to: { x: 0 }, 25: { x: 100 }, '50%': { y: 40 }, '60%': 0, from: { x: 20 } },
      duration: 1000,
      autoplay: false,
    });
    const at = (ms: number) => (seek(ms), [ball.x, ball.y]);
    expect([at(125), at(250), at(625), at(1000)]).toEqual([
      [60, 10],
      [100, 20],
      [50, 40],
      [0, 40],
    ]);
  });

  it('ranks eases: value, keyframe, timeline, option', () => {
    const ball = { a: 0, b: 0, c: 0, d: 0, e: 0 };
    const power = (n: number) => (t: number) => t ** n;
    animate(ball, {
      keyframes: {
        ease: power(4),
        '100%': { a: [64, power(2)], b: 64, c: 64, ease: { a: 'linear', b: power(3) } },
      },
      ease: power(5),
    }).seek(200);
    animate(ball, { to: { d: 64 }, ease: power(5) }).seek(200);
    animate(ball, { keyframes: { to: { e: 64, ease: 'easeOutQuad' } }, ease: power(5) }).seek(200);
    expect(ball).toEqual({ a: 16, b: 8, c: 4, d: 2, e: 48 });
  });

  it('counts relative values from the value before them, once', () => {
    const ball = { x: 10, y: 10, size: '2rem' };
    const animation = animate(ball, {
      from: { y: '-=4' },
      keyframes: { '50%': { x: '+=50' }, '100%': { x: '-=20', size: '+=1' } },
    });
    expect(ball.y).toBe(6);
    tick(200);
    expect(ball).toEqual({ x: 60, y: 8, size: '2.5rem' });
    tick(200);
    animation.restart();
    tick(400);
    expect(ball).toEqual({ x: 40, y: 10, size: '3rem' });
  });

  it('blends colours and numbers inside text', () => {
    const ball = { fill: '#000', at: '0px 10%' };
    animate(ball, { to: { fill: '#c86400', at: '10px 20%' } }).seek(200);
    expect(ball).toEqual({ fill: 'rgb(100, 50, 0)', at: '5px 15%' });
  });

  it.each([
    [true, 3, '3em'],
    [10, 3.3, '3.3em'],
  ])('rounds with round: %s', (round, x, size) => {
    const ball = { x: 0, size: '0em' };
    animate(ball, { to: { x: 10, size: '10em' }, duration: 300, round }).seek(100);
    expect(ball).toEqual({ x, size });
  });

  it('calls functions once for each target, with its index and the total', () => {
    const balls = [{ x: 0 }, { x: 0 }, { x: 0 }];
    const calls: unknown[] = [];
    const animation = animate([balls, balls[0]], {
      to: { x: (ball, index, total) => (calls.push([balls.indexOf(ball), index, total]), 100 * (index + 1)) },
      delay: (_, index) => index * 50,
      duration: (_, index) => 100 * (index + 1),
    });
    tick(100);
    expect(balls.map(({ x }) => x)).toEqual([100, 50, 0]);
    expect(calls).toEqual([
      [0, 0, 3],
      [1, 1, 3],
      [2, 2, 3],
    ]);
    expect(animation.duration).toBe(400);
  });

  it('keeps targets apart that differ only in their start, or in an ease', () => {
    const balls = [{ x: 0 }, { x: 0 }, { x: 50 }, { x: 50 }];
    animate(balls, { to: { x: (_, index) => [100, index < 3 ? 'linear' : 'easeInQuad'] } }).seek(200);
    expect(balls.map(({ x }) => x)).toEqual([50, 50, 75, 62.5]);
  });

  it('takes a curve that is named twice as its own start and end', () => {
    const ball = { x: -1 };
    const curve = { along: (t: number) => t * 100 };
    const { seek } = animate(ball, { keyframes: { '25%': { x: curve }, '75%': { x: curve } } });
    expect([50, 200, 400].map((ms) => (seek(ms), ball.x))).toEqual([0, 50, 100]);
  });

  it('gives a property timing of its own', () => {
    const ball = { x: 0, y: 0 };
    const animation = animate(ball, {
      to: { x: 100, y: { value: () => 100, delay: 50, duration: () => 200, ease: 'easeInQuad' } },
      duration: 100,
    });
    tick(50);
    expect(ball).toEqual({ x: 50, y: 0 });
    tick(100);
    expect(ball).toEqual({ x: 100, y: 25 });
    expect(animation.duration).toBe(250);
  });

  it('starts a curve from the preceding key', () => {
    const ball = { x: -1, y: -1 };
    const curve = { along: (t: number) => 10 + t * t * 100 };
    const { seek } = animate(ball, { keyframes: { '50%': { y: curve }, '100%': { x: curve } } });
    const at = (ms: number) => (seek(ms), [ball.x, ball.y]);
    expect([at(100), at(300), at(400)]).toEqual([
      [10, 35],
      [35, 110],
      [110, 110],
    ]);
  });

  it('lands exactly on an end value, whatever the timing', () => {
    const ms = fc.double({ min: 0, max: 1000, noNaN: true }).map((value) => Math.round(value * 1e3) / 1e3);
    const direction = fc.constantFrom('normal', 'reverse', 'alternate', 'alternate-reverse');
    fc.assert(
      fc.property(
        ms,
        ms,
        fc.integer({ min: 1, max: 5 }),
        direction,
        (duration, delay, iterations, direction) => {
          const ball = { x: 0.1 };
          animate(ball, { to: { x: 0.7 }, duration, delay, iterations, direction, ease: 'elastic' });
          tick(7000);
          const isEven = iterations % 2 === 0;
          const back = { normal: false, reverse: true, alternate: isEven, 'alternate-reverse': !isEven }[
            direction
          ];
          expect(ball.x).toBe(back ? 0.1 : 0.7);
        },
      ),
      { seed: 7, numRuns: 300 },
    );
  });
});
