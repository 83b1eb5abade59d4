import { SparkScroll } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, matrixOf, scrollTo } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { resize } from '../../../support/scroll.js';
import { comesToRest } from '../../../support/work.js';
import { collectReasons, settled } from '../../css/support.js';

isolateFeature('css-entry');

collectReasons();

test('an element inside one that /css moves is measured without that movement', async () => {
  await mount(
    <Page>
      <Css.SparkScroll id="mover" timeline={{ topBottom: { y: 400 }, topTop: { y: 0 } }}>
        <SparkScroll id="box" style={BOX} timeline={FADE} />
      </Css.SparkScroll>
    </Page>,
  );
  await settled();
  await scrollTo(1600);
  await resize();
  expect(await comesToRest()).toBe(true);
  expect([opacity(), matrixOf(byId('mover')).f]).toEqual([expect.closeTo(0.5, 2), expect.closeTo(200, 0)]);
});
