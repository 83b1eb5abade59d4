import { SparkScroll as Typed } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { frames, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, Page } from '../../../support/page.js';

isolateFeature('markers', { alsoUses: ['timed', 'selectors'] });

const SparkScroll: any = Typed;
const MARKED = { markers: true };

const all = (selector: string) => [...document.querySelectorAll(`[data-spark-markers] > ${selector}`)];
const topOf = (line: Element) => line.getBoundingClientRect().top;
const lines = () => all(':not(:empty)').map((line) => [line.textContent, topOf(line)]);
const edges = () => all(':empty').map(topOf);

async function show(content: any, position = 1500) {
  const result = await mount(<Page>{content}</Page>);
  await scrollTo(position);
  return result;
}

describe.runIf(DEVELOPMENT)('markers', () => {
  test('name the component and the element', async () => {
    const Hero = () => (
      <SparkScroll.h1
        className="title a b"
        style={{ margin: 0 }}
        timeline={{ topCenter: 0 }}
        spark={MARKED}
      />
    );
    await show(<Hero />);
    expect([lines(), edges()]).toEqual([[['Hero h1.title topCenter: 1600', 500]], [400]]);
  });

  test('show a trigger, and not the shares of its time', async () => {
    const spark = { ...MARKED, duration: 100, trigger: ['topCenter', 'bottomCenter'] };
    await show(
      <SparkScroll style={BOX} timeline={{ from: { opacity: 0 }, '50%': 0, to: 'own' }} spark={spark} />,
    );
    expect(lines()).toEqual([
      ['div trigger topCenter: 1600', 500],
      ['div trigger bottomCenter: 1800', 700],
    ]);
    expect(edges()).toEqual([400]);
  });

  test('keep the line of a key with an offset in vh on its element', async () => {
    await show(<SparkScroll style={BOX} timeline={{ 'topTop-80vh': 0 }} spark={MARKED} />);
    expect([lines(), edges()]).toEqual([[['div topTop-80vh: 1360', 500]], [640]]);
  });

  test('put a key of another element on that element, and leave out one that is missing', async () => {
    const timeline = { '#other topCenter': 0, '#missing topBottom': 0 };
    await show(
      <>
        <SparkScroll style={BOX} timeline={timeline} spark={MARKED} />
        <div id="other" style={BOX} />
      </>,
    );
    expect([lines(), edges()]).toEqual([[['div #other topCenter: 1800', 700]], [400]]);
  });

  test('show each key of a host and its selectors once', async () => {
    const timeline = { ...FADE, '& p': FADE, '& b': { topCenter: { opacity: 0 }, topTop: 'own' } };
    await show(
      <SparkScroll style={{ display: 'flow-root' }} timeline={timeline} spark={MARKED}>
        <p>one</p>
        <p>
          <b>two</b>
        </p>
      </SparkScroll>,
    );
    expect(lines()).toEqual([
      ['div topBottom: 1200', 500],
      ['div topTop: 2000', 500],
      ['div topCenter: 1600', 500],
    ]);
  });

  test.each([
    ['y', 1000],
    ['y', 380],
    ['x', 380],
  ])('do not cover each other along %s, in a panel of %dpx', async (axis, width) => {
    const spark = { ...MARKED, axis, container: 'nearest' };
    await mount(
      <div style={{ width, height: 600, overflow: 'auto', scrollbarWidth: 'none' }}>
        <div style={{ width: 3000, height: 3000, position: 'relative' }}>
          {[100, 100, 100, 105, 370, 595].map((at, index) => (
            <SparkScroll
              key={index}
              id={`card-${index}`}
              style={{ position: 'absolute', left: Math.min(at, 370), top: at, width: 50, height: 50 }}
              timeline={{ topCenter: 0, topTop: 0 }}
              spark={spark}
            />
          ))}
        </div>
      </div>,
    );
    const labels = all('* > *');
    const boxes = labels.map((label) => label.getBoundingClientRect());
    const covering = boxes.filter((a) =>
      boxes.some(
        (b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
      ),
    );
    const outside = boxes.filter(
      ({ left, right, top, bottom }) => left < 0 || right > width || top < 0 || bottom > 600,
    );
    const cut = labels.filter((label) => label.scrollWidth > label.clientWidth);
    expect([boxes.length, covering, outside, cut]).toEqual([12, [], [], []]);
  });

  test('go when the option does', async () => {
    const box = (markers: boolean) => <SparkScroll style={BOX} timeline={FADE} spark={{ markers }} />;
    const { rerender } = await show(box(true));
    expect(lines()).toHaveLength(2);
    rerender(<Page>{box(false)}</Page>);
    await frames();
    expect(document.querySelector('[data-spark-markers]')).toBeNull();
  });
});
