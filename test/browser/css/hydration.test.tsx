import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react/css';
import { expect, onTestFinished, test, vi } from 'vitest';
import { byId, scrollTo, until } from '../../support/frames.js';
import { BOX, FADE, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, HOISTS, settled } from './support.js';

collectReasons();

test('the HTML of renderToString hydrates without a warning, and no sheet is added twice', async () => {
  const error = vi.spyOn(console, 'error');
  const onRecoverableError = vi.fn();
  const ui = (
    <StrictMode>
      <Page>
        <SparkProxy proxyId="stage">
          <SparkScroll id="box" style={BOX} proxy="stage" timeline={FADE} />
        </SparkProxy>
        <SparkPin length={500}>
          <SparkScroll id="pinned" style={BOX} timeline={{ from: { opacity: 0 }, to: { opacity: 1 } }} />
        </SparkPin>
      </Page>
    </StrictMode>
  );
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = renderToString(ui);
  const element = byId('box');
  const root = hydrateRoot(holder, ui, { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    holder.remove();
  });
  await until(() => Object.keys(element).some((name) => name.startsWith('__react')));
  await settled();

  await scrollTo(1600);
  expect([opacity(), byEngine()]).toEqual([expect.closeTo(0.5, 2), !COMPILES]);
  await scrollTo(2300);
  expect(opacity('pinned')).toBeCloseTo(0.2, 2);
  expect(byId('box')).toBe(element);
  expect([error.mock.calls, onRecoverableError.mock.calls]).toEqual([[], []]);

  const rules = [...document.querySelectorAll('style[data-precedence]')]
    .map((style) => style.textContent)
    .join('');
  expect(rules.match(/@property --spark-pin-top/g) ?? []).toHaveLength(HOISTS ? 1 : 0);
});
