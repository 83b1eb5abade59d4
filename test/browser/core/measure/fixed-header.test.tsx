import { createSpark } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, scrollTo } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { soon } from '../../../support/scroll.js';

const { SparkScroll } = createSpark({
  formulas: { underHeader: (_, __, rect) => rect.top - byId('header').offsetHeight },
});

test.each([
  ['its text wraps anew', () => (byId('title').firstChild!.nodeValue = 'one two')],
  ['its text is replaced', () => (byId('title').textContent = 'one two')],
  ['a style inside it changes', () => (byId('title').style.height = '200px')],
])("a formula that reads a fixed header's height follows when %s", async (_, change) => {
  await mount(
    <Page>
      <header id="header" style={{ position: 'fixed', top: 0, width: 1, lineHeight: '100px' }}>
        <div id="title">one</div>
      </header>
      <SparkScroll id="box" style={BOX} timeline={{ 1400: { opacity: 0 }, underHeader: { opacity: 1 } }} />
    </Page>,
  );
  await scrollTo(1600);
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(opacity()).toBeCloseTo(0.4);
  change();
  await soon(() => expect(opacity()).toBeCloseTo(0.5));
});
