import { Component, createRef, forwardRef, memo, useState } from 'react';
import {
  SparkProxy,
  sparkProxyFactory,
  SparkScroll,
  sparkScrollFactory,
  useSparkScroll,
} from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, scrollTo, until } from '../../support/frames.js';
import { DEVELOPMENT } from '../../support/mode.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';

describe('tags', () => {
  test('are stable, pass other props and the ref on, and add no wrapper', async () => {
    const ref = createRef<HTMLAnchorElement>();
    expect(SparkScroll.a).toBe(SparkScroll.a);
    const { container } = await mount(
      <SparkScroll.a
        ref={ref}
        href="#x"
        timeline={{ 9: 0 }}
        spark={{ clamp: true }}
        proxy="p"
        callback={() => {}}
      >
        <SparkProxy.b proxyId="p">text</SparkProxy.b>
      </SparkScroll.a>,
    );
    expect(container.innerHTML).toBe('<a href="#x"><b>text</b></a>');
    expect(ref.current).toBe(container.firstChild);
  });

  test('cover HTML and SVG, and nothing that others probe for', () => {
    const names =
      'h6 svg title link filter clipPath textPath linearGradient foreignObject feFuncA animateMotion';
    for (const name of names.split(' '))
      expect((SparkScroll as any)[name].displayName).toBe(DEVELOPMENT ? `Spark(${name})` : undefined);
    for (const name of ['then', 'toJSON', 'defaultProps', 'propTypes', 'Card']) {
      expect((SparkScroll as any)[name]).toBeUndefined();
    }
  });

  test('`component` picks the tag, and may change', async () => {
    const ui = (component: 'p' | 'h2') => (
      <Page>
        <SparkScroll component={component} id="box" style={{ margin: 0 }} timeline={FADE} />
      </Page>
    );
    const { rerender } = await mount(ui('p'));
    await scrollTo(1600);
    rerender(ui('h2'));
    expect([byId('box').localName, opacity()]).toEqual(['h2', expect.closeTo(0.5)]);
  });
});

describe('wrapped components', () => {
  const Plain = () => <div id="box" style={BOX} />;
  class Classy extends Component {
    render() {
      return <Plain />;
    }
  }
  const Forwarding = forwardRef<HTMLDivElement>((_, ref) => (
    <section>
      <div ref={ref} id="box" style={BOX} />
    </section>
  ));

  test.each<[string, any]>([
    ['a function that ignores ref', Plain],
    ['a class', Classy],
    ['forwardRef', Forwarding],
    ['memo', memo(Plain)],
  ])('%s animates and serves as a proxy', async (_, Type) => {
    const error = vi.spyOn(console, 'error');
    const Animated = sparkScrollFactory(Type) as any;
    const Anchor = sparkProxyFactory(Type) as any;
    await mount(
      <Page>
        <Animated timeline={FADE} />
        <Anchor proxyId="p" />
        <SparkScroll id="other" proxy="p" timeline={FADE} />
      </Page>,
    );
    await scrollTo(1600);
    expect([opacity(), opacity('other')]).toEqual([expect.closeTo(0.5), expect.closeTo(0.25)]);
    // React 18 has one way to find the element of a component that ignores refs, and logs that it is deprecated.
    expect(error.mock.calls.filter(([text]) => !/findDOMNode is deprecated/.test(text))).toEqual([]);
  });

  test('a ref gets the instance of a class', async () => {
    const Animated = sparkScrollFactory(Classy);
    const ref = createRef<Classy>();
    await mount(<Animated ref={ref} />);
    expect(ref.current).toBeInstanceOf(Classy);
  });

  test('a component may render nothing at first, and change its element by itself', async () => {
    let show: (tag: any) => void;
    const Animated = sparkScrollFactory(function Late() {
      const [Tag, setTag] = useState<any>();
      show = setTag;
      return Tag ? <Tag id="box" style={BOX} /> : null;
    });
    await mount(
      <Page>
        <Animated timeline={FADE} />
      </Page>,
    );
    await scrollTo(1600);
    for (const tag of ['div', 'section']) {
      show!(tag);
      await until(() => byId('box')?.localName === tag && Math.abs(opacity() - 0.5) < 0.005);
    }
  });
});

test('the hook animates, follows its ref to another element, and renders nothing while scrolling', async () => {
  const callback = vi.fn();
  const rendered = vi.fn();
  function Two({ on }: { on: string }) {
    const ref = useSparkScroll(FADE, { callback, clamp: true });
    rendered();
    return ['a', 'b'].map((id) => <div key={id} id={id} style={BOX} ref={id === on ? ref : undefined} />);
  }
  const { rerender } = await mount(
    <Page>
      <Two on="a" />
    </Page>,
  );
  await scrollTo(1600);
  expect([opacity('a'), opacity('b')]).toEqual([expect.closeTo(0.5), 1]);
  expect([callback.mock.calls, rendered.mock.calls.length]).toEqual([[[0.5]], 1]);
  rerender(
    <Page>
      <Two on="b" />
    </Page>,
  );
  expect([opacity('a'), opacity('b')]).toEqual([1, expect.closeTo(0.25)]);
});

describe('a changed timeline', () => {
  const box = (props: any) => (
    <Page>
      <SparkScroll id="box" {...props} />
    </Page>
  );

  test('takes effect at once', async () => {
    const { rerender } = await mount(box({ timeline: FADE }));
    await scrollTo(1600);
    rerender(box({ timeline: { ...FADE, topTop: { opacity: 0.5 } } }));
    expect(opacity()).toBeCloseTo(0.25);
  });

  test.each([0.9, 0.5, undefined])('gives a property back as React last set it: %s', async (last) => {
    const { rerender } = await mount(box({ timeline: FADE, style: { opacity: 0.1 } }));
    await scrollTo(1600);
    rerender(box({ timeline: FADE, style: { opacity: last } }));
    await frames();
    expect(byId('box').style.opacity).toBe('0.5');
    rerender(box({ timeline: { 0: { x: 5 } }, style: { opacity: last } }));
    expect([byId('box').style.opacity, opacity()]).toEqual([`${last ?? ''}`, last ?? 1]);
  });

  test('gives back longhands, shorthands and attributes', async () => {
    const style = { marginTop: 3, padding: 'var(--gap, 1px)', transform: 'scale(2)' };
    const { rerender } = await mount(box({ style, title: 'own' }));
    const before = byId('box').cloneNode() as HTMLElement;
    rerender(
      box({
        style,
        title: 'own',
        timeline: { 0: { margin: 9, padding: 9, x: 9, attr: { title: 9, lang: 9 } } },
      }),
    );
    expect([byId('box').style.marginTop, byId('box').title]).toEqual(['9px', '9']);
    rerender(box({ style, title: 'own' }));
    const look = (element: HTMLElement) => [
      element.style.cssText.split(/; ?/).sort(),
      element.title,
      element.hasAttribute('lang'),
    ];
    expect(look(byId('box'))).toEqual(look(before));
  });

  test('does not fire a key again that stays passed', async () => {
    const onDown = vi.fn();
    const { rerender } = await mount(box({ timeline: { 100: { onDown } } }));
    await scrollTo(500);
    rerender(box({ timeline: { 100: { onDown, x: 1 } }, ref: () => {} }));
    await frames();
    expect(onDown).toHaveBeenCalledTimes(1);
  });
});
