import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, test } from 'vitest';
import { byId, frames, scrollTo, until } from '../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../support/page.js';
import { collectReasons, settled } from './support.js';

collectReasons();

describe.each([
  ['the main entry', Main],
  ['/css', Css],
])('past the last key, %s', (_, { SparkScroll }: any) => {
  /** Returns a reader of the computed value, once the opacity beside it has been released. */
  async function atRest(name: string, from: string, to: string) {
    const timeline = { topBottom: { opacity: 0, [name]: from }, topCenter: { opacity: 1, [name]: to } };
    await mount(
      <Page>
        <style>{'#box.probed { opacity: 0.5 }'}</style>
        <SparkScroll id="box" style={BOX} timeline={timeline} />
        <div id="twin" style={{ ...BOX, [name]: to }} />
      </Page>,
    );
    await settled();
    await scrollTo(1800);
    byId('box').classList.add('probed');
    await until(() => getComputedStyle(byId('box')).opacity === '0.5');
    await frames();
    return (id: string) => getComputedStyle(byId(id)).getPropertyValue(name);
  }

  test('keeps an opacity that is not its own, when it mounts there', async () => {
    const { rerender } = await mount(<Page />);
    await scrollTo(2100);
    rerender(
      <Page>
        <SparkScroll id="box" style={{ ...BOX, opacity: 0.7 }} timeline={FADE} />
      </Page>,
    );
    await settled();
    expect(opacity()).toBe(1);
  });

  test.each([
    ['filter', 'drop-shadow(0 0 0 black)', 'drop-shadow(0 4px 8px black)'],
    ['filter', 'drop-shadow(0 0 0 black)', 'drop-shadow(0 0 8px #f00)'],
    ['filter', 'grayscale(0)', 'grayscale()'],
    ['filter', 'blur(4px) invert(0)', 'blur(0px) invert()'],
    ['filter', 'brightness(100%)', 'brightness(1%)'],
    ['transform', 'scale(100%)', 'scale(1%)'],
    ['transform', 'scale(1)', 'scale(0)'],
    ['transform', 'SCALE(1)', 'SCALE(0)'],
    ['transform', 'none', 'matrix(0, 0, 0, 0, 0, 0)'],
    ['filter', 'sepia(0)', 'sepia( )'],
  ])('keeps a %s that goes from %s to %s', async (name, from, to) => {
    const valueOn = await atRest(name, from, to);
    expect(valueOn('twin')).not.toBe('none');
    expect(valueOn('box')).toBe(valueOn('twin'));
  });

  test.each([
    ['filter', 'blur(8px)', 'blur(0px)'],
    ['filter', 'brightness(0.5)', 'brightness(1)'],
    ['filter', 'brightness(50%) saturate(0%)', 'brightness(100%) saturate(100%)'],
    ['filter', 'grayscale(100%)', 'grayscale(0%)'],
    ['transform', 'scale(80%)', 'scale(100%)'],
    ['transform', 'translate(10%, 20px) scale(0.5, 2)', 'translate(0%, 0px) scale(1, 1)'],
  ])('releases a %s that goes from %s to %s', async (name, from, to) => {
    expect((await atRest(name, from, to))('box')).toBe('none');
  });
});
