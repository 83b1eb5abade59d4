import { expect, test } from 'vitest';
import { pageEngine } from '../../../../src/core/page-engine.js';
import { standingReports } from '../../../../src/features/warnings/standing.js';
import { isolateFeature } from '../../../support/features.js';
import { byId } from '../../../support/frames.js';
import { DEVELOPMENT } from '../../../support/mode.js';
import { mount, Page, watched } from '../../../support/page.js';

isolateFeature('layout-reports');

test.runIf(DEVELOPMENT)(
  'a report stands for as long as measuring finds its cause, and is told once',
  async () => {
    let position = NaN;
    const { SparkScroll, invalidate, errors } = watched({ formulas: { outside: () => position } });
    await mount(
      <Page>
        <SparkScroll id="box" timeline={{ 0: { opacity: 0 }, outside: { opacity: 1 } }} />
      </Page>,
    );
    const [{ item }] = pageEngine().mounts.on(byId('box'));
    const standingAt = (next: number) => {
      position = next;
      invalidate();
      return standingReports(pageEngine(), item).map(({ key }) => key);
    };
    expect([NaN, 1000, NaN].map(standingAt)).toEqual([['outside'], [], ['outside']]);
    expect(errors).toHaveLength(1);
  },
);
