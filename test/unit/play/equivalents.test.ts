// Holds what docs/play-equivalents.md says about anime.js 1 and Rekapi 2, the ways round included.
import { animate, createStage } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { driveClock, tick } from './clock.js';

driveClock();

/** The value of x every 25 ms, to one decimal place. */
function trace(options) {
  const ball = { x: 0 };
  const errors = [];
  const onError = (error) => errors.push(error);
  const { seek, duration } = animate(ball, {
    duration: 100,
    round: 10,
    autoplay: false,
    onError,
    ...options,
  });
  const values = Array.from({ length: duration / 25 + 1 }, (_, index) => (seek(index * 25), ball.x));
  expect(errors).toEqual([]);
  return values;
}

// The expected values were recorded from animejs 1.1.3, going from 0 to 100.
describe('anime.js 1', () => {
  it.each([
    ['easeOutInQuad', 'easeOutInQuad', [32, 48, 52, 68]],
    ['easeOutInCubic', 'easeOutInCubic', [39.2, 49.6, 50.4, 60.8]],
    ['easeOutInQuart', 'easeOutInQuart', [43.5, 49.9, 50.1, 56.5]],
    ['easeOutInQuint', 'easeOutInQuint', [46.1, 50, 50, 53.9]],
    ['easeOutInSine', 'easeOutInSine', [29.4, 47.6, 52.4, 70.6]],
    ['easeOutInCirc', 'easeOutInCirc', [40, 49, 51, 60]],
    ['easeOutInBounce', 'easeOutInBounce', [45.5, 47, 53, 54.5]],
    ['easeInQuad', 'easeInQuad', [4, 16, 36, 64]],
    ['easeOutCubic', 'easeOutCubic', [48.8, 78.4, 93.6, 99.2]],
    ['easeInOutQuart', 'easeInOutQuart', [1.3, 20.5, 79.5, 98.7]],
    ['easeInQuint', 'easeInQuint', [0, 1, 7.8, 32.8]],
    ['easeOutSine', 'easeOutSine', [30.9, 58.8, 80.9, 95.1]],
    ['easeInOutCirc', 'easeInOutCirc', [4.2, 20, 80, 95.8]],
    ['easeInOutBounce', 'easeInOutBounce', [11.4, 34.9, 65.1, 88.6]],
    ['easeOutBack', 'back.out(2)', [74.4, 107.2, 112.8, 105.6]],
    ['easeInOutBack', 'back.inOut(2)', [-6.4, 12.8, 87.2, 106.4]],
    ['easeOutInBack', 'easeOutInBack(2)', [53.6, 52.8, 47.2, 46.4]],
    ['easeOutElastic', 'elastic.out(1, 0.6)', [112.5, 103.1, 98.4, 100.2]],
    ['easeOutInElastic', 'easeOutInElastic(1, 0.6)', [51.6, 50.1, 49.9, 48.4]],
    ['easeInExpo', (t) => t ** 6, [0, 0.4, 4.7, 26.2]],
    ['easeOutExpo', (t) => 1 - (1 - t) ** 6, [73.8, 95.3, 99.6, 100]],
  ])('has %s as %s', (_, ease, expected) => {
    expect(trace({ to: { x: 100 }, ease, duration: 125 })).toEqual([0, ...expected, 100]);
  });

  it('has the same functions, timing for one property, rounding, pairs and loops', () => {
    const [delay, duration] = [() => 50, () => 200];
    expect(trace({ to: { x: () => 200 }, delay, duration })).toEqual([
      0, 0, 0, 25, 50, 75, 100, 125, 150, 175, 200,
    ]);
    const timed = { value: 100, delay: 50, duration: 50, ease: 'easeInQuad' };
    expect(trace({ to: { x: timed } })).toEqual([0, 0, 0, 25, 100]);
    expect(trace({ to: { x: 10 }, round: true })).toEqual([0, 3, 5, 8, 10]);
    expect(trace({ from: { x: 50 }, to: { x: 250 } })).toEqual([50, 100, 150, 200, 250]);
    // `loop: 1`. At the joint itself anime.js shows the end, and we the start.
    expect(trace({ to: { x: 100 }, iterations: 2 }).slice(5)).toEqual([25, 50, 75, 100]);
  });

  it('runs an ease forwards when it goes back, as `from` and `keyframes` do', () => {
    const ease = 'easeInQuad';
    const there = [0, 6.3, 25, 56.3];
    const back = [100, 93.8, 75, 43.8, 0];
    expect(trace({ from: { x: 100 }, ease })).toEqual(back);
    const keyframes = { 0: { x: 0 }, 50: { x: 100 }, 100: { x: 0 } };
    expect(trace({ keyframes, duration: 200, ease })).toEqual([...there, ...back]);
    expect(trace({ to: { x: 100 }, direction: 'reverse', ease })).toEqual([100, ...there.toReversed()]);
  });

  it('waits in every iteration of a loop, as a held keyframe does', () => {
    const keyframes = { 0: { x: 0 }, 50: { x: 0 }, 100: { x: 100 } };
    expect(trace({ keyframes, iterations: 2 })).toEqual([0, 0, 0, 50, 0, 0, 0, 50, 100]);
  });

  it('calls `begin` after the delay, as a keyframe at 0 does', () => {
    const begin = vi.fn();
    animate(
      { x: 0 },
      { from: { x: 0 }, to: { x: 1 }, delay: 100, onKeyframe: (percent) => percent === 0 && begin() },
    );
    tick(99);
    expect(begin).not.toHaveBeenCalled();
    tick(1);
    tick(400);
    expect(begin).toHaveBeenCalledOnce();
  });

  it('has timers, which may be endless', async () => {
    const [times, onError] = [[], vi.fn()];
    const timer = animate(
      {},
      { duration: Infinity, onUpdate: ({ time }) => times.push(time), onLoop: onError, onError },
    );
    tick(16);
    tick(1e9);
    expect([times, timer.duration]).toEqual([[0, 16, 1e9 + 16], Infinity]);
    timer.finish();
    expect([await timer.finished, onError.mock.calls]).toEqual([true, []]);
    timer.play();
    tick(16);
    expect(timer.time).toBe(16);
    timer.stop();
  });
});

