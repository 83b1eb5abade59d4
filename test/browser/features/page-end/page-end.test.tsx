import { SparkPin, SparkScroll, SparkText, useScrollValue } from 'spark-scroll-react';
import { describe, expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, mount, opacity } from '../../../support/page.js';
import { DRAWERS, listenTo, rectOf, soon } from '../../../support/scroll.js';

isolateFeature('page-end', {
  alsoUses: [
    'compositor',
    'pin',
    'timed',
    'stagger',
    'progress-hooks',
    'container-animation',
    'selectors',
    'keyboard-focus',
    'warnings',
  ],
});

const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;
const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
const TIMED = { duration: 50, trigger: 'topCenter' } as const;

/** With a 200px box and the default footer, the box enters at 1200, the page ends at 1500, and `topCenter` is 1600. */
const Short = ({ above = 2000, footer = 100, children }: any) => (
  <div>
    <div id="above" style={{ height: above }} />
    {children}
    <div id="footer" style={{ height: footer }} />
  </div>
);

const toEnd = () => scrollTo(100_000);
const setFooter = (height: number) => (byId('footer').style.height = `${height}px`);

describe('a last keyframe of "own" that is out of reach', () => {
  test.each(DRAWERS)('finishes at the end of the page, drawn by %s', async (_, { SparkScroll }) => {
    await mount(
      <Short>
        <SparkScroll.div id="box" style={BOX} timeline={RISE} />
      </Short>,
    );
    await scrollTo(1350);
    expect(opacity()).toBeCloseTo(0.5, 2);
    await toEnd();
    await soon(() => expect([opacity(), matrixOf(byId('box')).f]).toEqual([1, 0]));
  });

  test('goes by the end that the page has without our transforms', async () => {
    const timeline = { topBottom: { opacity: 0, y: 150 }, topCenter: 'own' } as const;
    await mount(
      <Short footer={0}>
        <SparkScroll.div id="box" style={BOX} timeline={timeline} />
      </Short>,
    );
    byId('above').style.height = '2100px';
    await frames(3);
    await scrollTo(1400);
    expect(opacity()).toBeCloseTo(0.5, 2);
  });

  test('is finished on a page that cannot scroll', async () => {
    await mount(
      <Short above={450}>
        <SparkScroll.div id="box" style={BOX} timeline={RISE} />
      </Short>,
    );
    expect(opacity()).toBe(1);
  });

  test('follows the end as the page shrinks and grows', async () => {
    await mount(
      <Short footer={3000}>
        <SparkScroll.div id="box" style={BOX} timeline={RISE} />
      </Short>,
    );
    await scrollTo(1350);
    expect(opacity()).toBeCloseTo(0.375, 2);
    setFooter(100);
    await soon(() => expect(opacity()).toBeCloseTo(0.5, 2));
    setFooter(3000);
    await soon(() => expect(opacity()).toBeCloseTo(0.375, 2));
  });

  test('ends each word of a text, and the ratio of its host', async () => {
    const callback = vi.fn();
    await mount(
      <Short>
        <SparkText.p id="box" timeline={{ ...RISE, stagger: '30%' }} callback={callback}>
          One two three
        </SparkText.p>
      </Short>,
    );
    await toEnd();
    await soon(() =>
      expect([...document.querySelectorAll('[data-spark-piece]')].map(opacityOf)).toEqual([1, 1, 1]),
    );
    expect(callback.mock.lastCall![0]).toBe(1);
  });

  test('finishes at the end of a panel, sideways too', async () => {
    await mount(
      <div id="panel" style={{ display: 'flex', width: 600, overflow: 'auto' }}>
        <div style={{ flex: '0 0 1000px' }} />
        <SparkScroll.div
          id="box"
          style={{ flex: '0 0 100px', height: 50 }}
          timeline={RISE}
          spark={{ axis: 'x', container: 'nearest' }}
        />
      </div>,
    );
    byId('panel').scrollLeft = 450;
    await soon(() => expect(opacity()).toBeCloseTo(0.5, 2));
  });

  test('stays with clamp: false, as any other keyframe does, which alone is warned of', async () => {
    const warnings = listenTo('warn');
    await mount(
      <Short>
        <div style={{ display: 'flex', ...BOX }}>
          <SparkScroll.div id="fitted" timeline={RISE} />
          <SparkScroll.div id="box" timeline={RISE} spark={{ clamp: false }} />
          <SparkScroll.div id="other" timeline={{ topBottom: { opacity: 0 }, topCenter: { opacity: 1 } }} />
        </div>
      </Short>,
    );
    await toEnd();
    expect(opacity()).toBeCloseTo(0.75, 2);
    expect(opacity('other')).toBeCloseTo(0.75, 2);
    expect(warnings(/clamp/)).toEqual(DEVELOPMENT ? [expect.stringContaining('#other')] : []);
  });
});

