import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byId, frames } from '../../../support/frames.js';
import { ANIMATORS, Page, watched } from '../../../support/page.js';

const TIMELINES = [
  { topBottom: { opacity: 0, y: 300 }, centerCenter: { opacity: 1, y: [0, 'easeOutBack'] } },
  { topBottom: { marginTop: 200, color: 'red' }, 'topTop+50%': { marginTop: 0, color: '#00f' } },
  { 500: { height: 50 }, '30%': { rotate: 0 }, 2500: { height: 400, rotate: 90 } },
  { topCenter: { opacity: 0.5 } },
];
const KEYS = [0, 'topCenter+1', 'bottomBottom', 4200];

const card = fc.integer({ min: 0, max: 2 });
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ scroll: fc.oneof(fc.integer({ min: 0, max: 4300 }), fc.constantFrom(0, 4200)) }),
  },
  fc.record({ at: fc.integer({ min: 0, max: 3000 }) }),
  fc.record({ resize: fc.constant(true) }),
  fc.record({ card, timeline: fc.integer({ min: 0, max: TIMELINES.length - 1 }) }),
  fc.record({ card, base: fc.constantFrom(undefined, 0.3, 1) }),
  fc.record({ card, mounted: fc.boolean() }),
  fc.record({ card, disabled: fc.boolean() }),
);

test.each(ANIMATORS)(
  'with the %s animator, any history ends as a fresh mount, and keys alternate',
  async (_, create) => {
    const { SparkScroll, errors } = watched({ setup: { debug: false } }, create);
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), async (steps) => {
        cleanup();
        window.scrollTo(0, 0);
        let at = 2000;
        const cards = [0, 1, 2].map((timeline) => ({
          timeline,
          mounted: true,
          disabled: false,
          base: undefined,
        }));
        const logs = cards.map(() => KEYS.map((): string[] => []));
        const allLogs = logs.flat();
        const ui = (generation: number) => (
          <Page at={at} style={{ overflow: 'clip' }}>
            {cards.map(({ timeline, mounted, disabled, base }, index) => {
              const own = logs[index]!;
              const actions = KEYS.map((key, order) => [
                key,
                { 'onUp,onDown': (way: string) => generation || own[order]!.push(way) },
              ]);
              return (
                mounted && (
                  <SparkScroll
                    key={`${generation} ${index}`}
                    id={`card${index}`}
                    style={{ height: 200, opacity: base }}
                    spark={{ disabled }}
                    timeline={{ ...TIMELINES[timeline], ...Object.fromEntries(actions) }}
                  />
                )
              );
            })}
          </Page>
        );
        const styles = () => cards.map((_, index) => byId(`card${index}`)?.style.cssText.split(/; ?/).sort());

        const { rerender } = render(ui(0));
        for (const { card, ...change } of steps as any[]) {
          if ('scroll' in change) window.scrollTo(0, change.scroll);
          else if (change.resize) window.dispatchEvent(new Event('resize'));
          else if ('at' in change) at = change.at;
          else Object.assign(cards[card]!, change);
          if (change.mounted === false) allLogs.push(...(logs[card] = KEYS.map(() => [])));
          rerender(ui(0));
          await frames(1);
        }
        // Layout is followed within a few frames, and never later than a quarter of a second.
        const seen: unknown[] = [];
        const settled = performance.now() + 250;
        do {
          await frames(2);
          seen.push(styles());
        } while (performance.now() < settled);
        rerender(ui(1));
        expect(seen.at(-1)).toEqual(styles());
        for (const log of allLogs)
          expect(log).toEqual(log.map((_, index) => (index % 2 ? 'onUp' : 'onDown')));
      }),
      { seed: 20261221, numRuns: 20 },
    );
    expect(errors).toEqual([]);
  },
  120_000,
);
