import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { ANIMATORS, BOX, FADE, mount, opacity, Page, watched } from '../../../support/page.js';

isolateFeature('polling');

const resize = async () => {
  window.dispatchEvent(new Event('resize'));
  await frames();
};
const reaches = (value: number, id = 'box') => until(() => Math.abs(opacity(id) - value) < 0.005);

describe.each(ANIMATORS)('with the %s animator', (_, create) => {
  const { SparkScroll, invalidate } = create();
  const Box = (props: any) => <SparkScroll.div id="box" style={BOX} timeline={FADE} {...props} />;

  describe('invalidateAutomatically', () => {
    const grow = () => (byId('above').style.height = `${byId('above').offsetHeight + 80}px`);

    test('false leaves it to resizes, invalidate() and the interval', async () => {
      const manual = watched({ invalidateAutomatically: false }, create);
      await mount(
        <Page>
          <manual.SparkScroll id="box" timeline={FADE} />
          <Box id="other" />
        </Page>,
      );
      await scrollTo(1600);
      grow();
      await reaches(0.4, 'other');
      expect(opacity()).toBeCloseTo(0.5);
      invalidate();
      expect(opacity()).toBeCloseTo(0.4);
      grow();
      await resize();
      expect(opacity()).toBeCloseTo(0.3);
      manual.enableInvalidationInterval(10);
      grow();
      await reaches(0.2);
      manual.disableInvalidationInterval();
      grow();
      await reaches(0.1, 'other');
      await frames(5);
      expect(opacity()).toBeCloseTo(0.2);
    });

    test('a number polls for what no observer sees', async () => {
      let key = 2000;
      const polling = watched({ invalidateAutomatically: 10, formulas: { outside: () => key } }, create);
      await mount(
        <Page>
          <polling.SparkScroll id="box" timeline={{ 0: { opacity: 0 }, outside: { opacity: 1 } }} />
        </Page>,
      );
      await scrollTo(1000);
      key = 4000;
      await reaches(0.25);
    });
  });
});
