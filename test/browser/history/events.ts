// What can befall a page. Each event has a weight, the arbitraries of its details, and its effect.
import fc from 'fast-check';
import type { App } from './app.js';
import { editSiblings, idOf, nearest, patch, withUniqueIds, type Block } from './model.js';
import { card, className, number, options, size, style, target, timeline } from './parts.js';
import { positionOf, scrollToPosition } from './scrolling.js';
import { TEXT_EVENTS } from './text.js';

export interface Step {
  event: string;
  /** How many frames pass before the next step. With 0, both come in the same frame. */
  frames: number;
  /** After how many further steps the event is undone. Without it, the event stays. */
  lasts?: number;
  [detail: string]: unknown;
}

/** What a page's own script cannot do to it. */
export interface Browser {
  resize(width: number, height: number): Promise<void>;
  setReducedMotion(isReduced: boolean): void | Promise<void>;
  click(element: HTMLElement): void | Promise<void>;
  pressTab(backwards: boolean): void | Promise<void>;
}

export interface World {
  app: App;
  browser: Browser;
  takenIds: Set<number>;
  /** The id that the last event aimed at. */
  lastAt: number;
  /** The states that the page is in for a while, such as `print`. */
  states: Set<string>;
  /** To be called when an element's class changes, with the old and the new name. */
  noteClasses?(element: Element | null, names: string[]): void;
}

export type Undo = () => void;

export interface PageEvent {
  weight: number;
  details: Record<string, fc.Arbitrary<unknown>>;
  apply(step: any, world: World): Undo | void | Promise<void>;
}

const lasts = number(0, 3);

const aim = ({ at }: any, world: World): number => (at === 'same' ? world.lastAt : (world.lastAt = at));

/** An event that concerns the block nearest to the id `at`. */
const onBlock = (
  weight: number,
  details: PageEvent['details'],
  apply: (block: Block, step: any, world: World) => Undo | void,
): PageEvent => ({
  weight,
  details: { at: target, ...details },
  apply(step, world) {
    const block = nearest(world.app.blocks, aim(step, world));
    return block && apply(block, step, world);
  },
});

const change = ({ app }: World, block: Block, fields: Partial<Block>) =>
  app.render(patch(app.blocks, block.id, fields));

const setField = (weight: number, field: keyof Block, to: fc.Arbitrary<unknown>) =>
  onBlock(weight, { to }, (block, step, world) => change(world, block, { [field]: step.to }));

const rearrange = (
  details: PageEvent['details'],
  edit: (all: Block[], index: number, step: any, world: World) => Block[],
) =>
  onBlock(2, details, (block, step, world) =>
    world.app.render(editSiblings(world.app.blocks, block.id, (all, index) => edit(all, index, step, world))),
  );

/** A state that lasts a few steps, and cannot begin again meanwhile. */
const state = (name: string, details: PageEvent['details'], begin: (step: any) => Undo): PageEvent => ({
  weight: 2,
  details: { ...details, lasts },
  apply(step, { states }) {
    if (states.has(name)) return;
    states.add(name);
    const end = begin(step);
    return () => void (states.delete(name), end());
  },
});

const scroll = (weight: number, details: PageEvent['details'], apply: PageEvent['apply']): PageEvent => ({
  weight,
  details,
  apply: (step, world) => (world.states.has('lock') ? undefined : apply(step, world)),
});

export const blur = () => (document.activeElement as HTMLElement | null)?.blur();

export const shownFields = (within: ParentNode) =>
  [...within.querySelectorAll<HTMLElement>('[data-field]')].filter((field) => field.getClientRects().length);

/** An event that concerns a text field: the first in the block nearest to `at`, or else the first of the page. */
const onField = (
  weight: number,
  details: PageEvent['details'],
  apply: (field: HTMLElement, step: any, world: World) => void | Promise<void>,
) =>
  scroll(weight, { at: target, ...details }, (step, world) => {
    const block = nearest(world.app.blocks, aim(step, world));
    const element = block && document.getElementById(idOf(block));
    const [field] = [...(element ? shownFields(element) : []), ...shownFields(document)];
    return field && apply(field, step, world);
  });

function hide(block: Block, { by }: any, world: World): Undo {
  change(world, block, { hidden: by });
  return () => change(world, block, { hidden: undefined });
}

const by = fc.constantFrom('display', 'suspense', 'activity');

function lock({ how }: any): Undo {
  const { body, documentElement: html } = document;
  const top = scrollY;
  const { style } = how === 'root' ? html : body;
  const styles =
    how === 'fixed' ? { position: 'fixed', top: `${-top}px`, width: '100%' } : { overflow: 'hidden' };
  Object.assign(style, styles);
  return () => {
    Object.keys(styles).forEach((name) => style.removeProperty(name));
    if (how === 'fixed') scrollToPosition({ page: top });
  };
}

