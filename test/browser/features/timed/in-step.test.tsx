import { expect, test } from 'vitest';
import { isolateFeature } from '../../../support/features.js';
import { scrollTo, until } from '../../../support/frames.js';
import { BOX, mount, opacity, Page } from '../../../support/page.js';
import { BUILT_IN } from '../../../support/scroll.js';

isolateFeature('timed', { alsoUses: ['compositor'] });

test.each(BUILT_IN)(
  'drawn by %s, a timed reveal calls in step with what it draws, and turns back from where it is',
  async (_, { SparkScroll }) => {
    const calls: { ratio: number; drawn: number }[] = [];
    const actions: { way: string; drawn: number }[] = [];
    const note = (way: string) => () => actions.push({ way, drawn: opacity() });
    await mount(
      <Page>
        <SparkScroll
          id="box"
          style={BOX}
          timeline={{
            from: { opacity: 0 },
            '50%': { onDown: note('down'), onUp: note('up') },
            to: { opacity: 1 },
          }}
          spark={{ duration: 2000 }}
          callback={(ratio: number) => calls.push({ ratio, drawn: opacity() })}
        />
      </Page>,
    );
    await scrollTo(1300);
    await until(() => actions.length);
    await scrollTo(1100);
    await until(() => calls.at(-1)!.ratio === 0);

    for (const { ratio, drawn } of calls) expect(drawn).toBeCloseTo(ratio, 1);
    expect(actions.map(({ way }) => way)).toEqual(['down', 'up']);
    expect(actions[0]!.drawn).toBeGreaterThan(0.45);
    expect(actions[1]!.drawn).toBeLessThan(0.55);
    expect(Math.max(...calls.map(({ ratio }) => ratio))).toBeLessThan(0.95);
    expect(opacity()).toBe(0);
  },
);
