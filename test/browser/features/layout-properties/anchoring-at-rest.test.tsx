import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { css, rectOf } from '../../../support/scroll.js';

isolateFeature('layout-properties');

describe.runIf(CSS.supports('overflow-anchor', 'auto'))('300px that load above the viewport', () => {
  test.each([
    [
      'a sticky header has shrunk',
      { position: 'sticky', top: 0 },
      { 0: { height: 90 }, 200: { height: 50 } },
    ],
    ['a banner has closed', {}, { 0: { height: 90 }, 200: { height: 0 } }],
    ['a margin has yet to grow', { height: 50 }, { 3500: { marginBottom: 0 }, 4000: { marginBottom: 90 } }],
  ] as const)('move nothing when %s', async (_, style, timeline) => {
    css('html { overflow-anchor: auto }');
    await mount(
      <div>
        <SparkScroll style={style} timeline={timeline} />
        <Page>
          <p id="text" style={{ height: 1000, margin: 0 }}>
            text
          </p>
        </Page>
      </div>,
    );
    await scrollTo(100);
    await scrollTo(2200);
    await comesToRest();
    const { top } = rectOf('text');
    byId('above').style.height = '2300px';
    await frames(3);
    expect(rectOf('text').top).toBe(top);
  });
});
