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
