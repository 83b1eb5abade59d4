import { describe, expect, onTestFinished, test } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';
import { BUILT_IN, RISE } from '../../../support/scroll.js';

const CENTRED = { ...BOX, width: 200, marginLeft: '50%', transform: 'translateX(-50%)' };
const WIDEN = { topBottom: { opacity: 0, width: 100 }, topCenter: { opacity: 1, width: 300 } };
const GROW = { topBottom: { scale: 0.8 }, topCenter: { scale: 1 } };
const LOOM = { topBottom: { scale: 0.8, opacity: 0 }, topCenter: { scale: 0.9, opacity: 1 } };

describe.each(BUILT_IN)('drawn by %s', (_, { SparkScroll }) => {
  const reveal = <SparkScroll id="box" style={BOX} timeline={RISE} />;

  test.each([
    ['a centred reveal', <SparkScroll id="box" style={CENTRED} timeline={RISE} />],
    ['opacity with width', <SparkScroll id="box" style={BOX} timeline={WIDEN} />],
    ['a scaled section around a reveal', <SparkScroll timeline={GROW}>{reveal}</SparkScroll>],
    ['a section that stays scaled around a reveal', <SparkScroll timeline={LOOM}>{reveal}</SparkScroll>],
  ])('%s asks for no frame after a class on an ancestor', async (_, content) => {
    onTestFinished(() => document.body.removeAttribute('class'));
    await mount(<Page>{content}</Page>);
    await scrollTo(1400);
    await scrollTo(1700);
    document.body.className = 'any';
    expect(await comesToRest()).toBe(true);
    expect(opacity()).toBe(1);

    await scrollTo(1100);
    byId('page').dataset.theme = 'dark';
    expect(await comesToRest()).toBe(true);
    expect(opacity()).toBe(0);
  });
});
