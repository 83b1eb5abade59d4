// Where the working tree differs from the last release on purpose. Empty the list at each release.
import { flatten, idOf, nearest, optionsOf, type Block } from '../browser/history/model.js';
import { addsCallsBetween, addsUnpaintedCalls, callsSooner, skipsDetour } from './call-patterns.js';
import { lineageOf, type Evidence, type Situation } from './evidence.js';
import type { Checkpoint } from './recording.js';

export interface Correction {
  name: string;
  reason: string;
  /** Ask for the input that the rule is about, and for the result that it promises. Whatever else this takes in is a break unseen. */
  explains?(evidence: Evidence): boolean;
  /** Timelines that now do what another one did. The release is given that other one, so nothing has to be excused. */
  equivalents?: Partial<Record<Block['timeline'], Block['timeline']>>;
}

/** What follows from where an element is in its timeline. */
const isProgress = (name: string) =>
  !['shown', 'scroll', 'focus', 'errors', 'rest', 'order'].includes(name) && !name.startsWith('given');

const isTimed = (block: Block) => !!optionsOf(block).duration;

const showsNoLess = ({ name, tree, release }: Evidence) =>
  name !== 'opacity' || Number(tree) > Number(release);

const endsAtOwn = ({ kind, timeline }: Block) =>
  kind === 'text' || ['own', 'inTurns', 'wide', 'through'].includes(timeline);

/** Whether the page ends before the last key of a timeline that ends at `'own'`. */
function endsAtOwnOutOfReach({ block, reach }: Situation['drivers'][number]) {
  if (!endsAtOwn(block)) return false;
  return block.kind !== 'text' && block.timeline === 'through' ? reach.bottom > 1 : reach.top > 0.5;
}

/** Whether the page ends with a timed element in view, and before its trigger. */
function triggerIsOutOfReach({ block, reach }: Situation['drivers'][number]) {
  if (reach.top > 1 || reach.bottom < 0) return false;
  if (optionsOf(block).trigger) return reach.top > 0.5;
  return block.timeline === 'through' && reach.top > 0 && reach.bottom > 1;
}

/** The least width that the viewport gets. */
const NARROWEST = 800;

const SIDEWAYS = ['spin', 'numbers', 'responsive', 'group', 'triggered', 'reversed'];

const isScrubbedSideways = (block: Block) =>
  ['strip', 'slide'].includes(block.kind) || (SIDEWAYS.includes(block.timeline) && !isTimed(block));

const RESIZES_PAGE = /^(add|remove|reorder|hide|hideBriefly|size|style|className|bodyClass)$/;

/** The end of a `hideBriefly` is no step, so it shows only in the blocks. */
function changesLength({ now, history: [, before = now] }: Evidence) {
  const hiddenIn = (blocks: Block[]) => flatten(blocks).flatMap(({ id, hidden }) => (hidden ? id : []));
  return (
    now.steps.some(({ event }) => RESIZES_PAGE.test(event)) ||
    hiddenIn(before.blocks).join() !== hiddenIn(now.blocks).join()
  );
}

const PINS = ['pin', 'mediaPin', 'clippedPin', 'slide', 'strip'];

/** Whether the page has changed its length, and the element is of a kind that is fitted into the end of the page. */
function followsNewEnd(evidence: Evidence) {
  const lineage = lineageOf(evidence.path, evidence.now);
  const isFitted = (block: Block) => isTimed(block) || endsAtOwn(block);
  return (
    changesLength(evidence) &&
    (lineage.some(({ kind }) => PINS.includes(kind)) || lineage.slice(0, 1).some(isFitted))
  );
}

const endTimeOf = (trail: string) => Number(/(\d+) ms$/.exec(trail)?.[1]);

function cornerOf(path: string, { elements }: Checkpoint) {
  const [left = NaN, top = NaN] = elements[path]?.values.box?.split(' ').map(Number) ?? [];
  return { left, top };
}

