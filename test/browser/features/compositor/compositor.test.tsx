import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { createRef } from 'react';
import { createSpark, SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, opacityOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('compositor', { alsoUses: ['smooth'] });

const Scripted = createSpark({ compositor: false }).SparkScroll;
const natives = (id = 'box') => byId(id).getAnimations().length;

describe.runIf('ScrollTimeline' in window)('the compositor path', () => {
  test('is taken near the range only', async () => {
    await mount(
      <Page>
        <SparkScroll id="box" timeline={FADE} />
        <Scripted id="script" timeline={FADE} />
      </Page>,
    );
    const counts = [natives()];
    for (const position of [900, 1600, 4000, 1600]) {
      await scrollTo(position);
      counts.push(natives());
    }
    expect(counts).toEqual([0, 1, 1, 0, 1]);
    expect([opacity(), natives('script')]).toEqual([expect.closeTo(0.5), 0]);
  });

  test('is taken at the first scroll, also by what is yet to enter its range, and is kept back at the start', async () => {
    await mount(
      <Page at={400}>
        <SparkScroll id="box" style={{ height: 500 }} timeline={FADE} />
        <SparkScroll id="next" style={BOX} timeline={FADE} />
      </Page>,
    );
    expect(opacity()).toBeCloseTo(0.5);
    const counts = [[natives(), natives('next')]];
    for (const position of [8, 0]) {
      await scrollTo(position);
      counts.push([natives(), natives('next')]);
    }
    expect(counts).toEqual([
      [0, 0],
      [1, 1],
      [1, 1],
    ]);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('has a cap, beyond which script draws', async () => {
    await mount(
      <Page>
        {Array.from({ length: 400 }, (_, index) => (
          <SparkScroll key={index} className="card" timeline={FADE} />
        ))}
      </Page>,
    );
    await scrollTo(1600);
    expect(document.getAnimations().length).toBeGreaterThan(20);
    expect(document.getAnimations().length).toBeLessThanOrEqual(100);
    for (const card of document.querySelectorAll('.card')) expect(opacityOf(card)).toBeCloseTo(0.5);
  });

  test.each([{ once: true }, { smooth: 10 }, { disabled: true }])('is not taken with %o', async (spark) => {
    await mount(
      <Page>
        <SparkScroll id="box" timeline={FADE} spark={spark} />
      </Page>,
    );
    await scrollTo(1600);
    expect(natives()).toBe(0);
  });

  test('follows a container', async () => {
    const container = createRef<HTMLDivElement>();
    await mount(
      <div ref={container} style={{ height: 800, overflow: 'auto' }}>
        <Page>
          <SparkScroll id="box" timeline={FADE} spark={{ container }} />
        </Page>
      </div>,
    );
    await scrollTo(1400, container.current!);
    await scrollTo(1600, container.current!);
    expect([natives(), opacity()]).toEqual([1, expect.closeTo(0.5)]);
  });

  test.each(['the scroller', 'the element'])('draws the right value with a zoom on %s', async (zoomed) => {
    const container = createRef<HTMLDivElement>();
    const [outer, inner] = zoomed === 'the scroller' ? [1.25, 1] : [1, 1.25];
    await mount(
      <div ref={container} style={{ height: 400, overflow: 'auto', zoom: outer }}>
        <Page>
          <SparkScroll
            id="box"
            style={{ zoom: inner }}
            timeline={{ 1200: { opacity: 0 }, 2000: { opacity: 1 } }}
            spark={{ container }}
          />
        </Page>
      </div>,
    );
    await scrollTo(1600, container.current!);
    expect(opacity()).toBeCloseTo(0.5);
  });

  test('agrees with script on random timelines, after a jump, a resize and a change of timeline', async () => {
    const number = (min: number, max: number) =>
      fc.integer({ min: min * 20, max: max * 20 }).map((value) => value / 20);
    const frame = fc.record(
      {
        opacity: number(0, 1),
        x: number(-300, 300),
        y: number(-99, 99),
        rotate: number(-360, 360),
        scale: number(0.5, 2),
        ease: fc.constantFrom(
          'linear',
          'easeOutBack',
          'power2.inOut',
          'easeOutBounce',
          'steps(4)',
          'elastic',
          'ease-in',
        ),
      },
      { requiredKeys: [] },
    );
    const key = fc.constantFrom(
      'topBottom',
      'topCenter',
      'centerCenter',
      'topTop-133',
      'topTop',
      '1600',
      '35%',
    );
    const timeline = fc.dictionary(key, frame, { minKeys: 2, noNullPrototype: true });
    const position = fc.integer({ min: 1100, max: 2200 });
    let compared = 0;

    await fc.assert(
      fc.asyncProperty(timeline, timeline, position, position, async (first, second, here, there) => {
        cleanup();
        const style = { ...BOX, width: 200, position: 'absolute' } as const;
        const ui = (timeline: any, at?: number) => (
          <Page at={at} style={{ overflow: 'clip' }}>
            <SparkScroll id="box" style={style} timeline={timeline} />
            <Scripted id="script" style={style} timeline={timeline} />
          </Page>
        );
        const compare = async () => {
          await frames();
          const [native, script] = ['box', 'script'].map((id) => byId(id).getBoundingClientRect());
          for (const side of ['left', 'top', 'right', 'bottom'] as const)
            expect(Math.abs(native![side] - script![side])).toBeLessThan(0.5);
          expect(Math.abs(opacity() - opacity('script'))).toBeLessThan(0.005);
          compared += +!!natives();
        };
        const { rerender } = await mount(ui(first));
        for (const change of [
          () => window.scrollTo(0, here),
          () => (rerender(ui(first, 2070)), window.dispatchEvent(new Event('resize'))),
          () => window.scrollTo(0, there),
          () => rerender(ui(second, 2070)),
        ]) {
          change();
          await compare();
        }
      }),
      { seed: 4, numRuns: 25 },
    );
    expect(compared).toBeGreaterThan(40);
  }, 120_000);
});
