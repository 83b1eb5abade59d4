import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { afterEach, describe, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { byId, frames, matrixOf, scrollTo } from '../../support/frames.js';
import { mount, opacity, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, settled } from './support.js';

collectReasons();

const emulate = (media: object) => (cdp() as any).send('Emulation.setEmulatedMedia', media);
afterEach(() => emulate({ media: '', features: [] }));

const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: { opacity: 1, y: 0 } };
const SLIDE = { from: { opacity: 0, y: 80 }, to: { opacity: 1, y: 20 } };
const ENTRANCE = { duration: 1, autoplay: true };

/** The opacity and the y of one element from each entry point, at position 1400 or 200px into a pin. */
async function pictures({ timeline, spark, pinned }: any) {
  const scene = ({ SparkScroll, SparkPin }: any, id: string) => {
    const element = <SparkScroll id={id} style={{ height: 40 }} timeline={timeline} spark={spark} />;
    return <div style={{ flex: 1 }}>{pinned ? <SparkPin length={400}>{element}</SparkPin> : element}</div>;
  };
  await mount(
    <Page>
      <div style={{ display: 'flex' }}>
        {scene(Css, 'box')}
        {scene(Main, 'main')}
      </div>
    </Page>,
  );
  await settled();
  await scrollTo(pinned ? 2200 : 1400);
  await frames();
  return ['box', 'main'].map((id) => [opacity(id), matrixOf(byId(id)).f]);
}

const both = (values: number[]) => Array(2).fill(values.map((value) => expect.closeTo(value, 2)));

describe('under reduced motion', () => {
  test('a fixed overlay gets out of the way', async () => {
    await emulate({ features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
    const lift = { 0: { y: '0%' }, 800: { y: '-100%' } };
    await mount(
      <Page>
        <Css.SparkScroll id="box" style={{ position: 'fixed', inset: 0 }} timeline={lift} />
      </Page>,
    );
    await settled();
    await scrollTo(900);
    expect(byId('box').getBoundingClientRect().bottom).toBe(0);
  });

  test.each([
    ['a reveal fades in place', { timeline: RISE }, [0.5, 0], true],
    ['parallax holds its centre', { timeline: { from: { y: -100 }, to: { y: 100 } } }, [1, 0], true],
    [
      'movement holds its least displaced key',
      { timeline: { topCenter: { y: -200 }, topTop: { y: 10 } } },
      [1, 10],
      true,
    ],
    ['an entrance holds its last', { timeline: SLIDE, spark: ENTRANCE }, [1, 20], true],
    ['a pin goes on moving', { timeline: SLIDE, pinned: true }, [0.5, 50], true],
    [
      'a centred value that depends on sizes',
      { timeline: { topBottom: { y: -80 }, topTop: { y: 80 } } },
      [1, 4],
      false,
    ],
  ])('%s', async (_, scene, expected, isCompiled) => {
    await emulate({ features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
    expect(await pictures(scene)).toEqual(both(expected));
    expect(byEngine()).toBe(!(COMPILES && isCompiled));
  });
});

describe('in print', () => {
  test.each([
    ['a reveal is shown', { timeline: RISE }, [1, 0]],
    ['a late reveal is shown where it is most opaque', { timeline: SLIDE }, [1, 20]],
    [
      'a fade out is shown at its start',
      { timeline: { topCenter: { opacity: 1, y: 5 }, bottomTop: { opacity: 0, y: 90 } } },
      [1, 5],
    ],
    [
      'a pin is shown at its last key',
      { timeline: { from: { y: 0 }, to: { y: 60 } }, pinned: true },
      [1, 60],
    ],
  ])('%s', async (_, scene, expected) => {
    await emulate({ media: 'print' });
    expect(await pictures(scene)).toEqual(both(expected));
    expect(byEngine()).toBe(!COMPILES);
  });
});
