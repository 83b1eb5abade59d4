// Plays one scenario on one subject, and lists what is wrong afterwards.
import { vi } from 'vitest';
import { page } from 'vitest/browser';
import { addSheet, fakeMedia } from '../../support/page.js';
import { mountApp, type App } from './app.js';
import type { Scenario } from './arbitraries.js';
import { blur, play, type Undo } from './events.js';
import { click, pressTab } from './input.js';
import { look, markupOf, type Look } from './look.js';
import { allDisabled, withUniqueIds } from './model.js';
import { differences, recordClassChanges, traces } from './oracle.js';
import { SHEET } from './render.js';
import { passFrames, watchWork } from './rest.js';
import {
  currentPosition,
  positionOf,
  scrollToPosition,
  shifted,
  unscrollOthers,
  type Position,
} from './scrolling.js';
import { unanimated, type Subject } from './subjects.js';
import { isAboutOtherMarkup } from './text.js';

const { body, documentElement: html } = document;

/** Ends a run that cannot go on. */
class Restless extends Error {}

const outsideOfApp = () => `${markupOf(html)} | ${markupOf(body)} | ${body.childElementCount} in the body`;

async function examine(scenario: Scenario, subject: Subject, cleanUps: Undo[], faults: string[]) {
  const work = watchWork(subject);
  const setMedia = fakeMedia(vi.spyOn, { 'prefers-reduced-motion: reduce': false });
  const classChanges = recordClassChanges();
  const takenIds = new Set<number>();
  cleanUps.push(work.stop);

  function mount(...parameters: Parameters<typeof mountApp>) {
    const app = mountApp(...parameters);
    cleanUps.push(app.unmount);
    return app;
  }

  async function rest(when: string) {
    const endless = await work.rest();
    if (endless) throw new Restless(`restless: ${endless} go on ${when}`);
  }

  async function tour(app: App, stops: Position[], when: string) {
    const looks: Look[] = [];
    for (const stop of stops) {
      scrollToPosition(stop);
      await rest(when);
      // A timeline can make the page longer, and so put the stop within reach.
      const reached = JSON.stringify(currentPosition());
      scrollToPosition(stop);
      if (JSON.stringify(currentPosition()) !== reached) await rest(when);
      looks.push(look(app));
    }
    return looks;
  }

  const pristine = outsideOfApp();
  const app = mount(subject, { ...scenario, blocks: withUniqueIds(scenario.blocks, takenIds) });
  const setReducedMotion = (isReduced: boolean) => setMedia('prefers-reduced-motion: reduce', isReduced);
  await passFrames(1);
  const browser = { resize: page.viewport, setReducedMotion, click, pressTab };
  const world = {
    app,
    browser,
    takenIds,
    lastAt: 500,
    states: new Set<string>(),
    noteClasses: classChanges.note,
  };
  await play(scenario.steps, world, ({ frames }) => passFrames(frames));
  if (subject.hasSheets) setReducedMotion(false);
  // A fresh mount has no focus.
  blur();
  unscrollOthers();
  subject.prompt?.();
  await rest('after the events');

  const { blocks } = app;
  const end = currentPosition();
  const stops = [end, shifted(end, 7), ...scenario.stops.map((place) => positionOf(place, blocks))];
  const lived = [look(app), ...(await tour(app, stops.slice(1), 'after a later scroll'))];
  faults.push(...app.turns.faults.map((fault) => `turns: ${fault}`));

  let disabled: Look | undefined;
  if (scenario.endsDisabled) {
    app.render(allDisabled(blocks));
    await rest('after everything is disabled');
    disabled = look(app);
  } else {
    app.unmount();
    await rest('after unmounting');
  }
  const bodyClass = body.className;
  body.className = '';
  app.unmount();
  if (outsideOfApp() !== pristine) faults.push(`body: the root and body are left as "${outsideOfApp()}"`);
  for (const element of [html, body]) element.removeAttribute('style');
  body.className = bodyClass;

  const ownLookOf = (blocks: App['blocks']) => {
    const plain = mount(unanimated(subject), { ...scenario, blocks, strict: false });
    const own = look(plain);
    plain.unmount();
    return own;
  };
  const own = ownLookOf(blocks);
  faults.push(...traces(lived[0]!, own));
  if (disabled) faults.push(...traces(disabled, ownLookOf(allDisabled(blocks)), true));

  await passFrames(1);
  const again = mount(subject, { ...scenario, blocks, strict: false }, () => scrollToPosition(end));
  const fresh = await tour(again, stops, 'after a fresh mount');
  faults.push(...differences({ lived, fresh, own, touched: classChanges.touched }));
}

export async function faultsOf(scenario: Scenario, subject: Subject): Promise<string[]> {
  const faults: string[] = [];
  const cleanUps: Undo[] = [addSheet(SHEET)];
  // Random pages earn warnings, such as for a key beyond the end. Only markup that cannot be split earns an error.
  for (const method of ['warn', 'info'] as const) vi.spyOn(console, method).mockImplementation(() => {});
  vi.spyOn(console, 'error').mockImplementation((error) => {
    if (!isAboutOtherMarkup(error)) faults.push(`error: ${error?.message ?? error}`);
  });
  try {
    await examine(scenario, subject, cleanUps, faults);
  } catch (error) {
    faults.push(error instanceof Restless ? error.message : `thrown: ${(error as Error).stack}`);
  }
  cleanUps.reverse().forEach((cleanUp) => cleanUp());
  vi.restoreAllMocks();
  for (const element of [html, body]) ['style', 'class'].forEach((name) => element.removeAttribute(name));
  if (innerWidth !== 1000 || innerHeight !== 800) await page.viewport(1000, 800);
  scrollToPosition({ page: 0 });
  await passFrames(1);
  return faults;
}
