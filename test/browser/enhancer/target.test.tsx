import { act } from '@testing-library/react';
import { gsap } from 'gsap';
import { Children, Fragment, memo, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { forbidErrors, mount, takeErrors, xOf } from './support';

forbidErrors();

function targetOf({ add }) {
  let found;
  add(({ target }) => ((found = target), gsap.timeline()));
  return found;
}
const ids = (target) => target.map((element) => element.id).join(' ');

test('the four finders', () => {
  const target = targetOf(
    mount(() => (
      <div id="root" title="hit">
        <div id="a" lang="en">
          <p id="a1" title="hit" />
          <p id="a2" title="hit" />
        </div>
        <>
          <div id="b" lang="en" title="hit">
            <p id="b1" title="hit" />
          </div>
        </>
        text
        <div id="c" title="hit" />
      </div>
    )),
  );
  const hit = { title: 'hit' };
  expect([Array.isArray(target), ids(target)]).toEqual([true, 'root']);
  expect(ids(target.find(hit))).toBe('a1');
  expect(ids(target.findAll(hit))).toBe('a1 a2 b b1 c');
  expect(ids(target.findInChildren(hit))).toBe('b');
  expect(ids(target.findAllInChildren(hit))).toBe('b c');
  expect(ids(target.findAllInChildren())).toBe('a b c');
  expect(ids(target.findAll({ lang: 'en' }).find(hit))).toBe('a1 b1');
  expect(ids(target.findAll().findAll(hit))).toBe('a1 a2 b1');
  expect(ids(target.find({ id: 'none' }).findAll())).toBe('');
  expect(target.findAll().find((element) => element.id === 'b').id).toBe('b');
});

test('a title and other metadata, which React may move to the head, are no targets', () => {
  const target = targetOf(
    mount(() => (
      <>
        <title>Page</title>
        <meta name="description" content="Text" />
        <div id="root">
          <link rel="author" href="#" />
          <style>{'i { color: red }'}</style>
          <p id="inner" />
        </div>
      </>
    )),
  );
  expect([target.length, ids(target), ids(target.findAll())]).toEqual([1, 'root', 'inner']);
});

test('a string matches nothing and is reported, and the rest of the source runs', () => {
  const scene = mount(() => (
    <div id="box">
      <p className="a" />
    </div>
  ));
  scene.add(({ target }) => gsap.set(target, { x: 5 + target.findAll('.a').length }));
  expect(xOf()).toBe(5);
  expect(takeErrors()).toEqual([
    expect.stringMatching(/spark-scroll: a selector is an object of props.*\.a/),
  ]);
});

test('components match by their own props and keys', () => {
  const model = {};
  const Card = memo(({ name, children }: any) => (
    <div id={name}>
      <div id={`${name}-inner`}>{children}</div>
    </div>
  ));
  const List = ({ children }) => <ul>{Children.map(children, (child) => child)}</ul>;
  const target = targetOf(
    mount(() => (
      <div>
        <Card key="card" name="card" model={model}>
          <b id="given" title="x" />
        </Card>
        <List>
          {[1, 2].map((n) => (
            <li key={n} id={`li${n}`} />
          ))}
        </List>
        <Fragment key="pair">
          <button id="p1" />
        </Fragment>
        {createPortal(<i id="far" lang="fr" />, document.body)}
      </div>
    )),
  );
  expect(ids(target.findAll({ model }))).toBe('card');
  expect(ids(target.findAll({ model: {} }))).toBe('');
  expect(ids(target.find({ key: 'card' }).findInChildren({ title: 'x' }))).toBe('given');
  expect(ids(target.findAll({ key: 2 }))).toBe('li2');
  expect(ids(target.findAll({ key: 'pair' }))).toBe('p1');
  expect(ids(target.findAll({ type: 'button' }))).toBe('');
  expect(ids(target.findAll({ lang: 'fr' }))).toBe('far');
});

test('the target holds every top-level element, or none', () => {
  expect(
    ids(
      targetOf(
        mount(() => (
          <>
            <p id="a" />
            text
            <p id="b" />
          </>
        )),
      ),
    ),
  ).toBe('a b');
  expect(targetOf(mount(() => null))).toEqual([]);
});

test('selectors see the props on screen, after renders of the component or of a child alone', () => {
  let setCount;
  function Child() {
    const [count, set] = useState(0);
    setCount = set;
    return <b id="child" tabIndex={count} />;
  }
  const scene = mount(({ count }) => (
    <div>
      <i id="own" tabIndex={count} />
      <Child />
    </div>
  ));
  for (let count = 1; count < 5; count++) {
    scene.update({ count });
    expect(ids(targetOf(scene).findAll({ tabIndex: count }))).toBe('own');
    act(() => setCount(count));
    expect(ids(targetOf(scene).findAll({ tabIndex: count }))).toBe('own child');
  }
});
