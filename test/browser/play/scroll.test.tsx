import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { createSpark, SparkScroll } from 'spark-scroll-react';
import * as effects from 'spark-scroll-react/effects';
import { animate, createStage, path } from 'spark-scroll-react/play';
import { describe, expect, it, vi } from 'vitest';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../support/frames.js';
import { add, css } from './page.js';

const Page = ({ children }) => (
  <StrictMode>
    <div style={{ height: 4000, paddingTop: 1000 }}>{children}</div>
  </StrictMode>
);
const size = { width: 100, height: 50 };

const calls = {
  scale: [2, 3],
  shift: [{ x: 40, opacity: 0.5 }],
  frame: ['#f00', 2],
  slideIn: ['tl'],
  slideOut: ['r'],
};

it.each(Object.keys(effects))('%s looks the same by scroll as by time', async (name) => {
  const effect = () => effects[name](...(calls[name] ?? []));
  const onError = vi.fn();
  const { SparkScroll } = createSpark({ onError, compositor: false });
  render(
    <Page>
      <SparkScroll id="scrolled" style={size} timeline={effect()} spark={{ range: [500, 1500] }} />
    </Page>,
  );
  const timed = add();
  const { seek } = animate(timed, { keyframes: effect(), duration: 1000, autoplay: false });
  // A colour that CSS has mixed is spelt in another way, so colours are compared as drawn.
  const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const look = (element) => {
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = css(element, 'backgroundColor');
    pen.fillRect(0, 0, 1, 1);
    return [
      ...pen.getImageData(0, 0, 1, 1).data,
      // At rest the scroll engine releases its styles, and `none` is the same matrix as one that moves nothing.
      matrixOf(element),
      ...['opacity', 'clipPath', 'boxShadow'].map((name) => css(element, name)),
    ].join(' | ');
  };
  const looks = new Set();
  for (const at of [0, 200, 600, 1000]) {
    await scrollTo(500 + at);
    seek(at);
    expect(look(byId('scrolled'))).toBe(look(timed));
    looks.add(look(timed));
  }
  expect(looks.size).toBe(4);
  expect(onError).not.toHaveBeenCalled();
});

it('follows a path that is rendered after the timeline is written', async () => {
  const { x, y, angle } = path('#trail');
  render(
    <Page>
      <SparkScroll id="car" style={size} timeline={{ 100: 0, 300: { x, y, rotate: angle } }} />
      <svg>
        <path id="trail" d="M10 20 h100 v100" />
      </svg>
    </Page>,
  );
  for (const [top, left, down, sine] of [
    [0, 10, 20, 0],
    [150, 60, 20, 0],
    [250, 110, 70, 1],
  ]) {
    await scrollTo(top);
    const { e, f, b } = matrixOf(byId('car'));
    expect([e, f, b]).toEqual([left, down, sine].map((value) => expect.closeTo(value, 1)));
  }
});

describe.each([
  ['itself', (stage) => stage],
  ['behind instance()', (stage) => ({ instance: () => stage })],
])('a stage as the animator, %s', (_, animatorOf) => {
  it('is scrubbed by scrolling', async () => {
    const stage = createStage();
    const { SparkScroll } = createSpark({ animator: animatorOf(stage) });
    render(
      <Page>
        <SparkScroll.canvas id="scene" width={101} height={1} timeline={{ topBottom: 0, bottomTop: 0 }} />
      </Page>,
    );
    const pen = (byId('scene') as HTMLCanvasElement).getContext('2d')!;
    stage
      .addActor({ context: pen, render: (pen, { x }) => pen.fillRect(+x, 0, 1, 1) })
      .keyframe(300, { x: 0 })
      .keyframe(800, { x: 100 });
    for (const [top, x] of [
      [400, 20],
      [700, 80],
      [350, 10],
      [2000, 100],
    ]) {
      await scrollTo(top);
      expect(
        [...pen.getImageData(0, 0, 101, 1).data].flatMap((ink, index) => (ink ? [index >> 2] : [])),
      ).toEqual([x]);
    }
  });

  it("draws the element's own timeline, through a change and a new measurement", async () => {
    const { SparkScroll, invalidate } = createSpark({ animator: animatorOf(createStage()) });
    const page = (timeline) => (
      <Page>
        <SparkScroll id="card" timeline={timeline} />
      </Page>
    );
    const { rerender } = render(
      page({ '-100': { x: 0, opacity: 0 }, 300: { x: 400, opacity: [1, 'easeInQuad'] } }),
    );
    await scrollTo(100);
    expect([matrixOf(byId('card')).e, opacityOf(byId('card'))]).toEqual([200, 0.25]);
    rerender(page({ 0: { y: 0 }, 200: { y: 50 } }));
    invalidate();
    await frames();
    expect([byId('card').style.transform, opacityOf(byId('card'))]).toEqual(['translateY(25px)', 1]);
  });
});

it('plays from onDown, on real frames', async () => {
  let animation;
  const onDown = (_, { element }) =>
    (animation = animate(element, { keyframes: effects.fadeOut(0.5), duration: 50 }));
  render(
    <Page>
      <SparkScroll id="card" timeline={{ 100: { onDown } }} />
    </Page>,
  );
  await scrollTo(200);
  expect([await animation.finished, opacityOf(byId('card'))]).toEqual([true, 0.5]);
});

it('a slide that is told its height moves the content below by scrolling', async () => {
  const timeline = effects.slideOut('t', { collapse: 50 });
  render(
    <Page>
      <SparkScroll.div style={size} timeline={timeline} spark={{ range: [500, 1500] }} />
      <div id="below" />
    </Page>,
  );
  const tops = [];
  for (const at of [500, 1000, 1500, 500]) {
    await scrollTo(at);
    tops.push(Math.round(byId('below').getBoundingClientRect().top + at));
  }
  expect(tops).toEqual([1050, 1025, 1000, 1050]);
});