export const EVENTS: Record<string, PageEvent> = {
  jump: scroll(10, { at: target, percent: number(-10, 110) }, (step, world) =>
    scrollToPosition(positionOf({ ...step, at: aim(step, world) }, world.app.blocks)),
  ),
  scrollBy: scroll(6, { px: number(-250, 400) }, ({ px }) => scrollToPosition({ page: scrollY + px })),
  glide: scroll(2, {}, () => document.querySelector<HTMLElement>('[data-glide]')?.click()),
  jumpToEdge: scroll(1, { page: fc.constantFrom(0, 1e6) }, ({ page }) => scrollToPosition({ page })),
  scrollIntoView: scroll(
    2,
    { at: target, block: fc.constantFrom('start', 'center', 'nearest') },
    (step, world) => {
      const block = nearest(world.app.blocks, aim(step, world));
      if (block) document.getElementById(idOf(block))?.scrollIntoView({ block: step.block });
    },
  ),
  scrollSmoothly: scroll(1, { px: number(-250, 400) }, ({ px }) => scrollBy({ top: px, behavior: 'smooth' })),

  focus: onField(3, { preventScroll: fc.boolean() }, (field, { preventScroll }) =>
    field.focus({ preventScroll }),
  ),
  click: onField(2, { percent: number(20, 60) }, (field, { percent }, { app, browser }) => {
    scrollToPosition(positionOf({ at: Number(field.parentElement!.id.slice(1)), percent }, app.blocks));
    return browser.click(field);
  }),
  tab: scroll(3, { backwards: fc.constantFrom(false, false, true) }, ({ backwards }, { browser }) =>
    browser.pressTab(backwards),
  ),
  blur: { weight: 1, details: {}, apply: () => blur() },

  timeline: setField(4, 'timeline', timeline),
  options: setField(4, 'options', options()),
  style: setField(4, 'style', style()),
  size: setField(2, 'size', size),
  className: onBlock(5, { to: className() }, (block, { to }, world) => {
    world.noteClasses?.(document.getElementById(idOf(block)), [block.className, to]);
    change(world, block, { className: to });
  }),
  bodyClass: {
    weight: 3,
    details: { to: className() },
    apply({ to }, world) {
      const { body } = document;
      world.noteClasses?.(body, [body.className, to]);
      body.className = to;
    },
  },
  disableBriefly: onBlock(1, { lasts }, (block, _, world) => {
    change(world, block, { options: 'disabled' });
    return () => change(world, block, { options: block.options });
  }),
  renderAgain: { weight: 1, details: {}, apply: (_, { app }) => app.render(app.blocks) },

  add: rearrange({ card }, (all, index, step, { takenIds }) =>
    all.toSpliced(index, 0, ...withUniqueIds([step.card], takenIds)),
  ),
  remove: rearrange({}, (all, index) => all.toSpliced(index, 1)),
  reorder: rearrange({ to: number(0, 4) }, (all, index, { to }) =>
    all.toSpliced(index, 1).toSpliced(to, 0, all[index]!),
  ),
  hideBriefly: onBlock(4, { by, lasts }, hide),
  hide: onBlock(1, { by }, hide),

  resize: {
    weight: 2,
    details: { width: fc.constantFrom(1000, 800), height: fc.constantFrom(800, 600) },
    apply: ({ width, height }, { browser }) => browser.resize(width, height),
  },
  print: state('print', {}, () => {
    window.dispatchEvent(new Event('beforeprint'));
    return () => window.dispatchEvent(new Event('afterprint'));
  }),
  lock: state('lock', { how: fc.constantFrom('body', 'root', 'fixed') }, lock),
  reducedMotion: {
    weight: 2,
    details: { to: fc.boolean() },
    apply: ({ to }, { browser }) => browser.setReducedMotion(to),
  },
};

/** Applies each step, waits as `after` says, and then undoes the earlier steps whose time is up. */
export async function play(steps: Step[], world: World, after: (step: Step, index: number) => Promise<void>) {
  const undos: [due: number, undo: Undo][] = [];
  for (const [index, step] of steps.entries()) {
    const undo = await (EVENTS[step.event] ?? TEXT_EVENTS[step.event])!.apply(step, world);
    if (undo && step.lasts !== undefined) undos.push([Math.min(index + step.lasts, steps.length - 1), undo]);
    await after(step, index);
    for (const [due, undo] of undos) if (due === index) undo();
  }
}
