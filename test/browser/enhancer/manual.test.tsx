import { fireEvent } from '@testing-library/react';
import { gsap, TimelineMax, TweenMax } from 'gsap';
import { Component } from 'react';
import GSAP from 'spark-scroll-react/enhancer';
import { describe, expect, test } from 'vitest';
import { byId, until } from '../../support/frames';
import { forbidErrors, LINEAR, mount, movable, PAUSED, show, xOf } from './support';

forbidErrors();

describe("the uses that react-gsap-enhancer's manual shows", () => {
  // GSAP 3 still takes the old names, and a duration as the second argument.
  const nudge = (utils) => (TweenMax as any).to(utils.target, 0.05, { x: '+=123' });

  class Modern extends Component<any> {
    declare addAnimation: any;
    render() {
      return <button id="box" onClick={() => this.addAnimation(nudge)} />;
    }
  }

  /** A constructor function, which is what createClass and ES5 builds make. */
  function Old(this: any, props) {
    Component.call(this, props);
  }
  Old.prototype = Object.assign(Object.create(Component.prototype), { render: Modern.prototype.render });

  test.each([
    ['GSAP()(Class)', () => GSAP()(Modern)],
    ['GSAP(Class)', () => GSAP(Modern)],
    ['an ES5 class', () => GSAP()(Old as any)],
    ["a standard decorator's call", () => GSAP()(Modern, { kind: 'class', name: 'Modern' })],
  ])('%s plays an animation added in a click handler', async (_, enhance) => {
    const Enhanced: any = enhance();
    show(<Enhanced />);
    fireEvent.click(byId('box'));
    await until(() => xOf() === 123);
  });

  test('a style that React keeps changing is the base of a relative yoyo', () => {
    const { add, update } = mount(movable);
    const controller = add(({ target }) => gsap.to(target, { x: '+=300', yoyo: true, repeat: 1, ...PAUSED }));
    controller.seek(175);
    for (const left of [10, 250, -40, 0]) {
      update({ left });
      expect([xOf(), controller.totalTime()]).toEqual([left + 75, 175]);
    }
  });

  test('finding by props, in a chain', () => {
    const Part = ({ id, children = null }: any) => <div id={id}>{children}</div>;
    const { add } = mount(() => (
      <main>
        <button id="outside" type="button" />
        <Part type="footer">
          <button id="a" type="button">
            <i id="label" role="submit" />
          </button>
          <button id="b" type="button" />
        </Part>
      </main>
    ));
    add(({ target }) => gsap.set(target.find({ type: 'footer' }).findAll({ type: 'button' }), { x: 5 }));
    add(({ target }) => gsap.set(target.findAll({ type: 'button' }).find({ role: 'submit' }), { x: 100 }));
    expect(['outside', 'a', 'b', 'label'].map(xOf)).toEqual([0, 5, 5, 100]);
  });

  test('chained calls on the controller', async () => {
    const controller = mount().add(({ target }) => gsap.to(target, { x: 100, ...PAUSED }));
    expect(controller.timeScale(2).play()).toBe(controller);
    expect([controller.timeScale(), controller.paused()]).toEqual([2, false]);
    await until(() => xOf() > 0);
    controller.time(50).timeScale(3.4).reverse();
    expect([controller.timeScale(), controller.reversed()]).toEqual([-3.4, true]);
    await until(() => xOf() < 50);
  });

  test('tweenTo follows a progress value', async () => {
    const controller = mount().add(({ target }) =>
      new TimelineMax({ paused: true }).to(target, { x: 100, ...LINEAR, duration: 0.2 }),
    );
    controller.tweenTo(0.1);
    await until(() => xOf() === 50);
    expect(controller.time()).toBe(0.1);
  });

  test('options reach the source', () => {
    const { add, instance } = mount(undefined, { offset: 64 });
    add((utils) => gsap.to(utils.target, { x: utils.options.offset, ...PAUSED }), {
      offset: instance.props.offset,
    }).progress(1);
    expect(xOf()).toBe(64);
  });

  test.each([
    [{ key: 'head' }, 1],
    [{ color: 'red' }, 1],
    [{ key: 'head', color: 'red' }, 1],
    [{ key: 'head', color: 'blue' }, 0],
  ])('the selector %o has %i matches', (selector, count) => {
    const { add } = mount(() => (
      <main>
        <div key="foot" />
        <div id="head" key="head" color="red" />
      </main>
    ));
    let found;
    add(({ target }) => ((found = target.findAll(selector)), gsap.timeline()));
    expect(found).toEqual(count ? [byId('head')] : []);
  });
});