describe('a trigger that is out of reach', () => {
  test.each([
    ['a trigger', IN, TIMED],
    ['a pair', IN, { duration: 50, trigger: ['topCenter', 'bottomTop'] }],
    ['a first key', { topCenter: { opacity: 0 }, topTop: { opacity: 1 } }, { duration: 50 }],
  ])('plays at the end of the page, and back on leaving it: %s', async (_, timeline: any, spark: any) => {
    await mount(
      <Short>
        <SparkScroll.div id="box" style={BOX} timeline={timeline} spark={spark} />
      </Short>,
    );
    await scrollTo(1490);
    await frames(6);
    expect(opacity()).toBe(0);
    await toEnd();
    await until(() => opacity() === 1, 120);
    await scrollTo(1400);
    await until(() => opacity() === 0, 120);
  });

  test('plays when the page shrinks under a trigger that is far from the position', async () => {
    const others = Array.from({ length: 60 }, (_, key) => <SparkScroll.div key={key} timeline={RISE} />);
    await mount(
      <>
        {others}
        <Short above={600} footer={3000}>
          <SparkScroll.div
            id="box"
            style={{ height: 50 }}
            timeline={IN}
            spark={{ duration: 50, trigger: 'topTop' }}
          />
        </Short>
      </>,
    );
    await frames(15);
    expect(opacity()).toBe(0);
    // No record in the DOM tells of this, so nothing but the new end has the box measured.
    byId('footer').animate({ height: '10px' }, { duration: 0, fill: 'forwards' });
    await until(() => opacity() === 1, 120);
  });

  test('does not play out of view, nor with clamp: false', async () => {
    await mount(
      <>
        <SparkScroll.div id="gone" style={BOX} timeline={IN} spark={{ duration: 50, trigger: 9000 }} />
        <Short>
          <SparkScroll.div id="plays" timeline={IN} spark={TIMED} />
          <SparkScroll.div id="box" style={BOX} timeline={IN} spark={{ ...TIMED, clamp: false }} />
        </Short>
      </>,
    );
    await toEnd();
    await until(() => opacity('plays') === 1, 120);
    expect([opacity('gone'), opacity()]).toEqual([0, 0]);
  });

  test('does not play an exit of text, but opens a cover', async () => {
    const out = { from: 'own', to: { opacity: 0 } } as const;
    const spark = { duration: 50, trigger: 'topTop' } as const;
    await mount(
      <Short above={200}>
        <SparkScroll.h1 id="box" timeline={out} spark={spark}>
          Welcome
        </SparkScroll.h1>
        <SparkScroll.div id="cover" style={BOX} timeline={out} spark={spark} />
      </Short>,
    );
    await until(() => opacity('cover') === 0, 120);
    expect(opacity()).toBe(1);
  });

  test('plays in a dialog, which scrolling the page does not move', async () => {
    await mount(
      <Short>
        <div role="dialog" style={{ position: 'fixed', bottom: 0 }}>
          <SparkScroll.div id="box" style={BOX} timeline={IN} spark={TIMED} />
          <SparkScroll.div id="scrubbed" style={{ height: 50 }} timeline={RISE} />
        </div>
      </Short>,
    );
    await until(() => opacity() === 1, 120);
    expect(opacity('scrubbed')).toBe(1);
  });
});

