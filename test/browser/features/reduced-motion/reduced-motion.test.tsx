import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { DRAWERS, placeOf, px } from '../../../support/scroll.js';

isolateFeature('hold-still', { alsoUses: ['compositor', 'timed'] });

/** A timeline, its options, and the transform that it holds on a 40px element. */
const MOVEMENTS = [
  [{ topCenter: { x: -200 }, topTop: { x: 0 } }, {}, 'none'],
  [{ topBottom: { x: 0 }, topCenter: { x: -200 } }, {}, 'none'],
  [{ topBottom: { y: 100 }, bottomTop: { y: -100 } }, {}, 'none'],
  [{ topBottom: { x: -300 }, topCenter: { x: -100 }, topTop: { x: -30 } }, {}, 'translateX(-30px)'],
  [{ topCenter: { scale: 0.2 }, topTop: { scale: 1 } }, {}, 'none'],
  [{ topCenter: { scale: 0 }, topTop: { scale: 1.2 } }, {}, 'scale(1.2)'],
  [{ topCenter: { rotate: 90 }, topTop: { rotate: 0 } }, {}, 'none'],
  [{ topCenter: { x: '-100%' }, topTop: { x: '0%' } }, {}, 'none'],
  [{ topCenter: { transform: 'translateX(-200px)' }, topTop: { transform: 'translateX(0px)' } }, {}, 'none'],
  [{ topCenter: { x: 0 }, topTop: { x: -100 } }, { duration: 30 }, 'translateX(-100px)'],
] as const;

describe.each(DRAWERS)('drawn by %s', (_, { SparkScroll }) => {
  test('under reduced motion, movement holds its least displaced value', async () => {
    const style = { position: 'absolute', top: 2000, left: 400, width: 40, height: 40 } as const;
    await mount(
      <Page>
        {MOVEMENTS.map(([timeline, spark, transform], index) => (
          <div key={index}>
            <SparkScroll
              id={`box${index}`}
              style={style}
              timeline={timeline}
              spark={{ ...spark, reducedMotion: 'always' }}
            />
            <div id={`twin${index}`} style={{ ...style, transform }} />
          </div>
        ))}
      </Page>,
    );
    for (const position of [1300, 1800]) {
      await scrollTo(position);
      MOVEMENTS.forEach(([timeline], index) => {
        const held = px(...placeOf(`twin${index}`));
        expect.soft(placeOf(`box${index}`), `${JSON.stringify(timeline)} at ${position}`).toEqual(held);
      });
    }
  });
});
