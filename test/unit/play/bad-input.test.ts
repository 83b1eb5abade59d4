import { animate, createStage, isAnimating } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { driveClock, tick } from './clock.js';

driveClock();

const messagesOf = (onError) => onError.mock.calls.map(([error]) => error.message);

describe('animate', () => {
  it.each([
    [{ duration: -5 }, /invalid duration "-5"\. .*not negative/],
    [{ duration: Infinity }, /invalid duration "Infinity"/],
    [{ duration: () => '1s' }, /invalid duration "1s"/],
    [{ delay: NaN }, /invalid delay "NaN"/],
    [{ iterations: -1 }, /invalid iterations "-1"/],
    [{ direction: 'back' }, /invalid direction "back"/],
    [{ ease: 'easeOutQaud' }, /invalid ease "easeOutQaud".*Did you mean "easeOutQuad"/],
    [{ ease: 'easeOutInQaud' }, /invalid ease "easeOutInQaud".*Did you mean "easeOutInQuad"/],
    [{ easing: 'linear' }, /invalid option "easing".*Did you mean "ease"/],
    [{ keyframes: { '120%': { x: 1 } } }, /invalid key "120%"/],
    [{ keyframes: { topTop: { x: 1 } } }, /invalid key "topTop"/],
    [{ from: { y: NaN } }, /invalid value of y "NaN"/],
    [{ from: { y: null } }, /invalid value of y "null"/],
    [{ from: { y: { z: 1 } } }, /invalid value of y/],
  ])('reports %j once, and plays the rest', (options, message) => {
    const onError = vi.fn();
    const balls = [{ x: 0 }, { x: 0 }];
    animate(balls, { to: { x: 100 }, onError, ...options } as any);
    tick(200);
    expect(messagesOf(onError)).toEqual([expect.stringMatching(message)]);
    expect(messagesOf(onError)[0]).toMatch(/^spark-scroll: /);
    expect(balls).toEqual([{ x: 50 }, { x: 50 }]);
  });

  it.each([null, undefined, 5, '.no-page'])(
    'reports the target %s to the console, and ends',
    async (target) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {});
      expect(await animate(target as any, { to: { x: 1 } }).finished).toBe(false);
      expect(messagesOf(error)).toEqual([expect.stringContaining(`invalid target "${target}"`)]);
    },
  );

  it('reports a bad seek or speed, and goes on', () => {
    const onError = vi.fn();
    const ball = { x: 0 };
    const animation = animate(ball, { to: { x: 400 }, onError });
    animation.seek(NaN);
    animation.speed = NaN;
    tick(100);
    tick(100);
    expect(ball.x).toBe(200);
    expect(messagesOf(onError)).toEqual([
      expect.stringMatching(/time "NaN"/),
      expect.stringMatching(/speed "NaN"/),
    ]);
  });

  it.each(['onBegin', 'onUpdate', 'onKeyframe', 'onLoop', 'onComplete', 'delay'])(
    'survives %s throwing',
    async (name) => {
      const onError = vi.fn();
      const fault = new Error('mine');
      const ball = { x: 0 };
      const animation = animate(ball, {
        to: { x: 1 },
        iterations: 2,
        onError,
        [name]() {
          throw fault;
        },
      });
      tick(800);
      expect([ball.x, await animation.finished]).toEqual([1, true]);
      expect(onError).toHaveBeenCalledWith(fault);
    },
  );

  it('stops an animation that cannot draw, and no other', async () => {
    const onError = vi.fn();
    const [frozen, ball] = [{ x: 0 }, { x: 0 }];
    const doomed = animate(frozen, { to: { x: 1 }, onError });
    animate(ball, { to: { x: 400 } });
    Object.freeze(frozen);
    tick(100);
    tick(100);
    expect([ball.x, isAnimating(frozen), await doomed.finished]).toEqual([200, false, false]);
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe('a stage', () => {
  it('reports bad times, eases, values, counts and events, and draws the rest', () => {
    const onError = vi.fn();
    const stage = createStage({ onError });
    const ball = {};
    stage
      .addActor({ context: ball })
      .keyframe(0, { x: 0, y: NaN })
      .keyframe(NaN, { x: 5 })
      .keyframe(100, { x: 100 }, 'wobbly')
      .moveKeyframe(100, Infinity);
    stage
      .on('looped' as any, () => {})
      .update(50)
      .update('1s' as any)
      .play(-1)
      .stop();
    expect(ball).toEqual({ x: 50 });
    expect(messagesOf(onError).map((message) => /invalid (.*?")\./.exec(message)[1])).toEqual([
      'time "NaN"',
      'time "Infinity"',
      'event "looped"',
      'value of y "NaN"',
      'ease "wobbly"',
      'time "1s"',
      'iterations "-1"',
    ]);
  });

  it("reports Rekapi's function keyframes, and its eases for each part or as four numbers", () => {
    const onError = vi.fn();
    const stage = createStage({ onError });
    const ball = {};
    stage
      .addActor({ context: ball })
      .keyframe(0, { at: '0px 0px', x: 0 })
      .keyframe(50, (() => {}) as any)
      .keyframe(100, { at: '8px 8px' }, 'easeInQuad linear')
      .keyframe(100, { x: 8 }, [0.4, 0, 1, 1] as any);
    stage.update(50);
    expect(ball).toEqual({ at: '4px 4px', x: 4 });
    expect(messagesOf(onError)).toEqual([
      expect.stringMatching(/invalid state .*"frame" handler/s),
      expect.stringContaining('ease "easeInQuad linear"'),
      expect.stringContaining('ease "0.4,0,1,1"'),
    ]);
  });

  it('draws the other actors when one throws', () => {
    const onError = vi.fn();
    const stage = createStage({ onError });
    const fail = () => {
      throw new Error('mine');
    };
    const render = vi.fn();
    const broken = stage.addActor({ setup: fail, render: fail, teardown: fail });
    stage.addActor({ render });
    stage.on('frame', fail).update(0).removeActor(broken);
    expect([render.mock.calls.length, onError.mock.calls.length]).toEqual([1, 4]);
  });
});
