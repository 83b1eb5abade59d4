import { animate, isAnimating } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { driveClock, framesRequested, tick } from './clock.js';

driveClock();

function roll(options = {}) {
  const ball = { x: 0 };
  const animation = animate(ball, { to: { x: 100 }, duration: 100, ...options });
  const after = (...steps: number[]) => steps.map((ms) => (tick(ms), ball.x));
  return { ball, animation, after };
}

describe('iterations', () => {
  it.each([
    ['normal', [25, 25, 25, 100]],
    ['reverse', [75, 75, 75, 0]],
    ['alternate', [25, 75, 25, 100]],
    ['alternate-reverse', [75, 25, 75, 0]],
  ])('run %s, after one delay', (direction, expected) => {
    expect(roll({ direction, iterations: 3, delay: 10 }).after(35, 100, 100, 100)).toEqual(expected);
  });

  it('may be fractional, or none', () => {
    expect(roll({ iterations: 1.25, direction: 'alternate' }).after(500)).toEqual([75]);
    expect(roll({ iterations: 0 }).after(500)).toEqual([0]);
  });

  it('may be endless, and then finish as the first does', async () => {
    const { ball, animation, after } = roll({ iterations: Infinity, direction: 'alternate' });
    expect(after(1_000_125)).toEqual([75]);
    animation.finish();
    expect(ball.x).toBe(100);
    expect(await animation.finished).toBe(true);
    const other = roll({ iterations: Infinity });
    other.after(250);
    other.animation.finish();
    expect(other.ball.x).toBe(100);
    other.animation.reverse();
    expect(other.after(25)).toEqual([75]);
  });

  it('end when endless but of no length', async () => {
    const { animation, after } = roll({ iterations: Infinity, duration: 0, onLoop() {} });
    expect(after(1)).toEqual([100]);
    expect(await animation.finished).toBe(true);
  });
});

describe('controls', () => {
  it('wait for play without autoplay', () => {
    const { ball, animation, after } = roll({ autoplay: false });
    expect([after(50), isAnimating(ball), framesRequested()]).toEqual([[0], false, 0]);
    ball.x = 50;
    animation.play();
    expect(after(50)).toEqual([75]);
  });

  it('pause and resume', () => {
    const { ball, animation, after } = roll();
    after(25);
    animation.pause();
    expect([after(500), isAnimating(ball), framesRequested()]).toEqual([[25], false, 0]);
    animation.play();
    animation.play();
    expect([after(25), animation.time]).toEqual([[50], 50]);
  });

  it('stop where they are, and play again from the start', async () => {
    const onComplete = vi.fn();
    const { animation, after } = roll({ onComplete });
    after(50);
    animation.stop();
    expect([after(500), await animation.finished]).toEqual([[50], false]);
    expect(onComplete).not.toHaveBeenCalled();
    animation.play();
    expect([after(25, 75), await animation.finished]).toEqual([[25, 100], true]);
  });

  it('restart, during a run or after it', () => {
    const { ball, animation, after } = roll();
    after(50);
    animation.reverse();
    animation.restart();
    expect([ball.x, ...after(25, 100)]).toEqual([0, 25, 100]);
    animation.restart();
    expect(after(25)).toEqual([25]);
  });

  it('reverse, during a run or after it', async () => {
    const { animation, after } = roll();
    after(75);
    animation.reverse();
    expect([after(25, 100), await animation.finished]).toEqual([[50, 0], true]);
    animation.reverse();
    expect(after(25, 100)).toEqual([25, 100]);
    animation.reverse();
    expect(after(25)).toEqual([75]);
  });

  it('seek without starting or stopping', () => {
    const { ball, animation, after } = roll({ autoplay: false, delay: 100 });
    animation.seek(150);
    expect([ball.x, ...after(10)]).toEqual([50, 50]);
    animation.play();
    animation.seek(125);
    expect(after(25)).toEqual([50]);
    animation.seek(-5);
    expect([ball.x, animation.time]).toEqual([0, 0]);
  });

  it('finish once', () => {
    const onComplete = vi.fn();
    const { ball, animation } = roll({ onComplete, delay: 50 });
    animation.finish();
    animation.finish();
    expect([ball.x, onComplete.mock.calls.length, framesRequested()]).toEqual([100, 1, 0]);
  });

  it('change speed without a jump', () => {
    const { animation, after } = roll();
    after(25);
    animation.speed = 0.5;
    expect(after(50)).toEqual([50]);
    animation.speed = 0;
    expect(after(50)).toEqual([50]);
    animation.speed = 2;
    expect(after(12.5)).toEqual([75]);
  });
});

