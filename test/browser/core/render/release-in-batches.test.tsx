import { SparkScroll } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { frames, scrollTo } from '../../../support/frames.js';
import { ANIMATORS, mount } from '../../../support/page.js';

/** Row `n` is revealed from 1000 + 20n to 1100 + 20n. */
async function mountRows(Row: any = SparkScroll) {
  const { container, unmount } = await mount(
    <div style={{ height: 5000 }}>
      {Array.from({ length: 50 }, (_, n) => (
        <Row
          key={n}
          style={{ height: 20 }}
          timeline={{ [1000 + 20 * n]: { opacity: 0, x: -40 }, [1100 + 20 * n]: { opacity: 1, x: 0 } }}
        />
      ))}
    </div>,
  );
  const rows = [...container.firstElementChild!.children] as HTMLElement[];
  return { rows, unmount, released: () => rows.filter(({ style }) => !style.transform).length };
}

/** Scrolls to each position in a frame of its own, and gives what `look` says once that frame is drawn. */
async function sweep(positions: number[], look: () => number = () => 0) {
  const seen = [];
  for (const position of positions) {
    window.scrollTo(0, position);
    await frames(1);
    seen.push(look());
  }
  return seen;
}

const every20 = (from: number, count: number) => Array.from({ length: count }, (_, n) => from + 20 * n);

test.each(ANIMATORS)(
  'while scrolling goes on, rows are released once in 200px, with the %s animator',
  async (_, create) => {
    const { released } = await mountRows(create().SparkScroll);
    await scrollTo(1000);
    const seen = await sweep(every20(1110, 25), released);
    expect(seen).toEqual([...Array(10).fill(1), ...Array(10).fill(11), ...Array(5).fill(21)]);
    await frames();
    expect(released()).toBe(25);
  },
);

test('a row that scrolling takes back into its range while it waits keeps its values', async () => {
  const { rows } = await mountRows();
  const timeline = { 1000: { opacity: 0, x: 0 }, 1150: { opacity: 1, x: 0 } };
  const { container } = await mount(<SparkScroll timeline={timeline} />);
  await sweep([1120, 1160, 1130]);
  await frames(3);
  expect((container.firstElementChild as HTMLElement).style.transform).toBe('translateX(0px)');
  expect(+getComputedStyle(rows[2]!).opacity).toBeCloseTo(0.9, 2);
});

test('an unmount in the middle of a scroll leaves no frame waiting, and the next page is released', async () => {
  const first = await mountRows();
  await sweep(every20(1110, 3));
  first.unmount();
  const request = vi.spyOn(window, 'requestAnimationFrame');
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(request).not.toHaveBeenCalled();
  const { container } = await mount(<SparkScroll timeline={{ '-200': { x: -40 }, '-100': { x: 0 } }} />);
  expect((container.firstElementChild as HTMLElement).style.transform).toBe('');
});
