import { SparkScroll } from 'spark-scroll-react';
import { describe, expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, matrixOf, opacityOf, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';
import { DRAWERS } from '../../../support/scroll.js';

isolateFeature('cloned-nodes', { alsoUses: ['compositor', 'selectors'] });
const RISE = { topBottom: { opacity: 0, y: 40 }, topCenter: 'own' } as const;

const rows = (count: number, props: (index: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => (
    <li key={index} id={`row${index}`} style={{ height: 40 }} {...props(index)}>
      Row {index}
    </li>
  ));

describe('a copy made by cloneNode', () => {
  test.each(DRAWERS)('of a match is revealed, drawn by %s', async (_, { SparkScroll }) => {
    await mount(
      <Page>
        <SparkScroll.ul id="list" style={{ margin: 0 }} timeline={{ '& li': RISE }}>
          {rows(2, (index) => ({ style: { opacity: index ? 0.8 : undefined } }))}
        </SparkScroll.ul>
      </Page>,
    );
    const [first, second] = ['row0', 'row1'].map((id) => byId(id).cloneNode(true) as Element);
    first.textContent = 'Filled anew';
    byId('list').append(first, second);
    await scrollTo(1400);
    expect([first, second].map(opacityOf)).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.4, 2)]);
    await scrollTo(1700);
    expect([first, second].map((copy) => [opacityOf(copy), matrixOf(copy).f])).toEqual([
      [1, 0],
      [0.8, 0],
    ]);
  });

  test('of a slide, which nothing animates, is shown whole, and what the page hides stays hidden', async () => {
    await mount(
      <Page>
        <section id="slide">
          <SparkScroll.h2 timeline={{ topBottom: { opacity: 0 }, topCenter: 'own' }}>Title</SparkScroll.h2>
        </section>
      </Page>,
    );
    const copy = byId('slide').cloneNode(true) as Element;
    copy.insertAdjacentHTML('beforeend', '<h2 style="opacity: 0">A hint</h2>');
    byId('page').append(copy);
    await frames();
    expect([...copy.children].map(opacityOf)).toEqual([1, 0]);
  });
});
