import fc from 'fast-check';

import { createStage } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { driveClock, framesRequested, tick } from './clock.js';

driveClock();

function scene() {
  const stage = createStage();
  const ball = { x: 0 };
  const actor = stage.addActor({ context: ball }).keyframe(0, { x: 0 }).keyframe(100, { x: 100 });
  const at = (ms: number) => (stage.update(ms), ball.x);
  const after = (...steps: number[]) => steps.map((ms) => (tick(ms), ball.x));
  return { stage, ball, actor, at, after };
}

describe('actors', () => {
  it('run with no DOM, and hold outside their keyframes', () => {
    expect(typeof document).toBe('undefined');
    const { at, actor } = scene();
    actor.keyframe(-100, { x: 50 });
    expect([-200, -50, 25, 200].map(at)).toEqual([50, 25, 25, 100]);
  });

  it('get setup, render and teardown, and render replaces writing', () => {
    const stage = createStage();
    const context = {};
    const log: unknown[] = [];
    const actor = stage
      .addActor({
        context,
        setup: (given) => log.push(['setup', given === context]),
        render: (given, state) => log.push([{ ...state }, given === context]),
        teardown: (given) => log.push(['teardown', given === context]),
      })
      .keyframe(0, { r: 0, color: '#000' })
      .keyframe(100, { r: 8, color: '#fff' }, { r: 'easeInQuad' });
    stage.update(50).removeActor(actor).removeActor(actor).update(60);
    expect(log).toEqual([
      ['setup', true],
      [{ r: 2, color: 'rgb(128, 128, 128)' }, true],
      ['teardown', true],
    ]);
    expect([context, actor.state.r]).toEqual([{}, 2]);
  });

  it('move and remove keyframes', () => {
    const { actor, at, ball } = scene();
    actor.keyframe(200, { x: 0 });
    expect(at(150)).toBe(50);
    actor.moveKeyframe(100, 400);
    expect([at(100), at(300)]).toEqual([0, 50]);
    actor.removeKeyframe(200);
    expect(at(100)).toBe(25);
    expect(actor.removeAllKeyframes()).toBe(actor);
    ball.x = -1;
    expect(at(100)).toBe(-1);
  });

  it('draw by layer, then in the order they were added', () => {
    const stage = createStage();
    let order = '';
    const add = (name: string, layer?: number) => stage.addActor({ layer, render: () => (order += name) });
    const [a] = [add('a'), add('b', 2), add('c'), add('d', -1)];
    stage.update(0);
    a.layer = 3;
    stage.update(0);
    a.layer = 0;
    stage.update(0);
    expect(order).toBe('dacb' + 'dcba' + 'dacb');
  });
});

describe('playing', () => {
  it('loops without end by default, and sleeps when paused', () => {
    const { stage, after } = scene();
    stage.play();
    expect([after(25, 10_000), stage.isPlaying()]).toEqual([[25, 25], true]);
    stage.pause();
    expect([after(50), stage.isPlaying(), framesRequested()]).toEqual([[25], false, 0]);
    stage.play();
    expect(after(25)).toEqual([50]);
    stage.stop();
    expect(after(25)).toEqual([50]);
    stage.play();
    expect(after(25)).toEqual([25]);
    stage.stop();
  });

  it('plays a number of times, with events, and rests on the last frame', () => {
    const { stage } = scene();
    const log: string[] = [];
    for (const event of ['frame', 'loop', 'complete'] as const)
      stage.on(event, (value) => log.push(event + value));
    stage.play(3);
    tick(50);
    stage.pause().play();
    tick(75);
    tick(1000);
    expect(log.join(' ')).toBe('frame50 frame25 loop1 frame100 loop2 complete3');
    expect([stage.isPlaying(), framesRequested()]).toEqual([false, 0]);
  });

  it('plays from a time, and follows keyframes added meanwhile', () => {
    const { stage, actor, after } = scene();
    stage.playFrom(50, 1);
    expect(after(25)).toEqual([75]);
    actor.keyframe(200, { x: 0 });
    expect([after(75, 500), stage.isPlaying()]).toEqual([[50, 0], false]);
  });

  it('completes at once with no keyframes', () => {
    const onComplete = vi.fn();
    createStage().on('complete', onComplete).play();
    tick(1);
    expect(onComplete).toHaveBeenCalledOnce();
  });

  it('removes one handler or all, and redraws the last moment', () => {
    const { stage } = scene();
    const [a, b] = [vi.fn(), vi.fn()];
    stage.on('frame', a).on('frame', b).update(7).off('frame', a).update().off('frame').update(9);
    expect([a.mock.calls, b.mock.calls]).toEqual([[[7]], [[7], [7]]]);
  });
});

it('agrees with Rekapi', async () => {
  // Shifty's bundle looks for the browser's name of the global object.
  vi.stubGlobal('self', globalThis);
  const { default: rekapi } = await import('rekapi');
  // Not `elastic`: it starts at 1, so on a keyframe Rekapi already shows the next one's value. A stage shows that keyframe's.
  const ease = fc.constantFrom(
    'linear',
    'easeInQuad',
    'easeOutCubic',
    'easeInOutSine',
    'bounce',
    'swingTo',
    'easeOutBack',
  );
  const value = fc.integer({ min: -500, max: 500 });
  const key = fc.record({ ms: fc.integer({ min: 1, max: 2000 }), x: value, y: fc.option(value), ease });
  const keys = fc.uniqueArray(key, { selector: ({ ms }) => ms, minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(keys, fc.array(fc.integer({ min: 0, max: 2000 }), { minLength: 5 }), (keys, times) => {
      const theirs = new rekapi.Rekapi();
      const ours = createStage();
      const actors = [theirs.addActor(), ours.addActor({ render() {} })];
      for (const actor of actors) {
        actor.keyframe(0, { x: 0, y: 0 });
        for (const { ms, x, y, ease } of keys) actor.keyframe(ms, y === null ? { x } : { x, y }, ease);
      }
      for (const ms of times.map((time) => time % theirs.getAnimationLength())) {
        theirs.update(ms);
        ours.update(ms);
        expect(actors[1].state.x).toBeCloseTo(actors[0].state.x, 6);
        expect(actors[1].state.y).toBeCloseTo(actors[0].state.y, 6);
      }
    }),
    { seed: 7, numRuns: 200 },
  );
});
