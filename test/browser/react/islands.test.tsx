import { render } from '@testing-library/react';
import { createSpark, SparkPin, SparkProxy, SparkScroll } from 'spark-scroll-react';
import * as compiled from 'spark-scroll-react/css';
import { describe, expect, test } from 'vitest';
import { byId, scrollTo } from '../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../support/page.js';

describe.each([
  ['the main entry', SparkPin],
  ['/css', compiled.SparkPin],
])('in a pin of %s, an element of another React root', (_, Pin) => {
  test.each([
    ['percent keys', { from: { opacity: 0 }, to: { opacity: 1 } }],
    ['formulas', { topTop: { opacity: 0 }, 'topTop+1000': { opacity: 1 } }],
  ])('follows the pin with its %s', async (_, timeline) => {
    await mount(
      <Page>
        <Pin length={1000}>
          <div id="island" style={{ paddingTop: 100 }} />
        </Pin>
      </Page>,
    );
    render(<SparkScroll id="box" style={BOX} timeline={timeline} />, { container: byId('island') });
    for (const held of [0, 250, 500, 1000]) {
      await scrollTo(2000 + held);
      expect(opacity()).toBeCloseTo(held / 1000);
    }
  });
});

test.each([
  ['SparkScroll', SparkScroll],
  ['SparkProxy', SparkProxy],
  ["an instance's SparkScroll", createSpark().SparkScroll],
  ['the SparkScroll of /css', compiled.SparkScroll],
])('%s owns its tags before they are used, as Astro asks', (_, component) => {
  for (const tag of ['div', 'h1', 'linearGradient']) {
    expect(Object.hasOwn(component, tag), tag).toBe(true);
    expect(tag in component, tag).toBe(true);
  }
  expect(Object.hasOwn(component, 'then')).toBe(false);
});
