// Shorthands replace only the parts of the transform that they name. The oracle is a twin that CSS alone places.
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { css, DRAWERS, placeOf, px } from '../../../support/scroll.js';

const PLACED = { position: 'absolute', top: 2000, left: 400, width: 300, height: 200 } as const;
const between = (first: object, last: object) => ({ 1200: first, 1600: last });
const LIFT = between({ y: 40 }, { y: 0 });

/** The element's own transform, a timeline, and the transform that it shows half-way and at the end. */
const CASES = [
  ['translateX(-50%)', LIFT, 'translate(-50%, 20px)', 'translateX(-50%)'],
  ['translate(30px, 100px)', LIFT, 'translate(30px, 20px)', 'translateX(30px)'],
  ['translate(-50%, -50%)', LIFT, 'translate(-50%, -80px)', 'translate(-50%, -50%)'],
  ['translate(-50%, -50%)', between({ y: '20%' }, { y: '0%' }), 'translate(-50%, 10%)', 'translateX(-50%)'],
  ['translate(-50%, 9px)', between({ x: -60 }, { x: 0 }), 'translate(-180px, 9px)', 'translate(-50%, 9px)'],
  ['rotate(30deg)', LIFT, 'translateY(20px) rotate(30deg)', 'rotate(30deg)'],
  ['scale(.5)', LIFT, 'translateY(20px) scale(.5)', 'scale(.5)'],
  ['scaleX(-1)', LIFT, 'translateY(20px) scaleX(-1)', 'scaleX(-1)'],
  ['skewX(20deg)', LIFT, 'translateY(20px) skewX(20deg)', 'skewX(20deg)'],
  [
    'translateX(30px) rotate(45deg) scale(.5)',
    between({ rotate: 20 }, { rotate: 0 }),
    'translateX(30px) rotate(10deg) scale(.5)',
    'translateX(30px) scale(.5)',
  ],
  [
    'translateX(-50%) rotate(30deg) scale(2)',
    between({ scale: 0.5 }, { scale: 1 }),
    'translateX(-50%) rotate(30deg) scale(.75)',
    'translateX(-50%) rotate(30deg)',
  ],
  ['scale(2, .5)', between({ scaleX: 0 }, { scaleX: 1 }), 'scale(.5, .5)', 'scale(1, .5)'],
  [
    'translateX(30px) skewX(40deg)',
    between({ skewX: 20 }, { skewX: 0 }),
    'translateX(30px) skewX(10deg)',
    'translateX(30px)',
  ],
  [
    'translateX(-50%) rotate(30deg)',
    between({ transform: 'translateY(40px)' }, { transform: 'translateY(0px)' }),
    'translateY(20px)',
    'none',
  ],
] as const;

describe.each(DRAWERS)("drawn by %s, the element's own transform", (_, { SparkScroll }) => {
  test.each(['a style sheet', 'the style prop'])(
    'from %s keeps the parts that are not named',
    async (source) => {
      if (source === 'a style sheet')
        css(CASES.map(([own], index) => `#box${index} { transform: ${own} }`).join(''));
      // A corner tells a mirror image from the original, which the whole rectangle does not.
      const corner = (id: string) => <div id={`${id} corner`} style={{ width: 20, height: 10 }} />;
      await mount(
        <Page>
          {CASES.map(([own, timeline, ...expected], index) => (
            <div key={index}>
              <SparkScroll
                id={`box${index}`}
                style={source === 'the style prop' ? { ...PLACED, transform: own } : PLACED}
                timeline={timeline}
              >
                {corner(`box${index}`)}
              </SparkScroll>
              {expected.map((transform, step) => (
                <div key={step} id={`twin${index} ${step}`} style={{ ...PLACED, transform }}>
                  {corner(`twin${index} ${step}`)}
                </div>
              ))}
            </div>
          ))}
        </Page>,
      );
      const shape = (id: string) => [...placeOf(id), ...placeOf(`${id} corner`)];
      for (const [step, position] of [1400, 1900].entries()) {
        await scrollTo(position);
        CASES.forEach(([own, timeline], index) => {
          const name = `${own} under ${JSON.stringify(timeline)} at ${position}`;
          expect.soft(shape(`box${index}`), name).toEqual(px(...shape(`twin${index} ${step}`)));
        });
      }
    },
  );

  test('from an SVG attribute stays', async () => {
    await mount(
      <Page>
        <svg width="600" height="200" style={{ display: 'block' }}>
          <SparkScroll.g transform="translate(200 0) scale(2)" timeline={LIFT}>
            <rect id="box" width="50" height="50" />
          </SparkScroll.g>
        </svg>
      </Page>,
    );
    await scrollTo(1400);
    expect(placeOf()).toEqual(px(200, 2020, 100, 100));
    await scrollTo(1900);
    expect(placeOf()).toEqual(px(200, 2000, 100, 100));
  });

  test('centred by the translate property stays centred', async () => {
    await mount(
      <Page>
        <SparkScroll id="box" style={{ ...PLACED, translate: '-50% -50%' }} timeline={LIFT} />
      </Page>,
    );
    await scrollTo(1400);
    expect(placeOf()).toEqual(px(250, 1920, 300, 200));
  });

  test('is followed when a class, its size or the style prop changes it', async () => {
    css('.centred { transform: translateX(-50%) }');
    const ui = (style = {}) => (
      <Page>
        <SparkScroll id="box" style={{ ...PLACED, ...style }} timeline={LIFT} />
      </Page>
    );
    const { rerender } = await mount(ui());
    await scrollTo(1400);
    byId('box').classList.add('centred');
    await frames();
    expect(placeOf()).toEqual(px(250, 2020, 300, 200));
    rerender(ui({ width: 100 }));
    await frames();
    expect(placeOf()).toEqual(px(350, 2020, 100, 200));
    rerender(ui({ transform: 'translateX(70px)' }));
    await frames();
    expect(placeOf()).toEqual(px(470, 2020, 300, 200));
  });
});
