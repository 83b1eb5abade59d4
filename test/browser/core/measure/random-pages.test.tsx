// The oracle is a twin page with no animation: at a key's position, the two edges that the key names meet.
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { createRef } from 'react';
import { createSpark } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, frames } from '../../../support/frames.js';
import { watched } from '../../../support/page.js';
import { rectOf } from '../../../support/scroll.js';

const EDGES = { top: 0, center: 0.5, bottom: 1 };
const PANEL_HEIGHT = 500;
const { SparkScroll: Moved } = createSpark({ setup: { debug: false } });

/** Some browsers give a zoomed element's rectangle in its own units, which the oracle could not compare. */
function rectanglesShowZoom() {
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = 'zoom: 2; height: 10px';
  const { height } = probe.getBoundingClientRect();
  probe.remove();
  return height === 20;
}

const between = (min: number, max: number) => fc.integer({ min, max });
const factor = fc.constantFrom(0.5, 0.8, 1.25);
const styles = [
  between(-200, 200).map((y) => ({ transform: `translateY(${y}px)` })),
  between(-50, 50).map((y) => ({ translate: `0 ${y}%` })),
  factor.map((by) => ({ transform: `scale(${by})` })),
  factor.map((by) => ({ scale: `${by}`, transformOrigin: '0 0' })),
  between(1, 30).map((width) => ({ border: `${width}px solid` })),
  between(-40, 90).map((margin) => ({ marginTop: margin })),
  between(-40, 90).map((top) => ({ position: 'relative', top, padding: 7 })),
  ...(rectanglesShowZoom() ? [factor.map((zoom) => ({ zoom }))] : []),
];
const styled = fc.record({ kind: fc.constant('styled'), style: fc.oneof(...styles), gap: between(0, 150) });
const special = fc.record({ kind: fc.constantFrom('sticky', 'moved', 'panel'), gap: between(0, 150) });
const randomPage = fc.record({
  /** The wrappers round the scroller, or null where the document is the scroller. */
  outside: fc.option(fc.array(styled, { maxLength: 2 }), { freq: 2 }),
  inside: fc.array(fc.oneof(styled, styled, special), { minLength: 1, maxLength: 4 }),
  border: fc.constantFrom(0, 12),
  height: between(10, 900),
  mountedAt: between(0, 5000),
  edge: fc.constantFrom(...Object.keys(EDGES)),
  meets: fc.constantFrom('Top', 'Center', 'Bottom'),
});

function wrap(layers: any[], leaf: any, isTwin: boolean) {
  return layers.reduceRight((child, { kind, style, gap }) => {
    const content = (
      <>
        <div style={{ height: gap }} />
        {child}
      </>
    );
    if (kind === 'panel') return <div style={{ height: 200, overflow: 'auto' }}>{content}</div>;
    if (kind === 'styled' || isTwin) return <div style={style}>{content}</div>;
    if (kind === 'sticky') return <div style={{ position: 'sticky', top: 10 }}>{content}</div>;
    return <Moved timeline={{ 0: { y: 120, scale: 0.7 }, 5000: { y: -90, scale: 0.9 } }}>{content}</Moved>;
  }, leaf);
}

function layOut({ outside, inside, border }: any, leaf: any, isTwin: boolean, scroller?: any) {
  const content = <div style={{ padding: '2500px 0 0', height: 6000 }}>{wrap(inside, leaf, isTwin)}</div>;
  if (!outside) return content;
  const style = { height: PANEL_HEIGHT, border: `${border}px solid`, scrollbarWidth: 'none' } as const;
  const panel = (
    <div id="scroller" ref={scroller} style={{ ...style, position: 'relative', overflow: 'auto' }}>
      <div id="viewport" style={{ position: 'absolute', inset: 0 }} />
      {content}
    </div>
  );
  return <div style={{ height: 6000 }}>{wrap(outside, panel, isTwin)}</div>;
}

/** Mounts the element in a page that is already scrolled, and returns the position that its animator is given. */
async function positionOfKey(page: any) {
  let position = NaN;
  const actor = {
    keyframe: (at: number) => (position = at),
    moveKeyframe: (_: number, to: number) => (position = to),
    removeAllKeyframes() {},
  };
  const animator = { instance: () => ({ addActor: () => actor, update() {} }) };
  const { SparkScroll, errors } = watched({ animator, setup: { debug: false } });
  const container = page.outside ? createRef() : undefined;
  const style = { height: page.height };
  const { rerender } = render(layOut(page, <div style={style} />, false, container));
  window.scrollTo(0, page.mountedAt);
  byId('scroller')?.scrollTo(0, page.mountedAt);
  const timeline = { [page.edge + page.meets]: { value: 1 } };
  rerender(
    layOut(page, <SparkScroll style={style} spark={{ container }} timeline={timeline} />, false, container),
  );
  await frames(1);
  cleanup();
  expect(errors).toEqual([]);
  return position;
}

/** How far apart, on screen, the key's two edges are on the twin page at `position`. */
function gapOnTwin(page: any, position: number) {
  render(layOut(page, <div id="box" style={{ height: page.height }} />, true));
  window.scrollTo(0, 0);
  const viewport = page.outside ? rectOf('viewport') : { top: 0, height: innerHeight };
  const scale = page.outside ? viewport.height / PANEL_HEIGHT : 1;
  const scroller = byId('scroller') ?? document.documentElement;
  scroller.scrollTop = position;
  // A scroll offset is rounded to whole pixels.
  const rounding = (scroller.scrollTop - position) * scale;
  const { top, height } = rectOf();
  cleanup();
  return (
    top +
    height * EDGES[page.edge] +
    rounding -
    viewport.top -
    viewport.height * EDGES[page.meets.toLowerCase()]
  );
}

test('on random pages, the edges of a key meet at its position', async () => {
  await fc.assert(
    fc.asyncProperty(randomPage, async (page) => {
      expect(Math.abs(gapOnTwin(page, await positionOfKey(page)))).toBeLessThanOrEqual(1);
    }),
    { seed: 20261221, numRuns: 150 },
  );
}, 120_000);