describe('cards that a row carries', () => {
  const gallery = (key: string) => (
    <Short footer={3000}>
      <SparkPin slide>
        {[0, 1, 2, 3, 4].map((index) => (
          <SparkScroll.a
            key={index}
            id={`card${index}`}
            href="#none"
            style={{ width: 300, height: 300 }}
            timeline={{ startEnd: { opacity: 0 }, [key]: 'own' }}
            spark={{ axis: 'x' }}
          />
        ))}
      </SparkPin>
    </Short>
  );

  test('finish by the time that the row stops', async () => {
    await mount(gallery('centerCenter'));
    await scrollTo(2350);
    await soon(() => expect(opacity('card4')).toBeCloseTo(0.5, 1));
    await scrollTo(2500);
    await soon(() => expect([opacity('card3'), opacity('card4')]).toEqual([1, 1]));
  });

  test.each([
    ['scrollIntoView()', (card: HTMLElement) => card.scrollIntoView({ block: 'nearest' })],
    [
      'Tab',
      (card: HTMLElement) => {
        window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Tab' }));
        card.focus();
        card.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
      },
    ],
  ])('are scrolled to where they have entered, by %s', async (_, goTo) => {
    await mount(gallery('endEnd'));
    await scrollTo(1550);
    expect([opacity('card2'), rectOf('card2').right]).toEqual([0, 900]);
    goTo(byId('card2'));
    await until(() => opacity('card2') === 1, 120);
    expect(rectOf('card2').top).toBeCloseTo(0, 0);
  });
});

describe('a pin that the page ends before', () => {
  const cards = (count: number, width: number) =>
    Array.from({ length: count }, (_, index) => (
      <div key={index} id={`card${index}`} style={{ width, height: 300 }} />
    ));

  test('slides its last card into view, and goes on holding', async () => {
    await mount(
      <Short footer={120}>
        <SparkPin slide>{cards(6, 480)}</SparkPin>
      </Short>,
    );
    await scrollTo(2750);
    await soon(() =>
      expect([rectOf('card0').left, rectOf('card0').top]).toEqual([expect.closeTo(-940, 0), 0]),
    );
    await toEnd();
    await soon(() =>
      expect([rectOf('card5').right, rectOf('card5').top]).toEqual([expect.closeTo(1000, 0), 0]),
    );
  });

  test('slides before it holds, if it never gets to hold', async () => {
    await mount(
      <Short footer={0}>
        <SparkPin slide>{cards(3, 400)}</SparkPin>
      </Short>,
    );
    await scrollTo(1600);
    await soon(() => expect(rectOf('card0').left).toBeCloseTo(-100, 0));
    await toEnd();
    await soon(() => expect(rectOf('card2').right).toBeCloseTo(1000, 0));
  });

  test('goes by the end that the page has once the masked words below it have risen', async () => {
    const timeline = { topBottom: { y: '100%' }, topCenter: 'own' } as const;
    await mount(
      <Short footer={0}>
        <SparkPin slide>{cards(6, 480)}</SparkPin>
        <SparkText.h2 mask style={{ margin: 0, font: '32px/100px sans-serif' }} timeline={timeline}>
          Last words
        </SparkText.h2>
      </Short>,
    );
    await frames(3);
    await scrollTo(2740);
    await soon(() => expect(Math.abs(rectOf('card0').left + 940)).toBeLessThan(8));
  });

  test('can be scrolled sideways while the page cannot scroll at all', async () => {
    await mount(
      <Short above={50} footer={0}>
        <SparkPin id="frame" slide top={30}>
          {cards(3, 400)}
        </SparkPin>
      </Short>,
    );
    await soon(() => expect(getComputedStyle(byId('frame')).overflowX).toBe('auto'));
    await soon(() => expect([rectOf('card0').left, rectOf('card0').top]).toEqual([0, 50]));
    byId('frame').scrollLeft = 1000;
    await frames();
    expect(rectOf('card2').right).toBeCloseTo(1000, 0);

    setFooter(3000);
    await soon(() =>
      expect([getComputedStyle(byId('frame')).overflowX, rectOf('card0').left]).toEqual(['clip', 0]),
    );
    await scrollTo(120);
    await soon(() =>
      expect([rectOf('card0').left, rectOf('card0').top]).toEqual([expect.closeTo(-100, 0), 30]),
    );
  });

  test('ends from → to, for a component and for a hook, until the page grows', async () => {
    function Figure() {
      const ratio = useScrollValue((state) => state.ratio);
      return (
        <SparkScroll.div
          id="box"
          title={`${ratio}`}
          style={BOX}
          timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }}
        />
      );
    }
    await mount(
      <Short>
        <SparkPin length={1000}>
          <Figure />
        </SparkPin>
      </Short>,
    );
    await scrollTo(2250);
    expect(opacity()).toBeCloseTo(0.5, 2);
    await toEnd();
    await soon(() => expect([opacity(), byId('box').title]).toEqual([1, '1']));
    setFooter(3000);
    await soon(() => expect(opacity()).toBeCloseTo(0.5, 2));
  });
});
