import type { Pieces } from '../../core/binding/description.js';
import { finishPlan } from '../../core/binding/make-plan.js';
import type { ParseContext, Plan, PlanDraft } from '../../core/binding/plan.js';
import { isValidSelector } from '../../dom/elements.js';
import type { Section } from '../../timeline/blocks.js';
import type { SparkOptions } from '../../timeline/options.js';
import { nameIn, type Complain, type ParsedKeyframe } from '../../timeline/parse.js';
import { onHost, staysInside } from '../../timeline/selector.js';
import { readStagger } from '../../timeline/stagger.js';
import { setGroups, type Group } from './groups.js';

/** The way to find a selector's matches. Undefined for one that it has complained of. */
function readSelector(selector: string, complain: Complain): Pieces | undefined {
  const query = onHost(selector, ':scope');
  if (!isValidSelector(query)) complain(selector, 'is no valid selector.');
  else if (!staysInside(selector))
    complain(selector, 'a selector can only match inside its host. Write "& li" or "& > li".');
  else return { find: (host) => [...host.querySelectorAll(query)] };
}

/** Checks a selector and its settings. Undefined when it is to be skipped. */
function readGroup(
  { selector = '', keyframes, anchor, stagger: written }: Section,
  pieces: Pieces | undefined,
  options: SparkOptions,
  complain: Complain,
): (Omit<Group, 'plan'> & { keyframes: ParsedKeyframe[] }) | undefined {
  const finder = pieces ?? readSelector(selector, complain);
  if (!finder || !keyframes.length) return;
  const complainOf = (setting: string) => (problem: string) =>
    complain(nameIn(pieces ? [] : [selector], setting), problem);

  const anchorsItself = anchor === 'self';
  if (anchor && !anchorsItself) complainOf('anchor')('can only be "self".');
  const byDefault = options.duration && options.stagger;
  let stagger = readStagger(written ?? byDefault, !!options.duration, complainOf('stagger'));
  if (anchorsItself && stagger?.share) {
    complainOf('stagger')(
      'a share needs one stretch for all, and with anchor: "self" each has its own. Use milliseconds, or leave out one of the two.',
    );
    stagger = undefined;
  }
  return { ...finder, selector, anchorsItself, stagger, keyframes };
}

/** Each key once, with no values and no actions. */
const keysOf = (keyframes: ParsedKeyframe[]): ParsedKeyframe[] => [
  ...new Map(keyframes.map((keyframe) => [keyframe.key, { ...keyframe, entries: [], actions: [] }])).values(),
];

/** What only the host does. Its `stagger` has become the default of its selectors. */
const HOST_ONLY: SparkOptions = { onUpdate: undefined, stagger: undefined };
const ANCHOR_ONLY: SparkOptions = { snap: undefined, markers: undefined };

/** Makes a plan for each selector. The host gains their keys, so that its ratio spans them. */
export function parseGroups(draft: PlanDraft, { source, sections, complain }: ParseContext): PlanDraft {
  if (!sections.length || !(source.config.draws || source.pieces)) return draft;
  const { options } = draft;
  const found = sections.flatMap((section) => readGroup(section, source.pieces, options, complain) ?? []);
  const onHostsAnchor = found.filter((group) => !group.anchorsItself).flatMap(({ keyframes }) => keyframes);
  // With `duration` or `smooth`, each timeline has to span the keys of all, or they would run out of step.
  const sharedKeys = options.duration || options.smooth ? keysOf([...draft.keyframes, ...onHostsAnchor]) : [];

  const planOf = (keyframes: ParsedKeyframe[], anchorsItself: boolean): Plan =>
    finishPlan(
      source.config,
      anchorsItself
        ? { ...draft, keyframes, sharedKeys: [], options: { ...options, ...HOST_ONLY } }
        : { ...draft, keyframes, sharedKeys, options: { ...options, ...HOST_ONLY, ...ANCHOR_ONLY } },
    );
  setGroups(
    source,
    found.map(({ keyframes, ...group }) => ({ ...group, plan: planOf(keyframes, group.anchorsItself) })),
  );
  return { ...draft, sharedKeys: keysOf(onHostsAnchor) };
}
