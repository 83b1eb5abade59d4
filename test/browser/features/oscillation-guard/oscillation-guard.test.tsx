import { SparkScroll } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, scrollTo } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { mount, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { css, listenTo } from '../../../support/scroll.js';

isolateFeature('oscillation-guard', { alsoUses: ['class-actions'] });

const log: string[] = [];
const HANDLERS = { onDown: () => log.push('down'), onUp: () => log.push('up') };
const ACTIONS = { ...HANDLERS, 'downAddClass,upRemoveClass': 'seen' };

const page = (timeline: any) => (
  <Page>
    <SparkScroll id="box" className="card" timeline={timeline} />
  </Page>
);

test.each([
  ['taller', 'height: 400px'],
  ['lower', 'margin-top: 100px'],
])(
  'an action that moves its own key by making the element %s comes to rest, with a warning',
  async (_, rule) => {
    log.length = 0;
    const warnings = listenTo('warn');
    css(`.card { height: 200px } .card.seen { ${rule} }`);
    await mount(page({ centerCenter: ACTIONS }));
    await scrollTo(1750);
    expect(await comesToRest()).toBe(true);
    expect(warnings(/centerCenter/)).toHaveLength(DEVELOPMENT ? 1 : 0);

    await scrollTo(1900);
    expect(byId('box').className).toBe('card seen');
    await scrollTo(1600);
    expect(byId('box').className).toBe('card');
    expect(log).toEqual(log.map((_, index) => (index % 2 ? 'up' : 'down')));
  },
);
