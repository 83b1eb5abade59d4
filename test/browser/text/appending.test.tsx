import { createSpark, SparkText } from 'spark-scroll-react';
import * as Css from 'spark-scroll-react/css';
import { describe, expect, test, vi } from 'vitest';
import { pageEngine } from '../../../src/core/page-engine.js';
import { restart } from '../../../src/core/progress/progress.js';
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

describe('a long text that has entered for good', () => {
  const IN = { from: { opacity: 0, y: 9 }, to: 'own' };
  const ui = (children, timeline: any = IN) => (
    <SparkText.p id="text" timeline={timeline} spark={{ duration: 30, autoplay: true }}>
      {children}
    </SparkText.p>
  );
  const engine = () => pageEngine([]);
  const pieces = () => piecesOf(byId('text'));
  /** The host and its first 50 words. */
  const hasSettled = () => engine().mounts.size === 51;

  test('costs no more DOM reads at ten times the length, for a further word or to measure all', async () => {
    const counts: number[][] = [];
    for (const count of [100, 1000]) {
      const { rerender, unmount } = await mount(ui(words(count)));
      await until(hasSettled);
      // Neither waits for a frame, so no other work falls into them.
      engine().invalidate();
      counts.push([
        await countReads(() => rerender(ui(words(count + 1)))),
        await countReads(() => engine().invalidate()),
      ]);
      unmount();
    }
    expect(counts[0][0]).toBeGreaterThan(0);
    for (const at of [0, 1]) expect(counts[1][at]).toBeLessThan(counts[0][at] * 1.2);
  });

  test('stays as it is when a tag comes, follows a new timeline, and can be played again', async () => {
    const { rerender } = await mount(ui(words(70)));
    await until(hasSettled);
    rerender(ui([words(60), ' ', <b key="b">word</b>, ' ', words(9)]));
    await frames(1);
    expect([hasSettled(), new Set(pieces().map(opacityOf))]).toEqual([true, new Set([1])]);

    engine().run((frame) => {
      for (const mount of engine().mounts.all()) {
        restart(mount.item.progress);
        frame.toDraw.add(mount);
      }
    });
    expect(pieces().filter((piece) => opacityOf(piece) === 1)).toEqual([]);
    await until(hasSettled);

    rerender(ui(words(70), { ...IN, to: { opacity: 0.5 } }));
    await frames(2);
    expect(new Set(pieces().map(opacityOf))).toEqual(new Set([0.5]));
  });

  test('keeps a last value that is not its own', async () => {
    await mount(ui(words(70), { ...IN, to: { opacity: 0.5, y: 0 } }));
    await until(() => !pieces().at(-1)!.getAnimations().length);
    await frames(2);
    expect(new Set(pieces().map(opacityOf))).toEqual(new Set([0.5]));
  });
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
  expect(byId('text').querySelectorAll('[style*="--spark-turn"]')).toHaveLength(1);
});
