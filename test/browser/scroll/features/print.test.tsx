import { useRef } from 'react';
import { useScrollValue } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { byId, frames, scrollTo } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';

function Counter({ total }: { total: number }) {
  const target = useRef<HTMLParagraphElement>(null);
  const timeline = { topBottom: { count: 0 }, topCenter: { count: total } };
  const count = useScrollValue(({ values }) => values.count, { target, timeline });
  return (
    <Page>
      <p id="count" ref={target}>
        {count}
      </p>
    </Page>
  );
}

test("a hook's timeline that changes while printing has its new values afterwards", async () => {
  const { rerender } = await mount(<Counter total={5} />);
  await scrollTo(3000);
  window.dispatchEvent(new Event('beforeprint'));
  rerender(<Counter total={9} />);
  await frames();
  window.dispatchEvent(new Event('afterprint'));
  await frames();
  expect(byId('count').textContent).toBe('9');
});