export const CORRECTIONS: Correction[] = [
  {
    name: 'sorted trigger',
    reason: 'A `trigger` pair in reverse order never played.',
    equivalents: { reversed: 'triggered' },
  },
  {
    name: 'stranded value',
    reason: 'A missing `#id` left its element hidden for good.',
    equivalents: { stranded: 'bareKey' },
  },
  {
    name: 'reveal at the end of the page',
    reason:
      "A scrubbed timeline that ends at `'own'` stayed faint where scrolling could not reach its last key.",
    explains: (evidence) =>
      isProgress(evidence.name) &&
      showsNoLess(evidence) &&
      evidence.situations.some(({ drivers }) =>
        drivers.some((driver) => !isTimed(driver.block) && endsAtOwnOutOfReach(driver)),
      ),
  },
  {
    name: 'trigger at the end of the page',
    reason: 'A timed timeline never played where scrolling could not reach its trigger.',
    explains: ({ name, situations }) =>
      isProgress(name) &&
      situations.some(({ drivers }) =>
        drivers.some(
          (driver) => isTimed(driver.block) && driver.reach.isAtEnd && triggerIsOutOfReach(driver),
        ),
      ),
  },
  {
    name: 'pin at the end of the page',
    reason: 'Where the page ended before a pin let go, its slide and its `from` → `to` never finished.',
    explains: ({ name, situations, now }) =>
      name === 'scroll'
        ? now.steps.some(({ event }) => event === 'tab') && !!now.elements[`#${now.page.focus}`]?.isInCutPin
        : isProgress(name) && situations.some(({ shown }) => shown.isInCutPin),
  },
  {
    name: 'focus without the keyboard',
    reason:
      'A click or `focus()` inside anything with a scrubbed `x` scrolled the page, in spite of `preventScroll`.',
    explains: ({ name, now }) =>
      name === 'scroll' &&
      now.steps.some(({ event }) => event === 'focus' || event === 'click') &&
      lineageOf(`#${now.page.focus}`, now).some(isScrubbedSideways),
  },
  {
    name: 'scrollIntoView in a sliding pin',
    reason: 'The card stayed off screen.',
    explains: ({ name, now }) =>
      name === 'scroll' &&
      now.steps.some(
        ({ event, at }) =>
          event === 'scrollIntoView' &&
          lineageOf(`#b${nearest(now.blocks, at as number)?.id}`, now)
            .slice(1)
            .some(({ kind }) => kind === 'slide'),
      ),
  },
  {
    name: "the word 'own'",
    reason:
      'Under a name that is no CSS property it was dropped, though an earlier release passed it on to the animator.',
    explains: ({ name, tree }) => name === 'given mood' && /^(\["own","\w+"\])+$/.test(tree),
  },
  {
    name: 'measured a frame sooner',
    reason:
      'To keep up with the end of the page, a change to its length now has what is near that end measured in the same frame.',
    explains: ({ name, tree, release, now }) =>
      name === 'trail' &&
      now.steps.some(({ event }) => RESIZES_PAGE.test(event)) &&
      endTimeOf(release) - endTimeOf(tree) === 10,
  },
  {
    name: 'no detour by old keys',
    reason:
      'When a change to its length also moved the page, the new position was held against the old keys until they were measured. So a callback got a wrong ratio and then the right one again, and an action was undone and redone.',
    explains: (evidence) => followsNewEnd(evidence) && skipsDetour(evidence),
  },
  {
    name: 'no wait for a quiet page',
    reason:
      'What is near the end of the page and far from the position got its new ratio only when all was measured, over 100 ms after the change.',
    explains: (evidence) => followsNewEnd(evidence) && callsSooner(evidence),
  },
  {
    name: 'length that lasts less than a frame',
    reason:
      'What is near the end of the page is measured with the commit that changes its length. If the next commit changes it again before the paint, a callback hears of both.',
    explains: (evidence) => followsNewEnd(evidence) && addsUnpaintedCalls(evidence),
  },
  {
    name: 'length that lasts a frame',
    reason:
      'When the page changed its length twice in a row, what is near its end and far from the position heard only of the second.',
    explains: (evidence) => followsNewEnd(evidence) && addsCallsBetween(evidence),
  },
  {
    name: 'measured before printing',
    reason:
      'What is near the end of the page is measured with the commit that changes its length. If printing begins in that frame, its callback hears of that ratio, which the print used to hold back.',
    explains: (evidence) =>
      followsNewEnd(evidence) &&
      ['callback', 'onUpdate', 'trail'].includes(evidence.name) &&
      !evidence.release &&
      evidence.now.steps.at(-1)?.event === 'print',
  },
  {
    name: 'focus that React restores',
    reason:
      'React calls `focus()` again when it has moved the focused element. That scrolled the page as any `focus()` did.',
    explains: ({ name, tree, now, history: [, before] }) =>
      name === 'scroll' &&
      tree === before?.page.scroll &&
      now.steps.some(({ event }) => event === 'reorder') &&
      lineageOf(`#${now.page.focus}`, now).some(isScrubbedSideways),
  },
  {
    name: 'Tab to a card that is yet to enter',
    reason:
      'The first cards of a row are on the screen before it moves, so Tab could rest on one that was still hidden.',
    explains: ({ name, now, ofRelease }) => {
      const path = `#${now.page.focus}`;
      const [, ...around] = lineageOf(path, now);
      const row = around.find(({ kind }) => kind === 'slide' || kind === 'strip');
      const rowTop = Number(row && ofRelease.elements[`#${idOf(row)}`]?.values.box?.split(' ')[1]);
      return (
        name === 'scroll' &&
        now.steps.some(({ event }) => event === 'tab') &&
        rowTop > 0 &&
        !!now.elements[path]?.isInView
      );
    },
  },
  {
    name: 'Tab in a row that timelines have made shorter',
    reason:
      'The page scrolled on after the pin had let go, which took the card up and out of the view. The search for the position now ends with the pin, so it can also round to the next pixel.',
    explains: ({ name, now, ofRelease }) => {
      const path = `#${now.page.focus}`;
      const [, ...around] = lineageOf(path, now);
      const [card, before] = [cornerOf(path, now), cornerOf(path, ofRelease)];
      const isRounded = card.top === before.top && Math.abs(card.left - before.left) === 1;
      return (
        name === 'scroll' &&
        now.steps.some(({ event }) => event === 'tab') &&
        around.some(({ kind }) => kind === 'slide') &&
        (isRounded || (before.top < 0 && card.top === 0))
      );
    },
  },
  {
    name: 'suspended proxy on /css',
    reason: 'Its followers were off. They are now measured without it, as on the main entry.',
    explains: ({ subject, name, path, now }) =>
      subject === 'css' &&
      isProgress(name) &&
      lineageOf(path, now).some((block) => optionsOf(block).proxy) &&
      flatten(now.blocks).some(
        (block) =>
          (block.hidden === 'suspense' || block.hidden === 'activity') &&
          flatten([block]).some(({ kind }) => kind === 'section'),
      ),
  },
  {
    name: 'rest in print',
    reason: 'A glide that was under way when printing began asked for frames until it ended.',
    explains: ({ name, tree, now }) => name === 'rest' && tree === 'rests' && now.states.includes('print'),
  },
  {
    name: 'row in a page that cannot scroll',
    reason: 'Its cards were out of reach. The pin now scrolls sideways itself, so Tab can stop on it.',
    explains: ({ name, tree, now }) =>
      name === 'focus' &&
      now.page.scroll!.startsWith('page 0 0') &&
      !!now.elements[`#${tree}`]?.reach.isAtEnd &&
      lineageOf(`#${tree}`, now)[0]?.kind === 'slide',
  },
  {
    name: 'click in a pin at the end of the page',
    reason:
      'Its row is elsewhere now, so the field that the release had under the pointer may be off screen.',
    explains: ({ name, release, now }) =>
      name === 'focus' &&
      now.steps.some(({ event }) => event === 'click') &&
      !!now.elements[`#${release}`]?.isInCutPin,
  },
  {
    name: 'trigger at the end of a row',
    reason: 'A timed card never played where its row did not carry it as far as its trigger.',
    explains: ({ name, path, situations, now }) =>
      isProgress(name) &&
      lineageOf(path, now)
        .slice(1)
        .some(({ kind }) => kind === 'strip' || kind === 'slide') &&
      situations.some(
        ({ shown, drivers }) =>
          shown.isInView &&
          parseFloat(shown.values.box!) > NARROWEST / 2 &&
          drivers.some(({ block, reach }) => reach.isAtEnd && isTimed(block) && !!optionsOf(block).trigger),
      ),
  },
];
