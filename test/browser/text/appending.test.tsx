import { createSpark } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { expect, test, vi } from 'vitest';
import { piecesOf } from '../../../src/text/pieces.js';
import { splitText } from '../../../src/text/split-text.js';
import { byId, frames, opacityOf, until } from '../../support/frames.js';
import { mount, Page } from '../../support/page.js';
import { countReads } from '../../support/work.js';
import { HOISTS, settled } from '../css/support.js';

const words = (count: number) => Array(count).fill('word').join(' ');
const hasEntered = () => opacityOf(piecesOf(byId('text')).at(-1)!) === 1;

test('appending a word cuts only the end of a long text', () => {
  const memory = { nextKey: 0, mayReuseRuns: true, isIntact: () => true };
  const before = splitText(words(2000), {}, memory);
  const keysBefore = memory.nextKey;
  const after = splitText(words(2001), {}, memory, before.parts);
  const [oldRuns, runs] = [before, after].map(({ parts }: any) => parts[0].runs);
  expect(runs.filter((run) => !oldRuns.includes(run))).toHaveLength(1);
  expect([runs.length, after.count, memory.nextKey - keysBefore]).toEqual([32, 2001, 1]);
});

test.each([
  ['in its last line', '10000px'],
  ['on a new line', '1px'],
])('a word that is appended %s has no other word measured', async (_, width) => {
  const formula = vi.fn(() => 100);
  const { SparkText } = createSpark({ formulas: { counted: formula } }) as any;
  const ui = (count) => (
    <Page at={0}>
      <SparkText.p
        id="text"
        style={{ width }}
        timeline={{ 0: { opacity: 0 }, counted: 'own' }}
        spark={{ duration: 50, autoplay: true }}
      >
        {words(count)}
      </SparkText.p>
    </Page>
  );
  const { rerender } = await mount(ui(200));
  await until(hasEntered);
  // What is put off until the page is quiet is not counted.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  await new Promise((resolve) => byId('page').animate([], 300).addEventListener('finish', resolve));
  formula.mockClear();
  rerender(ui(201));
  await until(hasEntered);
  expect(formula.mock.calls.length).toBeGreaterThan(0);
  expect(formula.mock.calls.length).toBeLessThan(20);
});

test.runIf(HOISTS)('on /css, appending a word looks at no other word', async () => {
  const ui = (count) => (
    <Css.SparkText.p
      id="text"
      timeline={{ from: { opacity: 0, y: 9 }, to: 'own' }}
      spark={{ duration: 50, autoplay: true }}
    >
      {words(count)}
    </Css.SparkText.p>
  );
  const { rerender } = await mount(ui(200));
  await settled();
  await until(hasEntered);
  await frames(5);
  const reads = await countReads(async () => {
    rerender(ui(201));
    await frames(5);
  });
  expect(reads).toBeLessThan(200);
});
