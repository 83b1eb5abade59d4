// Runs in the browser, bundled with one version of the library. Plays a scenario, and reads the page at each rest.
import { mountApp } from '../browser/history/app.js';
import type { Scenario } from '../browser/history/arbitraries.js';
import { play, type Browser, type Step } from '../browser/history/events.js';
import { withUniqueIds } from '../browser/history/model.js';
import { SHEET } from '../browser/history/render.js';
import { watchWork } from '../browser/history/rest.js';
import { afterFrame, realClock, steppedClock } from './clocks.js';
import type { Checkpoint } from './recording.js';
import { readElements, readFocus, readScroll } from './snapshot.js';
import { SUBJECTS } from './subjects.js';

/** Defined by `versions.ts`, which acts on the page from outside. */
declare function askBrowser(action: string, ...parameters: unknown[]): Promise<void>;

/** The browser plays these subjects' timed animations, by its own clock. */
const ON_REAL_TIME = ['compositor', 'css'];

/** These take a number of frames that differs from run to run, so the page rests before the next step. */
const SLOW_EVENTS = ['resize', 'reducedMotion', 'click', 'tab', 'scrollSmoothly'];

function collectErrors() {
  const errors: string[] = [];
  console.warn = console.info = () => {};
  console.error = (error) => errors.push(String(error?.message ?? error));
  window.addEventListener('error', ({ message }) => errors.push(message));
  window.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  return errors;
}

function browserWith(settle: () => Promise<unknown>): Browser {
  const ask = async (action: string, ...parameters: unknown[]) => {
    await settle();
    await askBrowser(action, ...parameters);
  };
  return {
    resize: (width, height) => ask('resize', width, height),
    setReducedMotion: (isReduced) => ask('setReducedMotion', isReduced),
    pressTab: (backwards) => ask('pressTab', backwards),
    async click(element) {
      await settle();
      const { left, top, width, height } = element.getBoundingClientRect();
      await askBrowser('click', left + width / 2, top + height / 2);
    },
  };
}

/** After its own steps, a scenario goes to its stops and to the end of the page. */
const tourOf = ({ stops }: Scenario): Step[] => [
  ...stops.map((place) => ({ event: 'jump', ...place, frames: 1 })),
  { event: 'jumpToEdge', page: 1e6, frames: 1 },
];

async function record(scenario: Scenario, subjectName: string): Promise<Checkpoint[]> {
  const subject = SUBJECTS[subjectName]!;
  const isStepped = !ON_REAL_TIME.includes(subjectName);
  const clock = isStepped ? steppedClock() : realClock();
  const work = watchWork(subject, clock);
  const errors = collectErrors();
  const checkpoints: Checkpoint[] = [];
  const takenIds = new Set<number>();
  const states = new Set<string>();
  const steps: Step[] = [];
  let since = performance.now();

  document.head.appendChild(document.createElement('style')).textContent = SHEET;
  await afterFrame();
  const app = mountApp(subject, { ...scenario, blocks: withUniqueIds(scenario.blocks, takenIds) });

  async function check(name: string) {
    subject.prompt?.();
    const endless = await work.rest();
    checkpoints.push({
      name,
      blocks: app.blocks,
      states: [...states],
      isTimeExact: isStepped && !steps.some(({ event }) => SLOW_EVENTS.includes(event)),
      steps: steps.splice(0),
      page: {
        scroll: readScroll(),
        focus: readFocus(),
        errors: errors.splice(0).join('; '),
        rest: endless ? `${endless} go on` : 'rests',
      },
      elements: readElements(),
      calls: app.calls.splice(0).map((call) => ({ ...call, time: call.time - since })),
    });
    clock.hold();
    since = performance.now();
  }

  /** A step is interrupted by the next only where both runs will have got equally far. */
  async function after(step: Step, index: number) {
    steps.push({ ...step, at: world.lastAt });
    const isSlow = SLOW_EVENTS.includes(step.event);
    if (!isSlow && !step.frames) return;
    if (isSlow || step.frames === 1 || !isStepped) return check(`step ${index}`);
    for (let count = 0; count < step.frames; count++) await clock.passFrame();
  }

  const world = { app, browser: browserWith(work.rest), takenIds, lastAt: 500, states };
  await check('the mount');
  await play(scenario.steps, world, after);
  await check('the last step');
  await play(tourOf(scenario), world, (step, index) => (steps.push(step), check(`stop ${index}`)));
  app.unmount();
  await check('unmounting');
  return checkpoints;
}

Object.assign(window, { record });
