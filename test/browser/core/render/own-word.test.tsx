import { createSpark } from 'spark-scroll-react';
import { expect, test } from 'vitest';
import { mount, Page } from '../../../support/page.js';

async function keyframesOf(timeline: object, checkValue?: (name: string, value: unknown) => any) {
  let seen: object[] = [];
  const actor = {
    keyframe: (_: number, values: object) => seen.push(values),
    removeAllKeyframes: () => (seen = []),
  };
  const animator = { instance: () => ({ addActor: () => actor, update() {} }), checkValue };
  const { SparkScroll } = createSpark({ animator }) as any;
  await mount(
    <Page>
      <SparkScroll timeline={timeline} />
    </Page>,
  );
  return seen;
}

test.each(['owner', 'length'])("'own' is a plain word under the name %s, which is no CSS", async (name) => {
  expect(
    await keyframesOf({ 0: { [name]: 'shared', opacity: 0 }, 100: { [name]: 'own', opacity: 'own' } }),
  ).toEqual([
    { [name]: 'shared', opacity: 0 },
    { [name]: 'own', opacity: '1' },
  ]);
});

test('also for an animator that takes only certain words', async () => {
  const check = (_: string, value: unknown) => (value === 'own' ? undefined : 'unknown word.');
  expect(await keyframesOf({ 0: { owner: 'own' } }, check)).toEqual([{ owner: 'own' }]);
});

test("a keyframe that is 'own' as a whole says nothing of such a name", async () => {
  expect(await keyframesOf({ 0: { frame: 3, x: 5 }, 100: 'own' })).toEqual([{ frame: 3, x: 5 }, { x: 0 }]);
});
