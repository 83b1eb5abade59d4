// README.md has the method, and the way to run more seeds.
import { chromium, type Browser } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { LAST_RELEASE } from '../../scripts/releases.mjs';
import type { Scenario } from '../browser/history/arbitraries.js';
import { chosenRuns, describeFailure, kindOf, runSeed } from '../browser/history/seeds.js';
import { forRelease, judge, withoutUnreleased } from './verdict.js';
import { lastRelease, recorderFor, workingTree, type Recorder } from './versions.js';

const SUBJECTS = ['compositor', 'script', 'gsap', 'css', 'custom', 'snap'];
const shrinkSeconds = Number(process.env.VITE_SHRINK ?? 0);

/** A busy machine can drop a frame in one version and not in the other. So a break has to show in so many rounds. */
const ROUNDS = 3;

let browser: Browser;
let onRelease: Recorder;
let onTree: Recorder;

beforeAll(async () => {
  const versions = [await lastRelease(), await workingTree()];
  browser = await chromium.launch(chromiumOptions());
  [onRelease, onTree] = await Promise.all(versions.map((version) => recorderFor(version, browser)));
});

afterAll(() => browser?.close());

async function verdictOn(generated: Scenario, subject: string) {
  const scenario = withoutUnreleased(generated);
  const recordings = [onRelease(forRelease(scenario), subject), onTree(scenario, subject)];
  // If one throws, the other has to end before its tab is used again.
  await Promise.allSettled(recordings);
  const [release, tree] = await Promise.all(recordings);
  return { ...judge(subject, release!, tree!), total: release!.length };
}

async function breaksIn(scenario: Scenario, subject: string, note: (text: string) => void) {
  for (let round = 1; ; round++) {
    const { breaks, corrections, passed, total } = await verdictOn(scenario, subject);
    if (!breaks.length) note([`${passed} of ${total} checkpoints agree`, ...corrections].join('; '));
    if (!breaks.length || round === ROUNDS) return breaks;
    note(`round ${round} had ${breaks[0]}`);
  }
}

test.each(chosenRuns(process.env, SUBJECTS, SUBJECTS.length))(
  `seed %i on %s goes as in release ${LAST_RELEASE}`,
  async (seed, subject) => {
    const note = (text: string) => void (shrinkSeconds || console.log(`Seed ${seed} on ${subject}: ${text}`));
    const failure = await runSeed(seed, (scenario) => breaksIn(scenario, subject, note), shrinkSeconds);
    expect(
      failure && kindOf(failure.faults[0]!),
      failure && `\n${describeFailure(failure, shrinkSeconds > 0)}\n`,
    ).toBeUndefined();
  },
  (400 + shrinkSeconds) * 1000,
);