describe('Rekapi 2', () => {
  async function both() {
    // Shifty's bundle looks for the browser's name of the global object.
    vi.stubGlobal('self', globalThis);
    const { default: rekapi } = await import('rekapi');
    const theirs = new rekapi.Rekapi();
    const ours = createStage();
    const [their, our] = [theirs.addActor(), ours.addActor({ render() {} })];
    for (const actor of [their, our]) actor.keyframe(0, { x: 0 }).keyframe(100, { x: 80 }, 'easeInQuad');
    function expectSamePictures() {
      expect(ours.getAnimationLength()).toBe(theirs.getAnimationLength());
      for (let ms = 0; ms <= ours.getAnimationLength(); ms += 25) {
        theirs.update(ms);
        ours.update(ms);
        expect(our.state.x).toBeCloseTo(their.state.x, 6);
      }
    }
    return { theirs, ours, their, our, expectSamePictures };
  }

  it('has the same isPaused', async () => {
    const { theirs, ours } = await both();
    const states = (stage) => [
      stage.isPaused(),
      ...['pause', 'play', 'pause', 'stop'].map((name) => stage[name]().isPaused()),
    ];
    expect(states(ours)).toEqual([false, true, false, true, false]);
    expect(states(theirs)).toEqual([false, true, false, true, false]);
  });

  it('has wait, copyKeyframe and modifyKeyframe, which keyframe and removeKeyframe can spell', async () => {
    const { their, our, expectSamePictures } = await both();
    their.wait(200);
    our.keyframe(200, { x: 80 }, 'easeInQuad');
    expectSamePictures();
    their.copyKeyframe(0, 300);
    our.keyframe(300, { x: 0 });
    expectSamePictures();
    their.modifyKeyframe(100, { x: 20 }, { x: 'easeOutQuad' });
    our.removeKeyframe(100).keyframe(100, { x: 20 }, 'easeOutQuad');
    expectSamePictures();
  });

  it('refuses to move a keyframe onto another, where a stage keeps both', async () => {
    const { ours, their, our } = await both();
    expect(their.moveKeyframe(0, 100)).toBe(false);
    our.moveKeyframe(0, 100);
    expect([100, 101].map((ms) => (ours.update(ms), our.state.x))).toEqual([0, 80]);
  });

  it('exports a timeline that a loop can load', async () => {
    const { theirs, ours, our, expectSamePictures } = await both();
    const [exported] = JSON.parse(JSON.stringify(theirs.exportTimeline())).actors;
    our.removeAllKeyframes();
    for (const { millisecond, name, value, easing } of Object.values(exported.propertyTracks).flat() as any) {
      our.keyframe(millisecond, { [name]: value }, easing);
    }
    expect(ours.getAnimationLength()).toBe(100);
    expectSamePictures();
  });

  it('eases each part of a value, as a property for each part does', async () => {
    const { theirs, ours, their, our } = await both();
    their.keyframe(0, { at: '0px 0px' }).keyframe(100, { at: '80px 80px' }, { at: 'easeInQuad easeOutQuad' });
    our.keyframe(0, { y: 0 }).keyframe(100, { y: 80 }, { y: 'easeOutQuad' });
    theirs.update(50);
    ours.update(50);
    expect(`${our.state.x}px ${our.state.y}px`).toBe(their.state.at);
  });

  it('has function keyframes, which a frame handler can stand in for', async () => {
    const { ours } = await both();
    const chime = vi.fn();
    let last = -1;
    ours.on('frame', (ms) => {
      if (ms < last) last = -1;
      if (last < 50 && ms >= 50) chime();
      last = ms;
    });
    ours.play(3);
    for (let frame = 0; frame < 20; frame++) tick(16);
    expect(chime).toHaveBeenCalledTimes(3);
  });
});
