import { gsap } from 'gsap';
import { expect, test, vi } from 'vitest';
import { byId, frames, until } from '../../support/frames';
import { DEVELOPMENT } from '../../support/mode.js';
import { forbidErrors, LINEAR, mount, movable, PAUSED, xOf } from './support';

forbidErrors();

const tween = ({ target }) => gsap.to(target, { x: '+=100', delay: 2, repeat: 1, ...PAUSED });
const timeline = ({ target }) =>
  gsap
    .timeline({ paused: true })
    .to(target, { x: 100, ...LINEAR })
    .addLabel('late', 80)
    .addLabel('early', 20);

test('the playback methods act and chain', () => {
  const controller = mount().add(tween);
  const state = () => [xOf(), controller.paused(), controller.reversed()];
  expect(controller.seek(10)).toBe(controller);
  expect(state()).toEqual([10, true, false]);
  expect(controller.time(20).progress()).toBe(0.2);
  expect(controller.progress(0.3).time()).toBe(30);
  expect(controller.resume().isActive()).toBe(true);
  expect(controller.pause(40).isActive()).toBe(false);
  controller.reverse(50);
  expect(state()).toEqual([50, false, true]);
  controller.play(60);
  expect(state()).toEqual([60, false, false]);
  controller.reversed(true).paused(true);
  expect(state()).toEqual([60, true, true]);
  controller.restart();
  expect(state()).toEqual([0, false, false]);
  controller.pause(50).invalidate().time(10);
  expect(xOf()).toBe(60);
  expect([controller.to, controller.add]).toEqual([undefined, undefined]);
});

test('eventCallback sets, reads and clears', () => {
  const controller = mount().add(tween);
  const done = vi.fn();
  expect(controller.eventCallback('onComplete', done, [7]).eventCallback('onComplete')).toBe(done);
  controller.seek(200, false);
  expect(done.mock.calls).toEqual([[7]]);
  expect(controller.eventCallback('onComplete', null).eventCallback('onComplete')).toBeUndefined();
});

test.each(['delay', 'duration', 'startTime', 'endTime', 'totalDuration', 'totalProgress', 'totalTime'])(
  '%s only reads',
  (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    let animation;
    const controller = mount()
      .add((utils) => (animation = tween(utils)))
      .seek(150);
    const value = animation[name]();
    expect(value).toBeTypeOf('number');
    expect([controller[name](), controller[name](0.1), animation[name]()]).toEqual([value, value, value]);
    expect(warn).toHaveBeenCalledTimes(DEVELOPMENT && name !== 'endTime' ? 1 : 0);
  },
);

test('labels, by the names of GSAP 3 and of GSAP 2', () => {
  const controller = mount().add(timeline);
  expect(controller.currentLabel('early').time()).toBe(20);
  controller.time(50);
  expect([controller.currentLabel(), controller.previousLabel(), controller.getLabelBefore()]).toEqual(
    Array(3).fill('early'),
  );
  expect([controller.nextLabel(), controller.getLabelAfter(), controller.getLabelAfter(0)]).toEqual([
    'late',
    'late',
    'early',
  ]);
  expect([controller.getLabelTime('late'), controller.getLabelTime('toString')]).toEqual([80, -1]);
  expect(controller.getLabelArray()).toEqual([
    { name: 'early', time: 20 },
    { name: 'late', time: 80 },
  ]);
});

test('from and fromTo extend a timeline, and kill() undoes them too', () => {
  const controller = mount().add(timeline);
  const box = byId('box');
  controller
    .from(box, { opacity: 0, ...LINEAR }, 0)
    .fromTo(box, { top: 10 }, { top: 30, ...LINEAR }, 0)
    .time(50);
  expect([box.style.opacity, box.style.top]).toEqual(['0.5', '20px']);
  controller.kill();
  expect(box.style.cssText).toBe('');
});

