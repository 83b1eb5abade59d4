// Real pointer input, which only Chromium's provider can send.
import { afterEach, describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { pointAt, pointAway } from '../../../support/pointer.js';
import { css, DRAWERS, placeOf, px, RISE, soon } from '../../../support/scroll.js';

isolateFeature('hover', { alsoUses: ['compositor'] });

afterEach(pointAway);

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test('hover styles work after a reveal', async () => {
    css('#box:hover { transform: scale(1.1); opacity: .5 }');
    await mount(
      <Page>
        <SparkScroll id="box" style={{ ...BOX, width: 400, marginLeft: 100 }} timeline={RISE} />
      </Page>,
    );
    await scrollTo(1400);
    await scrollTo(1900);
    await pointAt('box');
    await soon(() => expect([opacity(), placeOf()]).toEqual([0.5, px(80, 1990, 440, 220)]));
    await pointAway();
    await soon(() => expect([opacity(), placeOf()]).toEqual([1, px(100, 2000, 400, 200)]));
  });
});
