import { useRef } from 'react';
import { SparkScroll, useScrollValue } from 'spark-scroll-react';
import { expect, onTestFinished, test } from 'vitest';
import { jump } from '../../../support/clock.js';
import { isolateFeature } from '../../../support/features.js';
import { byId, frames, scrollTo, until } from '../../../support/frames.js';
import { BOX, FADE, mount, opacity, Page } from '../../../support/page.js';
import { comesToRest } from '../../../support/work.js';

isolateFeature('print', { alsoUses: ['timed', 'progress-hooks', 'smooth'] });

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

test.each([{ smooth: 300 }, { smooth: {} }, { duration: 300 }])(
  'what is on its way with %j rests while printing, and arrives afterwards',
  async (spark) => {
    await mount(
      <Page>
        <SparkScroll id="box" style={BOX} timeline={FADE} spark={spark} callback={() => {}} />
      </Page>,
    );
    jump(2100);
    window.dispatchEvent(new Event('beforeprint'));
    onTestFinished(() => void window.dispatchEvent(new Event('afterprint')));
    expect(await comesToRest()).toBe(true);
    window.dispatchEvent(new Event('afterprint'));
    await until(() => opacity() === 1);
  },
);
