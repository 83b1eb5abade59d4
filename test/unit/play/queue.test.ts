import { animate, isAnimating, stop } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { driveClock, framesRequested, tick } from './clock.js';

driveClock();

const go = (targets, to, options = {}) => animate(targets, { to, duration: 100, ...options });
const queue = true;

describe('animations of one target', () => {
  it('run together, and the newest keeps a shared property', () => {
    const ball = { x: 0, y: 0 };
    go(ball, { x: 400, y: 400 }, { duration: 400 });
    tick(100);
    go(ball, { x: 0 });
    tick(50);
    expect(ball).toEqual({ x: 50, y: 150 });
    tick(50);
    tick(200);
    expect(ball).toEqual({ x: 0, y: 400 });
  });

  it('hand a property over only when the newer delay is over', () => {
    const ball = { x: 0 };
    go(ball, { x: 100 });
    go(ball, { x: 0 }, { delay: 50 });
    tick(50);
    tick(50);
    expect(ball.x).toBe(25);
  });

  it('let an older, delayed one take a property only from a newer one that has ended', () => {
    const [a, b] = [{ x: 0 }, { x: 0 }];
    go(a, { x: -100 }, { delay: 50 });
    go(b, { x: -100 }, { delay: 150 });
    go([a, b], { x: 100 });
    for (let frame = 0; frame < 6; frame++) tick(50);
    expect([a.x, b.x]).toEqual([100, -100]);
  });

  it('count a restarted one as the newest', () => {
    const ball = { x: 0 };
    const older = go(ball, { x: 100 });
    go(ball, { x: -100 });
    older.restart();
    tick(50);
    expect(ball.x).toBe(50);
  });
});

describe('a property that a newer animation used and has finished with', () => {
  const ticks = (count: number) => Array.from({ length: count }, () => tick(50));

  it.each([
    ['from and to', { from: { x: 0 }, to: { x: 500 }, delay: 400 }, 250, 500],
    ['from alone', { from: { x: 0 }, delay: 400 }, 10, 20],
    ['keyframes', { keyframes: { 0: { x: 0 }, 100: { x: 500 } }, delay: 400 }, 250, 500],
    ['a delay of its own', { from: { x: 0, y: 0 }, to: { x: { value: 500, delay: 400 } } }, 250, 500],
    ['a curve', { to: { x: { along: (t) => t * 500 } }, delay: 400 }, 250, 500],
    ['direction: reverse', { to: { x: 500 }, direction: 'reverse', delay: 400 }, 260, 20],
  ])('goes to an older one when its delay is over: %s', (_, options, halfWay, end) => {
    const ball = { x: 20, y: 0 };
    animate(ball, { duration: 100, ...options } as any);
    go(ball, { x: 50 });
    ticks(7);
    expect(ball.x).toBe(50);
    ticks(2);
    expect(ball.x).toBe(halfWay);
    ticks(1);
    expect(ball.x).toBe(end);
  });

  it.each([
    ['a long frame', () => tick(5000)],
    ['finish', (older) => older.finish()],
    ['seek', (older) => older.seek(500)],
  ])('goes to an older one that skips its delay by %s', (_, skip) => {
    const ball = { x: 0 };
    const older = go(ball, { x: 500 }, { from: { x: 0 }, delay: 400 });
    go(ball, { x: 50 });
    ticks(2);
    skip(older);
    expect(ball.x).toBe(500);
  });

  it('goes to each target of a stagger in turn, forwards, backwards and after a restart', () => {
    const balls = [{ x: 0 }, { x: 0 }];
    const older = go(balls, { x: 500 }, { from: { x: 0 }, delay: (_, index) => index * 400 });
    const interrupted = () => (go(balls, { x: 50 }), ticks(10), balls.map(({ x }) => x));
    expect(interrupted()).toEqual([50, 500]);
    older.reverse();
    expect(interrupted()).toEqual([0, 50]);
    older.restart();
    expect(interrupted()).toEqual([50, 500]);
  });

  it('goes back to an older one that was paused meanwhile', () => {
    const ball = { x: 0 };
    const older = go(ball, { x: 400 }, { duration: 400 });
    tick(100);
    older.pause();
    go(ball, { x: -50 }).finish();
    older.seek(200);
    expect(ball.x).toBe(200);
    go(ball, { x: -50 }).finish();
    older.play();
    tick(100);
    expect(ball.x).toBe(300);
  });

  it('does not go back to one that was overtaken while it moved, even after a pause', () => {
    const ball = { x: 0 };
    const older = go(ball, { x: 400 }, { from: { x: 0 }, delay: 50, duration: 400, iterations: 2 });
    ticks(2);
    go(ball, { x: -50 });
    ticks(2);
    older.pause();
    older.play();
    ticks(20);
    expect(ball.x).toBe(-50);
  });
});

describe('the queue', () => {
  it('starts each from where the last one ended, and an empty animation is a pause', () => {
    const ball = { x: 0 };
    go(ball, { x: '+=100' }, { queue });
    animate(ball, { duration: 100, queue });
    go(ball, { x: '+=100' }, { queue });
    const seen = [1, 2, 3, 4, 5, 6].map(() => (tick(50), ball.x));
    expect(seen).toEqual([50, 100, 100, 100, 150, 200]);
    expect(isAnimating(ball)).toBe(false);
  });

  it('waits for all earlier animations of all its targets', () => {
    const [a, b] = [{ x: 0 }, { x: 0 }];
    const onBegin = vi.fn();
    go(a, { x: 1 });
    go(b, { x: 1 }, { duration: 300 });
    go(b, { y: 1 }, { duration: 200 });
    go([a, b], { x: 2 }, { queue, onBegin });
    tick(299);
    expect([onBegin.mock.calls.length, isAnimating(a)]).toEqual([0, true]);
    tick(1);
    expect(onBegin).toHaveBeenCalledOnce();
  });

  it('sleeps behind a paused animation, and goes on after a stopped or cancelled one', () => {
    const ball = { x: 0 };
    const first = go(ball, { x: 100 });
    go(ball, { x: 999 }, { queue, onBegin: () => false });
    go(ball, { x: -100 }, { queue });
    first.pause();
    expect(framesRequested()).toBe(0);
    first.stop();
    tick(50);
    expect(ball.x).toBe(-50);
  });

  it('is cleared by stop, which leaves other targets going', async () => {
    const [a, b, c] = [{ x: 0 }, { x: 0 }, { x: 0 }];
    const shared = go([a, b], { x: 100 });
    const onBegin = vi.fn();
    const queued = go([a, c], { x: -100 }, { queue, onBegin });
    tick(50);
    stop([a, c]);
    expect([isAnimating(a), isAnimating(b), await queued.finished]).toEqual([false, true, false]);
    tick(50);
    expect([a.x, b.x, c.x, await shared.finished]).toEqual([50, 100, 0, true]);
    expect(onBegin).not.toHaveBeenCalled();
    shared.restart();
    tick(25);
    expect([a.x, b.x]).toEqual([25, 25]);
  });
});
