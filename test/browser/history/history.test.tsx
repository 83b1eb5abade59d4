// README.md has the method, and the way to run more seeds.
import { SparkScroll } from 'spark-scroll-react/css';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { mount } from '../../support/page.js';
import { scenario } from './arbitraries.js';
import { faultsOf } from './run.js';
import { chosenRuns, describeFailure, kindOf, runSeed } from './seeds.js';
import { SUBJECTS } from './subjects.js';
import { withHeadlines } from './text.js';

const { VITE_SEEDS, VITE_ONLY, VITE_SHRINK } = import.meta.env;
const shrinkSeconds = Number(VITE_SHRINK ?? 0);
// WebKit's frames take several times as long.
const runs = chosenRuns(import.meta.env, Object.keys(SUBJECTS), server.browser === 'webkit' ? 5 : 8);

const scenarios = withHeadlines(scenario);
const failures: string[] = [];
let agreeing = 0;

// `/css` fetches the engine when it first needs it, and no sign of that wait shows on the page.
beforeAll(async () => {
  const callback = vi.fn();
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  const { unmount } = await mount(<SparkScroll timeline={{ '-100': 0, 100: 0 }} callback={callback} />);
  await vi.waitUntil(() => callback.mock.calls.length, { timeout: 50_000 });
  unmount();
  info.mockRestore();
}, 60_000);

afterAll(() => {
  if (VITE_SEEDS || VITE_ONLY)
    console.log([`${agreeing} of ${agreeing + failures.length} seeds agree.`, ...failures].join('\n'));
});

test.each(runs)(
  'seed %i on %s ends as a fresh mount does',
  async (seed, name) => {
    const failure = await runSeed(
      seed,
      (scenario) => faultsOf(scenario, SUBJECTS[name]!),
      shrinkSeconds,
      scenarios,
    );
    if (failure) failures.push(`Seed ${seed} on ${name}:\n${describeFailure(failure, shrinkSeconds > 0)}`);
    else agreeing++;
    expect(failure && kindOf(failure.faults[0]!), failure && failures.at(-1)).toBeUndefined();
  },
  // A crowd on /css can take minutes on a busy machine, and a seed that is cut off runs on into the next.
  (400 + shrinkSeconds) * 1000,
);
