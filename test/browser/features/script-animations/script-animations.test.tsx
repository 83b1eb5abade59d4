import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, scrollTo, until } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('script-animations', { alsoUses: ['timed'] });

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;
const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;

describe('element.animate() by the page', () => {
  test.each([['none'], ['forwards']] as const)(
    'is not taken for the own value, with fill %s',
    async (fill) => {
      let fade: Animation | undefined;
      const fadeIn = (element: Element | null) => {
        fade ??= element?.animate({ opacity: [0, 1] }, { duration: 100_000, fill });
      };
      await mount(
        <Page at={500}>
          <SparkScroll.div id="box" ref={fadeIn} style={BOX} timeline={RISE} />
        </Page>,
      );
      expect([fade!.playState, (fade!.effect as KeyframeEffect).target]).toEqual(['running', byId('box')]);
      fade!.cancel();
      expect(opacity()).toBeCloseTo(0.75, 2);
      await scrollTo(200);
      expect(opacity()).toBe(1);
    },
  );

  const sheet = (style: object, ref?: any) => (
    <div id="sheet" ref={ref} style={{ position: 'fixed', top: 100, width: 400, ...style }}>
      <SparkScroll.div id="box" style={BOX} timeline={IN} spark={{ duration: 50, trigger: 'topCenter' }} />
    </div>
  );
  const slideIn = (element: Element | null) =>
    void element?.animate(
      { translate: ['0 900px', '0 0'] },
      { duration: 400, easing: 'ease-in', fill: 'forwards' },
    );

  test('that slides a sheet in at mount has its reveal played', async () => {
    await mount(<Page>{sheet({}, slideIn)}</Page>);
    await until(() => opacity() === 1, 200);
  });

  test('that moves a holder in the flow has its keys measured again', async () => {
    await mount(
      <Page>
        <div ref={slideIn}>
          <SparkScroll.div id="box" style={BOX} timeline={RISE} />
        </div>
      </Page>,
    );
    await scrollTo(1400);
    await until(() => Math.abs(opacity() - 0.5) < 0.01, 200);
  });
});
