import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, until } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';

isolateFeature('offscreen-fixed', { alsoUses: ['timed'] });

const IN = { from: { opacity: 0, y: 20 }, to: 'own' } as const;

describe('element.animate() by the page', () => {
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

  test('that slides a sheet in later, with no change to the DOM, has its reveal played', async () => {
    await mount(<Page>{sheet({ translate: '0 900px' })}</Page>);
    await frames(20);
    expect(opacity()).toBe(0);
    slideIn(byId('sheet'));
    await until(() => opacity() === 1, 200);
  });
});
