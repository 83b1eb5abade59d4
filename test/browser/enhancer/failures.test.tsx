import { act, fireEvent } from '@testing-library/react';
import { gsap } from 'gsap';
import { useEffect, useState } from 'react';
import { useAnimations } from 'spark-scroll-react/enhancer';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, opacityOf, until } from '../../support/frames';
import { forbidErrors, LINEAR, mount, movable, PAUSED, show, takeErrors, xOf } from './support';

forbidErrors();

const fail = () => {
  throw new RangeError('mine');
};

/** A tween that threw and stayed in GSAP would throw again in each frame, and hold up this one. */
async function expectGsapToRun() {
  const state = { value: 0 };
  gsap.to(state, { value: 1, duration: 0.01 });
  await until(() => state.value === 1);
}

const FAR = { x: 100, opacity: 0 };

/** Each is half-way between the element's own look and FAR at 50 seconds. */
const TWEENS = Object.entries({
  to: (targets) => gsap.to(targets, { ...FAR, ...PAUSED }),
  from: (targets) => gsap.from(targets, { ...FAR, ...PAUSED }),
  fromTo: (targets) => gsap.fromTo(targets, FAR, { x: 0, opacity: 1, ...PAUSED }),
  set: (targets) => gsap.set(targets, { x: '+=50', opacity: '-=0.5' }),
  'a timeline': (targets) =>
    gsap
      .timeline({ paused: true })
      .from(targets, { x: 100, ...LINEAR })
      .to(targets, { opacity: 0, ...LINEAR }, 0),
  'a stagger': (targets) => gsap.from(targets, { ...FAR, ...PAUSED, stagger: 0.0001 }),
  'a source that needs the element': (targets) =>
    gsap.to(targets, { ...FAR, ...PAUSED, id: targets.map(([element]) => element.id).join() }),
});

describe.each([
  ['old', 'added'],
  ['added', 'old'],
])('one click adds an element, and animates [%s, %s]', (...ids) => {
  test.each(TWEENS)('by %s', async (_, tween) => {
    function Scene() {
      const [more, setMore] = useState(false);
      const { addAnimation, enhance } = useAnimations();
      const click = () => {
        setMore(true);
        addAnimation(({ target }) => tween(ids.map((id) => target.find({ id })))).time(50);
      };
      return enhance(
        <div onClick={click}>
          <p id="old" />
          {more && <p id="added" />}
        </div>,
      );
    }
    show(<Scene />);
    const warn = vi.spyOn(console, 'warn');
    fireEvent.click(byId('old'));
    await frames();
    expect(warn).not.toHaveBeenCalled();
    expect(ids.map((id) => [xOf(id), opacityOf(byId(id))])).toEqual(ids.map(() => [50, expect.closeTo(0.5)]));
  });
});

test.each(TWEENS.slice(0, -1))('a selection that stays empty is left out of a list, by %s', (_, tween) => {
  const { add, update } = mount(({ title }) => <p id="box" title={title} />);
  let none;
  add(({ target }) => tween([(none = target.find({ id: 'none' })), target])).time(50);
  update({ title: 'again' });
  expect([xOf(), opacityOf(byId('box'))]).toEqual([50, expect.closeTo(0.5)]);
  expect([Array.isArray(none), none.length, none[0], [...none]]).toEqual([true, 0, undefined, []]);
});

describe('what is thrown goes to the console, and the page goes on:', () => {
  test.each([
    ['the source', fail],
    ['a value that GSAP reads at once', ({ target }) => gsap.from(target, { x: fail })],
    ['a value that a controller call reads', ({ target }) => gsap.to(target, { x: fail, ...PAUSED })],
  ])('by %s, in an effect', async (_, source) => {
    function Scene() {
      const { addAnimation, enhance } = useAnimations();
      useEffect(() => void addAnimation(source).time(50), [addAnimation]);
      return enhance(movable({ left: 3 }));
    }
    const { unmount } = show(<Scene />);
    expect(xOf()).toBe(3);
    await expectGsapToRun();
    unmount();
    expect(new Set(takeErrors())).toEqual(new Set(['RangeError: mine']));
  });

  test('by a value that is read again after a render', async () => {
    const { add, update } = mount(movable);
    let broken = false;
    act(() => {
      add(({ target }) => gsap.to(target, { top: () => (broken ? fail() : 9), ...LINEAR })).time(50);
      add(({ target }) => gsap.to(target, { x: '+=100', ...PAUSED })).time(50);
    });
    broken = true;
    update({ left: 1 });
    expect([xOf(), takeErrors()]).toEqual([51, ['RangeError: mine']]);
    await expectGsapToRun();
    broken = false;
  });

  test('by onInterrupt, as the component unmounts', () => {
    const { add, unmount } = mount();
    const box = byId('box');
    add(({ target }) => gsap.to(target, { x: 1, ...LINEAR }));
    add(({ target }) => gsap.to(target, { top: 1, ...LINEAR, onInterrupt: fail }));
    unmount();
    expect([gsap.getTweensOf(box), takeErrors()]).toEqual([[], ['RangeError: mine']]);
    expect((gsap.context as any)()).toBeFalsy();
  });
});
