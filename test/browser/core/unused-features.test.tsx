import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { featureNamed } from '../../support/features.js';
import { scrollTo } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { resize } from '../../support/scroll.js';

const OPTIONAL = [
  'class-actions',
  'defer-offscreen',
  'hold-still',
  'layout-properties',
  'page-end',
  'pin',
  'reduced-motion',
  'scripted-panels',
  'selectors',
  'smooth',
  'snap',
  'stagger',
  'stepped',
  'timed',
];

// One test, since a feature that the page's engine has created stays created.
test('a plain fade creates no optional feature, and each is created when it is first used', async () => {
  const spies = OPTIONAL.map((name) => vi.spyOn(featureNamed(name), 'create'));
  const created = () => OPTIONAL.filter((_, index) => spies[index].mock.calls.length > 0);

  const fade = await mount(
    <Page>
      <SparkScroll id="box" style={BOX} timeline={FADE} />
    </Page>,
  );
  await scrollTo(1600);
  await resize();
  expect(opacity()).toBeCloseTo(0.5);
  fade.unmount();
  expect(created()).toEqual([]);

  await mount(
    <Page>
      <SparkScroll timeline={{ topCenter: { downAddClass: 'seen' } }} />
      <SparkScroll timeline={{ topBottom: { height: 0 }, topTop: { height: 100 } }} />
      <SparkScroll timeline={{ '& p': FADE }} spark={{ duration: 100, stagger: 50 }}>
        <p />
      </SparkScroll>
      <SparkScroll timeline={FADE} spark={{ duration: 100, stepped: true }} />
      <SparkScroll timeline={FADE} spark={{ smooth: 100, snap: true }} />
      <SparkScroll
        timeline={{ topBottom: { y: 20 }, topTop: { y: 0 } }}
        spark={{ reducedMotion: 'always' }}
      />
      <SparkPin>
        <p />
      </SparkPin>
      {Array.from({ length: 500 }, (_, index) => (
        <SparkScroll key={index} timeline={FADE} />
      ))}
    </Page>,
  );
  expect(created()).toEqual(OPTIONAL);
});
