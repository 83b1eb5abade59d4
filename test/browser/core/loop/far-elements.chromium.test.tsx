// Nothing here may import the library statically. See startCountingSteps.
import { render } from '@testing-library/react';
import { beforeAll, expect, test } from 'vitest';
import { scrollTo } from '../../../support/frames.js';
import { countSteps, startCountingSteps } from '../../../support/steps.js';

beforeAll(startCountingSteps);

const FADE = { topBottom: { opacity: 0 }, topTop: { opacity: 1 } };

/** The steps of a typical frame. The median leaves out the odd one in which the engine looks at what lies ahead. */
async function stepsPerFrame(Card: any, count: number) {
  const { unmount } = render(
    Array.from({ length: count }, (_, index) => <Card key={index} timeline={FADE} style={{ height: 200 }} />),
  );
  await scrollTo(5000);
  const steps: number[] = [];
  for (let top = 5005; top < 5060; top += 5) steps.push(await countSteps(() => scrollTo(top)));
  unmount();
  return steps.sort((a, b) => a - b)[steps.length >> 1];
}

test.each([true, false])(
  'a frame looks at no element far from its range, with compositor: %s',
  async (compositor) => {
    const { SparkScroll } = (await import('virtual:counted-copy')).createSpark({ compositor });
    const few = await stepsPerFrame(SparkScroll, 50);
    const many = await stepsPerFrame(SparkScroll, 450);
    expect(few).toBeGreaterThan(0);
    // A scan would take at least one step for each of the 400 that were added.
    expect(many - few).toBeLessThan(100);
  },
);
