import { hydrateRoot } from 'react-dom/client';
import * as Main from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, matrixOf, opacityOf, scrollTo, until } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { byEngine, collectReasons, COMPILES, HOISTS, settled, showHtml } from './support.js';

const reasons = collectReasons();

const piecesIn = (id: string) => [...byId(id).querySelectorAll('[data-spark-piece]')];
const picture = (id: string) => piecesIn(id).flatMap((piece) => [opacityOf(piece) * 100, matrixOf(piece).f]);

const RISE = { topBottom: { opacity: 0, y: 40 }, topTop: 'own' };

test.each([
  ['word', '30%', true],
  ['letter', { each: '10%', from: 'center' }, true],
  ['word', { each: '50%', from: 'end' }, true],
  ['line', '50%', false],
])('text by %s with the stagger %j is drawn as by the main entry', async (by, stagger, isCompiled) => {
  const ui = (last: string) => (
    <Page>
      <div style={{ display: 'flex' }}>
        {[Css, Main].map(({ SparkText }: any, index) => (
          <SparkText
            key={index}
            id={index ? 'main' : 'box'}
            by={by}
            style={{ width: 90 }}
            timeline={{ ...RISE, stagger }}
          >
            Every <em>single</em> word rises {last}
          </SparkText>
        ))}
      </div>
    </Page>
  );
  const { rerender } = await mount(ui('now'));
  for (const last of ['now', 'when its turn comes']) {
    rerender(ui(last));
    await settled();
    for (const position of [1350, 1800, 2100]) {
      await scrollTo(position);
      await frames(1);
      expect(picture('box')).toEqual(picture('main').map((value) => expect.closeTo(value, 0)));
      if (position === 1350) expect(new Set(picture('box')).size).toBeGreaterThan(2);
    }
  }
  expect(byEngine(), reasons.join()).toBe(!(COMPILES && isCompiled));
});

test.runIf(HOISTS)('a staggered entrance plays before script, and goes on through hydration', async () => {
  const error = vi.spyOn(console, 'error');
  const ui = (
    <Css.SparkText.h1
      id="box"
      mask
      timeline={{ from: { opacity: 0, y: '100%' }, to: 'own', stagger: 200 }}
      spark={{ duration: 400, autoplay: true }}
    >
      One after another
    </Css.SparkText.h1>
  );
  const holder = await showHtml(ui);
  const pieces = piecesIn('box');
  const seen = [pieces.map(opacityOf)];
  await until(() => opacityOf(pieces[0]) > 0);
  const root = hydrateRoot(holder, ui);
  onTestFinished(() => root.unmount());
  await until(
    () =>
      seen.push(pieces.map(opacityOf)) &&
      pieces.every((piece) => getComputedStyle(piece).transform === 'none'),
  );

  for (const index of pieces.keys()) {
    const course = seen.map((frame) => frame[index]);
    expect(course).toEqual([...course].sort((a, b) => a - b));
  }
  expect(seen.some(([first, , last]) => first > last)).toBe(true);
  expect([seen.at(-1), piecesIn('box'), byEngine(), error.mock.calls]).toEqual([
    [1, 1, 1],
    pieces,
    false,
    [],
  ]);
});

test('a report leads to the text', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  await mount(
    <Css.SparkText id="box" by={'syllable' as any}>
      Two words
    </Css.SparkText>,
  );
  expect(error.mock.calls).toEqual([[expect.objectContaining({ element: byId('box') }), byId('box')]]);
});
