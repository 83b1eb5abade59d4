// README.md has the method, and the way to run more seeds.
import { SparkScroll } from 'spark-scroll-react/css';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { mount } from '../../support/page.js';
import { describeFailure, kindOf, runSeed } from './seeds.js';
import { SUBJECTS } from './subjects.js';

const { VITE_FIRST_SEED, VITE_SEEDS, VITE_ONLY, VITE_SUBJECT, VITE_SHRINK } = import.meta.env;
const first = Number(VITE_FIRST_SEED ?? 1);
// WebKit's frames take several times as long.
const count = Number(VITE_SEEDS ?? (server.browser === 'webkit' ? 4 : 8));
const shrinkSeconds = Number(VITE_SHRINK ?? 0);
const names: string[] = VITE_SUBJECT?.split(',') ?? Object.keys(SUBJECTS);

for (const name of names) {
  if (!SUBJECTS[name])
    throw new Error(`VITE_SUBJECT has "${name}". Use ${Object.keys(SUBJECTS).join(', ')}.`);
}

const seeds: number[] =
  VITE_ONLY?.split(',').map(Number) ?? Array.from({ length: count }, (_, index) => first + index);
/** The subjects take turns, so a seed has the same one in every run with the same list. */
const runs = seeds.map((seed) => [seed, names[seed % names.length]!] as const);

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
    const failure = await runSeed(seed, SUBJECTS[name]!, shrinkSeconds);
    if (failure) failures.push(`Seed ${seed} on ${name}:\n${describeFailure(failure, shrinkSeconds > 0)}`);
    else agreeing++;
    expect(failure && kindOf(failure.faults[0]!), failure && failures.at(-1)).toBeUndefined();
  },
  // A crowd on /css can take minutes on a busy machine, and a seed that is cut off runs on into the next.
  (400 + shrinkSeconds) * 1000,
);
