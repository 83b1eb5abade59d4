import { render } from '@testing-library/react';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, onTestFinished, test } from 'vitest';
import { server } from 'vitest/browser';
import { scrollTo } from '../../support/frames.js';
import { addSheet } from '../../support/page.js';
import { settled } from '../css/support.js';
import { Grid, headlines, SHEET } from './headlines.js';
import { differenceIn, fitWindow, inkIn, screenshot } from './pixels.js';

const FIRST_SEED = Number(import.meta.env.VITE_FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(import.meta.env.VITE_SEEDS ?? 1) }, (_, at) => FIRST_SEED + at);

const hasGradient = ({ paint }) => /gradient|downward|picture/.test(paint);

/**
 * Faint pieces show through each other where they overlap, which one faint text does not. And Firefox applies an opacity
 * twice where the same element has `background-clip: text`, split or not. Close to 1, neither shows.
 */
function faintnessOf(headline) {
  const overlaps = headline.layout === 'tight' || /shadow|stroke/.test(headline.paint);
  const isAppliedTwice =
    server.browser === 'firefox' && (hasGradient(headline) || headline.content === 'span');
  return overlaps || isAppliedTwice ? 0.97 : 0.5;
}

/** Each has the keyframes of a split headline, and the style that makes an unsplit one look as that does half-way. */
const MOTIONS = {
  moving: () => ({
    hidden: { opacity: 0, x: 12, y: 16 },
    halfWay: { opacity: 1, x: 6, y: 8 },
    style: { translate: '6px 8px' },
  }),
  fading(headline) {
    const faint = { opacity: faintnessOf(headline) };
    return { hidden: { opacity: 0 }, halfWay: faint, style: faint };
  },
};

/**
 * How many squares of 2 × 2 pixels may differ. A misplaced glyph or a gap in an underline makes dozens. Pieces are painted
 * in another order than lines are, which shows only where glyphs cross: at a corner, or between lines that overlap.
 */
const patchesFor = ({ layout }) => (layout === 'tight' ? 6 : 2);

/** The share of a headline's ink that may differ in single pixels and hairlines. */
function edgeShareOf(headline, state) {
  // Unsplit, a tag with a paint of its own lies over the host's, which shows through at the soft edge of every glyph.
  const isPaintedTwice = /span|link/.test(headline.content) && headline.paint !== '';
  // At rest the browser paints it so too, but for a gradient on an inline tag in WebKit.
  const piecesPaint = state !== 'at rest' || (server.browser === 'webkit' && headline.content === 'span');
  // Otherwise only the seams of an underline differ, and the points where the strokes of two letters meet.
  return isPaintedTwice && piecesPaint ? 0.06 : 0.005;
}

const cells = () => [...document.querySelectorAll('.cell')].map((cell) => cell.getBoundingClientRect());

async function plainShot(list, styleOf?) {
  const plain = (Tag, props, headline) => <Tag {...props} style={styleOf?.(headline)} />;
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
      await fitWindow();
      onTestFinished(addSheet(`${SHEET} body { height: 3000px }`));
      const { classList } = document.body;
      onTestFinished(() => classList.remove('half-way'));
      const list = headlines(seed);
      const atRest = await plainShot(list);
      classList.add('half-way');
      const halfWay = await plainShot(list, (headline) => MOTIONS[motion](headline).style);

      const split = (tag, props, headline) => {
        const Tag = Text[tag];
        const { hidden, halfWay } = MOTIONS[motion](headline);
        // A mask cuts off a piece that has moved, as it should.
        const mask = headline.mask && motion === 'fading';
        return (
          <Tag {...props} by={headline.by} mask={mask} timeline={{ 100: hidden, 200: halfWay, 300: 'own' }} />
        );
      };
      render(<Grid list={list} render={split} />);
      await settled();

      const faults: string[] = [];
      async function compare(state, position, expected?) {
        await scrollTo(position);
        const shot = await screenshot();
        cells().forEach((cell, index) => {
          const note = (fault) => faults.push(`${state}, ${Object.values(list[index]).join(' ')}: ${fault}`);
          if (!expected) return inkIn(shot, cell) && note(`${inkIn(shot, cell)} pixels are painted`);
          const ink = inkIn(expected, cell);
          expect(ink).toBeGreaterThan(1000);
          const { pixels, patches } = differenceIn(shot, expected, cell);
          if (patches > patchesFor(list[index]) || pixels > ink * edgeShareOf(list[index], state))
            note(`${pixels} of ${ink} pixels differ, in ${patches} patches`);
        });
      }
      await compare('hidden', 0);
      await compare('half-way', 200, halfWay);
      classList.remove('half-way');
      await compare('at rest', 400, atRest);
      expect(faults).toEqual([]);
    },
    120_000,
  );
});
