import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { SparkScroll, SparkText, useScrollProgress } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { driveClock } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { frames } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { BOX, FADE, mount, Page } from '../../../support/page.js';
import { listenTo } from '../../../support/scroll.js';

isolateFeature('name-warnings', { alsoUses: ['timed', 'selectors', 'progress-hooks'] });

describe.runIf(DEVELOPMENT)('a media query', () => {
  test.each([
    ['min-width: 800px', 1],
    ['(min-width: 800)', 1],
    ['print, max-width: 800px', 1],
    ['(min-width: 800px)', 0],
    ['(min-width: 0) and (width < 5em)', 0],
    ['not all', 0],
    ['not all and (hover: hover)', 0],
  ])('%s gets %d warning, as a block and as an option', async (query, count) => {
    const warnings = listenTo('warn');
    await mount(
      <Page>
        <SparkScroll style={BOX} timeline={{ [`@media ${query}`]: FADE }} />
        <SparkScroll style={BOX} timeline={FADE} spark={{ media: query }} />
      </Page>,
    );
    const expected = [`"@media ${query}": is no valid`, `"spark.media": "${query}" is no valid`];
    expect(warnings()).toEqual(count ? expected.map((text) => expect.stringContaining(text)) : []);
  });
});

describe.runIf(DEVELOPMENT)('an #id that never exists', () => {
  const KEYS = { '#part topBottom': { x: 0 }, '#part topTop': { x: 9 } };
  const Hook = () => void useScrollProgress({ timeline: KEYS });

  test.each([
    ['a key', <SparkScroll timeline={KEYS} />],
    ['a trigger', <SparkScroll timeline={FADE} spark={{ duration: 100, trigger: '#part topTop' }} />],
    [
      'a range',
      <SparkScroll timeline={{ from: { x: 0 }, to: { x: 9 } }} spark={{ range: [0, '#part topTop'] }} />,
    ],
    ['a selector', <SparkScroll timeline={{ '& p': KEYS }} children={[<p key={1} />, <p key={2} />]} />],
    ['a hook', <Hook />],
  ])('is warned of once, in %s', (_, ui) => {
    const [warnings, pass] = [listenTo('warn'), driveClock()];
    render(<Page>{ui}</Page>);
    pass(900);
    expect(warnings(/#part/)).toEqual([]);
    pass(3000);
    expect(warnings(/#part/)).toEqual([expect.stringContaining('"#part": no element has this id')]);
  });

  test('one that comes a little later, and goes again, is not', async () => {
    const [warnings, pass] = [listenTo('warn'), driveClock()];
    const ui = (hasPart: boolean) => (
      <Page>
        <SparkScroll timeline={KEYS} />
        {hasPart && <p id="part" style={BOX} />}
      </Page>
    );
    const { rerender } = render(ui(false));
    for (const hasPart of [true, false]) {
      pass(500);
      rerender(ui(hasPart));
      await Promise.resolve();
    }
    pass(3000);
    expect(warnings()).toEqual([]);
  });
});

describe.runIf(DEVELOPMENT)('autoplay in server HTML', () => {
  const ENTER = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
  const spark = { autoplay: true, duration: 100 };

  test.each([
    ['an entrance', <SparkScroll style={BOX} timeline={ENTER} spark={spark} />, 1],
    ['that of a selector', <SparkScroll timeline={{ '& p': ENTER }} spark={spark} children={<p>a</p>} />, 1],
    ['that of a text', <SparkText timeline={ENTER} spark={spark} children="a b" />, 1],
    [
      'one that starts as it was served',
      <SparkScroll style={BOX} timeline={{ from: { x: 0 }, to: { x: 9 } }} spark={spark} />,
      0,
    ],
    [
      'one that CSS hides',
      <SparkScroll
        style={{ ...BOX, opacity: 0 }}
        timeline={{ ...ENTER, to: { opacity: 1, y: 0 } }}
        spark={spark}
      />,
      0,
    ],
    ['one out of view', <Page children={<SparkScroll style={BOX} timeline={ENTER} spark={spark} />} />, 0],
  ])('%s', async (_, ui, count) => {
    const warnings = listenTo('warn');
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(ui);
    render(ui, { container, hydrate: true, reactStrictMode: true });
    await frames();
    expect(warnings(/spark\.autoplay.*spark-scroll-react\/css/)).toHaveLength(count);
  });

  test('an entrance that the browser renders gets no warning', async () => {
    const warnings = listenTo('warn');
    await mount(<SparkScroll style={BOX} timeline={ENTER} spark={spark} />);
    expect(warnings()).toEqual([]);
  });
});
