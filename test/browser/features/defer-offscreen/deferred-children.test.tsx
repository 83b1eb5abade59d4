import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo } from '../../../support/frames.js';
import { mount } from '../../../support/page.js';
import { rectOf, RISE } from '../../../support/scroll.js';

isolateFeature('defer-offscreen');

const badge = <b id="badge" style={{ position: 'absolute', top: 10, height: 20 }} />;

describe.each([500, 501])('among %i cards', (count) => {
  test.each([
    ['child', badge],
    ['grandchild', <div>{badge}</div>],
  ])('the absolute %s of a far card is in its card', async (_, content) => {
    await mount(
      <div style={{ paddingBottom: 800 }}>
        {Array.from({ length: count }, (_, index) => (
          <SparkScroll key={index} id={`card${index}`} style={{ height: 100 }} timeline={RISE}>
            {index === 250 && content}
          </SparkScroll>
        ))}
      </div>,
    );
    for (const position of [0, 50_000, 24_400, 0]) {
      await scrollTo(position);
      expect(rectOf('badge').top - rectOf('card250').top, `at ${position}`).toBeCloseTo(10, 1);
    }
  });
});
