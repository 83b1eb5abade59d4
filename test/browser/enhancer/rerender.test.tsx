import { act } from '@testing-library/react';
import fc from 'fast-check';
import { gsap } from 'gsap';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { byId, frames, matrixOf, opacityOf, until } from '../../support/frames';
import { forbidErrors, LINEAR, mount, movable, PAUSED, xOf } from './support';

forbidErrors();

const relative =
  (vars = {}) =>
  ({ target }) =>
    gsap.to(target, { x: '+=300', ...LINEAR, ...vars });

test.each([
  [false, false],
  [true, false],
  [false, true],
  [true, true],
])('keeps the time and speed, with paused %s and reversed %s', async (paused, reversed) => {
  const { add, update } = mount(movable);
  const source = vi.fn(relative());
  const controller = add(source).time(50).timeScale(2).reversed(reversed).paused(paused);
  update({ left: 40 });
  expect([xOf(), controller.time(), controller.paused(), controller.timeScale()]).toEqual([
    190,
    50,
    paused,
    reversed ? -2 : 2,
  ]);
  await (paused ? frames(3) : until(() => xOf() !== 190));
  expect(Math.sign(xOf() - 190)).toBe(paused ? 0 : reversed ? -1 : 1);
  expect(source).toHaveBeenCalledTimes(1);
});

test('fires no callback, and a finished animation stays finished', async () => {
  const { add, update } = mount(movable);
  const called = vi.fn();
  const names = ['onStart', 'onUpdate', 'onComplete', 'onReverseComplete', 'onInterrupt'];
  const callbacks = Object.fromEntries(names.map((name) => [name, called]));
  const controller = add(({ target }) =>
    gsap
      .timeline(callbacks)
      .call(called)
      .to(target, { x: '+=300', duration: 0.05, ...callbacks })
      .call(called),
  );
  await until(() => controller.progress() === 1);
  called.mockClear();
  update({ left: 1 });
  await frames(3);
  expect([xOf(), called.mock.calls.length]).toEqual([301, 0]);
});

test('callbacks that are still ahead fire once', async () => {
  const { add, update } = mount(movable);
  const log: string[] = [];
  const note = (name) => () => void log.push(name);
  const controller = add(({ target }) =>
    gsap
      .timeline({ onStart: note('start'), onComplete: note('complete') })
      .call(note('first'))
      .to(target, { x: '+=300', duration: 0.1 })
      .call(note('last')),
  );
  for (let left = 1; controller.progress() < 1; left++) {
    update({ left });
    await frames(1);
  }
  expect(log).toEqual(['start', 'first', 'last', 'complete']);
});

test.each([false, true])('a delay is kept, with paused %s', async (paused) => {
  const { add, update } = mount(movable);
  const controller = add(relative({ delay: 1000, paused }));
  update({ left: 5 });
  controller.play();
  await frames(3);
  expect([xOf(), controller.time()]).toEqual([5, 0]);
});

test('a render that leaves the animated elements alone leaves the animations alone', () => {
  const { add, update } = mount(({ count }) => (
    <div id="box" style={{ top: 0 }} onClick={() => count}>
      <p title={count}>{count}</p>
    </div>
  ));
  const x = vi.fn(() => 100);
  add(relative({ x, paused: true })).time(50);
  update({ count: 1 });
  expect([xOf(), x.mock.calls.length]).toEqual([50, 1]);
});

test('follows a base value that comes from a class around the element', () => {
  const { add, update } = mount(({ className }) => (
    <div className={className}>
      <style>{'.far p { transform: translateX(500px) }'}</style>
      <p id="box" />
    </div>
  ));
  add(({ target }) => relative({ paused: true })({ target: target.find({ id: 'box' }) })).time(10);
  update({ className: 'far' });
  expect(xOf()).toBe(530);
});

test('kill() gives back the newest rendered value, even one that equals the animated value', () => {
  const { add, update } = mount(({ opacity }) => <div id="box" style={{ opacity }} />, { opacity: 1 });
  const controller = add(({ target }) => gsap.to(target, { opacity: 0, ...PAUSED })).progress(1);
  update({ opacity: 0 });
  controller.kill();
  expect(byId('box').style.opacity).toBe('0');
});

