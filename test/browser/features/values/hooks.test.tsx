import { each, useScrollValue } from 'spark-scroll-react';
import { expect, test, vi } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { mount, Page } from '../../../support/page.js';

isolateFeature('progress-hooks');

test('a hook reports such a value by name, and leaves it out', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const timeline: any = { from: { n: 0, m: each([1]) }, to: { n: 10, m: 5 } };
  const Values = () => <Page>{useScrollValue(({ values }) => JSON.stringify(values), { timeline })}</Page>;
  await mount(<Values />);
  expect(byId('page').textContent).toBe('{"n":0,"m":5}');
  expect(String(error.mock.calls[0][0])).toContain('each()');
});