test('tweenFromTo plays a stretch, and kill() stops one that is under way', async () => {
  const controller = mount().add(timeline);
  controller.tweenFromTo('early', 'late', { duration: 0.05 });
  await until(() => xOf() === 80);
  controller.tweenTo(0);
  await until(() => xOf() < 80);
  controller.kill();
  await frames(3);
  expect(byId('box').style.cssText).toBe('');
});

test("a timeline's method on a tween is an error that names the component", () => {
  const controller = mount().add(tween);
  for (const name of ['tweenTo', 'getLabelTime']) {
    expect(() => controller[name](1)).toThrow(
      `spark-scroll: controller.${name}() in <Scene> needs a timeline`,
    );
  }
});

test.each([
  {},
  { color: 'red', transform: 'translateX(5px)' },
  { rotate: '10deg', scale: '2' },
  { translate: '4px 5px', transform: 'scale(2)', transformOrigin: '1px 2px' },
])("kill() gives back the style %o, undoes the source's other tweens, and is final", async (style) => {
  const { add } = mount(() => <div id="box" style={style} />);
  const styles = () =>
    Object.fromEntries([...byId('box').style].map((name) => [name, byId('box').style[name]]));
  const before = styles();
  const controller = add(({ target }) => {
    gsap.set(target, { width: 10 });
    return gsap.to(target, { x: 100, color: 'blue', autoAlpha: 0, transformOrigin: '0 0', ...LINEAR });
  }).time(50);
  expect(byId('box').style.width).toBe('10px');
  expect(controller.kill().kill().play(20)).toBe(controller);
  await frames(3);
  expect(styles()).toEqual(before);
  expect(controller.isActive()).toBe(false);
});

test('kill() fires onInterrupt only for an animation that had not finished', () => {
  const { add } = mount();
  const onInterrupt = vi.fn();
  add(tween).eventCallback('onInterrupt', onInterrupt).seek(200).kill();
  expect(onInterrupt).not.toHaveBeenCalled();
  add(tween).eventCallback('onInterrupt', onInterrupt).seek(20).kill();
  expect(onInterrupt).toHaveBeenCalledTimes(1);
});

test("kill() undoes what the animation's callbacks started", () => {
  const controller = mount().add(({ target }) =>
    gsap.to(target, { x: 9, ...PAUSED, onStart: () => void gsap.set(target, { top: 4 }) }),
  );
  controller.time(1);
  expect(byId('box').style.top).toBe('4px');
  controller.kill();
  expect(byId('box').style.cssText).toBe('');
});

test('killing one animation leaves the others, on the rendered base', () => {
  const { add } = mount(movable, { left: 7 });
  const first = add(tween).time(50);
  const second = add(tween).time(20);
  expect(xOf()).toBe(77);
  first.kill();
  expect(xOf()).toBe(27);
  second.kill();
  expect(xOf()).toBe(7);
});

test('killing an animation does not disturb one on another element', () => {
  const { add } = mount(() => (
    <div id="box">
      <p id="other" />
    </div>
  ));
  const onOther = ({ target }) => tween({ target: target.find({ id: 'other' }) });
  const [first, second] = [add(onOther).time(10), add(onOther).time(20)];
  first.time(90);
  second.time(30);
  expect(xOf('other')).toBe(40);
  add(tween).time(5).kill();
  expect(xOf('other')).toBe(40);
});

test('an onComplete can kill its animation and add the next, and others still complete', async () => {
  const { add } = mount();
  const done = vi.fn();
  const quick =
    (vars) =>
    ({ target }) =>
      gsap.to(target, { duration: 0.05, ...vars });
  const first = add(quick({ x: 10 })).eventCallback('onComplete', () => {
    add(quick({ top: 30 }));
    first.kill();
  });
  add(quick({ opacity: 0.5, onComplete: done }));
  await until(() => byId('box').style.top === '30px');
  expect([xOf(), byId('box').style.opacity, done.mock.calls.length]).toEqual([0, '0.5', 1]);
});