test('SVG attributes and transforms follow their base, and are given back', () => {
  const { add, update } = mount(({ r = 10, left = 0 }) => (
    <svg>
      <circle id="box" r={r} transform={`translate(${left} 0)`} />
    </svg>
  ));
  const controller = add(({ target }) =>
    gsap.to(target.find({ id: 'box' }), { attr: { r: '+=10' }, x: '+=100', ...PAUSED }),
  ).time(50);
  const state = () => [byId('box').getAttribute('r'), (byId('box') as any).getCTM().e];
  update({ r: 20, left: 3 });
  expect(state()).toEqual(['25', 53]);
  controller.kill();
  expect(state()).toEqual(['20', 3]);
});

test('a source added along with a state change gets the elements of that change', () => {
  const { add, instance } = mount((_, { state }) => <div>{state?.open && <p id="box" key="menu" />}</div>);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let controller;
  act(() => {
    instance.setState({ open: true });
    controller = add(({ target }) => relative()({ target: target.find({ key: 'menu' }) })).pause(10);
  });
  expect([xOf(), controller.paused()]).toEqual([30, true]);
});

test('elements that come later do not run a source again', () => {
  const { add, update } = mount(({ keys = [1] }) => (
    <ul>
      {keys.map((key) => (
        <li key={key} />
      ))}
    </ul>
  ));
  const source = vi.fn(({ target }) => relative()({ target: target.findAll() }));
  act(() => void add(source));
  update({ keys: [1, 2] });
  expect(source).toHaveBeenCalledTimes(1);
});

test("users' refs are attached once and stay", () => {
  const [object, callback] = [createRef<any>(), vi.fn()];
  const { add, update } = mount(({ top }) => (
    <div id="box" ref={object} style={{ top }}>
      <p id="p" ref={callback} />
    </div>
  ));
  expect(callback).toHaveBeenLastCalledWith(byId('p'));
  callback.mockClear();
  add(relative());
  update({ top: 4 });
  expect(object.current).toBe(byId('box'));
  expect(callback).not.toHaveBeenCalled();
});

test('after re-renders, any animation looks as if it had been made on the last base', () => {
  const values = fc.constantFrom(
    { x: '+=40' },
    { x: 90, rotation: 30 },
    { opacity: 0.2 },
    { opacity: '-=0.1', y: 8 },
  );
  const step = fc.record({
    method: fc.constantFrom('to', 'from', 'fromTo', 'set'),
    values,
    stagger: fc.constantFrom(0, 1),
  });
  const view = ({ left, opacity }) =>
    [0, 1].map((key) => <p key={key} style={{ opacity, transform: `translateX(${left}px)` }} />);
  const look = ({ container }) =>
    [...container.children].flatMap((p) => [
      opacityOf(p),
      ...['a', 'e', 'f'].map((part) => matrixOf(p)[part]),
    ]);
  const time = fc.integer({ min: 0, max: 24 }).map((half) => half / 2);

  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 3 }), time, time, (steps, now, later) => {
      // A single step is a tween with no timeline around it.
      const source = ({ target }) =>
        steps
          .reduce(
            (maker: any, { method, values, stagger }) => {
              const vars = { ...values, stagger, ...(method !== 'set' && { duration: 3 }) };
              return maker[method](
                target,
                ...(method === 'fromTo' ? [{ x: 11, opacity: 0.5 }, vars] : [vars]),
              );
            },
            steps.length > 1 ? gsap.timeline() : gsap,
          )
          .pause();
      const last = { left: 25, opacity: 0.7 };
      const [moved, fresh] = [mount(view, { left: 3, opacity: 0.9 }), mount(view, last)];
      const controllers = [moved, fresh].map(({ add }) => add(source).time(now));
      const agree = () => expect(look(moved)).toEqual(look(fresh).map((value) => expect.closeTo(value, 2)));
      try {
        moved.update({ left: 14, opacity: 0.8 });
        moved.update(last);
        agree();
        controllers.forEach((controller) => controller.time(now + later));
        agree();
        controllers[0].kill();
        expect(look(moved)).toEqual([0.7, 1, 25, 0, 0.7, 1, 25, 0]);
      } finally {
        [moved, fresh].forEach(({ unmount }) => unmount());
      }
    }),
    { seed: 6, numRuns: 100 },
  );
});
