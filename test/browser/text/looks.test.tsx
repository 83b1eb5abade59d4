import { render } from '@testing-library/react';
import { Children, cloneElement } from 'react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scrollTo } from '../../support/frames.js';
import { addSheet } from '../../support/page.js';
import { settled } from '../css/support.js';
import { Grid, headlines, SHEET } from './headlines.js';
import { differenceIn, inkIn, screenshot } from './pixels.js';

const FIRST_SEED = Number(import.meta.env.VITE_FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(import.meta.env.VITE_SEEDS ?? 1) }, (_, at) => FIRST_SEED + at);

/** Firefox applies an opacity twice where the same element has `background-clip: text`, split or not. */
const FAINT = navigator.userAgent.includes('Firefox') ? 0.97 : 0.5;

/** There many split headlines differ from unsplit ones by their pixels, as the manual says. So it is tested that they hide, and show again. */
const IS_WEBKIT = CSS.supports('background', '-webkit-named-image(i)');

const MOTIONS = {
  moving: {
    hidden: { opacity: 0, x: 12, y: 16 },
    halfWay: { opacity: 1, x: 6, y: 8 },
    style: { translate: '6px 8px' },
  },
  fading: { hidden: { opacity: 0 }, halfWay: { opacity: FAINT }, style: { opacity: FAINT } },
};

const cells = () => [...document.querySelectorAll('.cell')].map((cell) => cell.getBoundingClientRect());

/** Words that move take their underline along, and leave none under the spaces. */
const withBareSpaces = (children) =>
  Children.map(children, (child) => {
    if (typeof child !== 'string')
      return child.props.children ? cloneElement(child, {}, withBareSpaces(child.props.children)) : child;
    const words = child.split(/( )/).map((part, key) =>
      part === ' ' ? (
        <data key={key} style={{ visibility: 'hidden' }}>
          {' '}
        </data>
      ) : (
        part
      ),
    );
    return child === ' ' ? (
      <data style={{ visibility: 'hidden', display: 'contents' }}> </data>
    ) : (
      <data>{words}</data>
    );
  });

async function plainShot(list, style?) {
  const plain = (Tag, { className, children }) => (
    <Tag {...{ className, style }}>{style ? withBareSpaces(children) : children}</Tag>
  );
  const { unmount } = render(<Grid list={list} render={plain} />);
  const shot = await screenshot();
  unmount();
  return shot;
}

describe.each([
  ['the main entry', Main.SparkText as any, 0],
  ['/css', Css.SparkText as any, 100],
])('on %s', (_, Text, seedsFrom) => {
  test.each(
    SEEDS.flatMap((seed) => [
      ['moving', seed + seedsFrom] as const,
      ['fading', seed + seedsFrom + 50] as const,
    ]),
  )(
    'headlines that are %s paint nothing when hidden, move with their look, and rest as if unsplit (seed %d)',
    async (motion, seed) => {
      onTestFinished(addSheet(`${SHEET} body { height: 3000px }`));
      const list = headlines(seed);
      const { hidden, halfWay, style } = MOTIONS[motion];
      const expected = {
        rest: await plainShot(list),
        halfWay: IS_WEBKIT ? undefined : await plainShot(list, style),
      };
      const split = (tag, props, by) => {
        const Tag = Text[tag];
        return <Tag {...props} by={by} timeline={{ 100: hidden, 200: halfWay, 300: 'own' }} />;
      };
      render(<Grid list={list} render={split} />);
      await settled();

      const faults: string[] = [];
      async function look(state, position, count, share) {
        await scrollTo(position);
        const shot = await screenshot();
        cells().forEach((cell, index) => {
          const [wrong, ink] = [count(shot, cell), inkIn(expected.rest, cell)];
          expect(ink).toBeGreaterThan(1000);
          if (wrong > ink * share)
            faults.push(`${state} ${index}: ${wrong} of ${ink} in ${Object.values(list[index]).join(' ')}`);
        });
      }
      await look('hidden', 0, inkIn, 0);
      if (IS_WEBKIT) {
        await look('rest', 400, (shot, cell) => inkIn(expected.rest, cell) - inkIn(shot, cell), 0.25);
        return expect(faults.filter((fault) => !/^rest.*clamped/.test(fault))).toEqual([]);
      }
      // Moved pieces snap to pixels one by one, and faint ones show through each other.
      await look('halfWay', 200, (shot, cell) => differenceIn(shot, expected.halfWay!, cell), 0.05);
      await look('rest', 400, (shot, cell) => differenceIn(shot, expected.rest, cell), 0.005);
      expect(faults).toEqual([]);
    },
    120_000,
  );
});