describe('a negative speed', () => {
  it('runs back to the start and completes there, and then plays from the end', async () => {
    const { animation, after } = roll();
    after(50);
    animation.speed = -0.5;
    expect(after(50, 100)).toEqual([25, 0]);
    expect([await animation.finished, framesRequested()]).toEqual([true, 0]);
    animation.play();
    expect(after(50)).toEqual([75]);
  });

  it.each([false, true])('restarts from the end, and finishes at the start (queue: %s)', (queue) => {
    const { ball, animation, after } = roll({ queue });
    after(50);
    animation.speed = -1;
    animation.restart();
    expect(after(25)).toEqual([75]);
    animation.finish();
    expect(ball.x).toBe(0);
  });

  it('is turned round by reverse()', () => {
    const { animation, after } = roll();
    after(50);
    animation.speed = -1;
    animation.reverse();
    expect(after(25, 50)).toEqual([75, 100]);
  });

  it.each([
    ['normal', [0, 75, 75, 50, 25]],
    ['reverse', [100, 25, 25, 50, 75]],
    ['alternate', [0, 25, 75, 50, 25]],
    ['alternate-reverse', [100, 75, 25, 50, 75]],
  ])('goes back through the start of an endless %s loop, and skips its delay', (direction, expected) => {
    const onComplete = vi.fn();
    const { animation, after } = roll({ direction, iterations: Infinity, delay: 40, onComplete });
    after(65);
    animation.speed = -1;
    expect(after(25, 25, 100, 1025, 25).map(Math.round)).toEqual(expected);
    expect([onComplete.mock.calls.length, animation.time > 0]).toEqual([0, true]);
    animation.stop();
  });

  it('tells of each keyframe and joint that a loop goes back over', () => {
    const log: unknown[] = [];
    const animation = animate(
      { x: 0 },
      {
        keyframes: { from: { x: 0 }, '30%': { x: 1 }, to: { x: 2 } },
        duration: 100,
        iterations: Infinity,
        onKeyframe: (percent) => log.push(percent),
        onLoop: () => log.push('loop'),
      },
    );
    tick(50);
    log.length = 0;
    animation.speed = -1;
    tick(90);
    tick(110);
    expect(log).toEqual([30, 0, 'loop', 100, 30, 0, 'loop', 100]);
    animation.stop();
  });

  it('ends an endless timer, which has no loop to go through', async () => {
    const animation = animate({}, { duration: Infinity });
    tick(50);
    animation.speed = -1;
    tick(60);
    expect([await animation.finished, animation.time]).toEqual([true, 0]);
  });
});

describe('callbacks', () => {
  function logged(options = {}) {
    const log: string[] = [];
    const animation = animate(
      { x: 0 },
      {
        keyframes: { from: { x: 0 }, '30%': { x: 1 }, to: { x: 2 } },
        duration: 100,
        onBegin: () => log.push('begin'),
        onKeyframe: (percent) => log.push(`${percent}%`),
        onLoop: (iteration) => log.push(`loop${iteration}`),
        onComplete: () => log.push('complete'),
        ...options,
      },
    );
    return { animation, read: () => log.splice(0).join(' ') };
  }

  it.each([1, 10, 70, 1000])('come once and in order, with frames of %s ms', (ms) => {
    const { read } = logged({ iterations: 2, delay: 20 });
    const other = logged({ iterations: 2, direction: 'alternate' });
    for (let time = 0; time < 300; time += ms) tick(ms);
    expect(read()).toBe('begin 0% 30% 100% loop1 0% 30% 100% complete');
    expect(other.read()).toBe('begin 0% 30% 100% loop1 100% 30% 0% complete');
  });

  it('come backwards after reverse, and not for what a seek skips', () => {
    const { animation, read } = logged({ iterations: 2 });
    animation.seek(150);
    animation.reverse();
    tick(50);
    tick(1000);
    expect(read()).toBe('begin 30% 0% loop1 100% 30% 0% complete');
  });

  it('come for an animation of no length', () => {
    const { read } = logged({ duration: 0 });
    tick(1);
    expect(read()).toBe('begin 0% 30% 100% complete');
  });

  it('update after each drawing', () => {
    const ball = { x: 0 };
    const seen: number[][] = [];
    animate(ball, { to: { x: 10 }, duration: 100, onUpdate: ({ time }) => seen.push([time, ball.x]) });
    tick(50);
    tick(500);
    expect(seen).toEqual([
      [0, 0],
      [50, 5],
      [100, 10],
    ]);
  });

  it('begin can cancel before anything is drawn', async () => {
    const { ball, animation, after } = roll({ from: { x: 50 }, onBegin: () => false });
    expect([after(50), isAnimating(ball), await animation.finished]).toEqual([[0], false, false]);
  });

  it('may control the animation', () => {
    const onComplete = vi.fn();
    const finishing = roll({ onUpdate: (self) => self.time && self.finish(), onComplete });
    expect([finishing.after(10), onComplete.mock.calls.length]).toEqual([[100], 1]);

    const stopping = logged({ onKeyframe: (_, self) => self.stop() });
    tick(500);
    expect(stopping.read()).toBe('begin');

    let runs = 0;
    roll({ duration: 0, onComplete: (self) => ++runs < 3 && self.restart() });
    tick(1);
    expect(runs).toBe(1);
    tick(1);
    tick(1);
    expect(runs).toBe(3);
  });
});

describe('the clock', () => {
  it('is one request for all, and sleeps when idle', () => {
    roll();
    roll({ duration: 200 });
    expect(framesRequested()).toBe(1);
    tick(100);
    expect(framesRequested()).toBe(1);
    tick(100);
    expect(framesRequested()).toBe(0);
  });

  it('runs on timers where there are no frames', async () => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
    vi.useFakeTimers();
    const { ball } = roll({ duration: 160 });
    vi.advanceTimersByTime(80);
    expect(ball.x).toBe(50);
    vi.advanceTimersByTime(80);
    expect([ball.x, vi.getTimerCount()]).toEqual([100, 0]);
    vi.useRealTimers();
  });
});
