import type { Item } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import { isElement, selfAndAncestors } from '../../dom/elements.js';
import { turnsOf } from '../../timeline/stagger.js';
import { copyBinding, matchesOf, moveBinding, selectorGroups, type SelectorGroup } from './bound-matches.js';
import { groupsOf, matchOf, setMatch, type Group } from './groups.js';
import { catchUpLateMatches } from './late-matches.js';
import { remeasureByHost } from './measure-pieces.js';
import { parseGroups } from './parse-groups.js';

/** More than any host has selectors, so that every selector of an inner host is later than those of an outer. */
const PER_DEPTH = 100_000;

/** Whether nothing that a group draws follows from the number of its matches, to judge by one of them. */
const goesByRowAlone = (mount: Mount | undefined, { stagger }: Group): boolean =>
  !stagger?.share && !!mount?.placement && !mount.placement.values;

function create(engine: Engine): FeatureHooks {
  const { mounts } = engine;
  const hosts = new Set<Item>();

  /** Tells each match its turn. `rows` has the number of each one's row. */
  function assignTurns(
    { matches, bindings }: SelectorGroup,
    { stagger }: Group,
    rows: number[],
    frame: Frame,
  ): void {
    const last = (numbers: number[]): number => numbers.reduce((most, number) => Math.max(most, number), 0);
    const rowCount = last(rows) + 1;
    const turnOfRow = turnsOf(rowCount, stagger?.from ?? 'start');
    const turns = last(turnOfRow) + 1;
    matches.forEach((match, index) => {
      const { item } = bindings.get(match)!;
      const member = matchOf(item)!;
      const row = rows[index]!;
      const turn = turnOfRow[row]!;
      const movesKeys = stagger?.share && (turn !== member.turn || turns !== member.turns);
      const mount = (movesKeys || row !== member.row || rowCount !== member.rows) && mounts.of(item);
      // Values that were resolved for it may follow from its number.
      if (mount && (movesKeys || mount.placement?.values)) frame.toMeasure.add(mount);
      member.row = row;
      member.rows = rowCount;
      member.turn = turn;
      member.turns = turns;
    });
  }

  function bindMatches(
    { item: parent, element: parentElement }: Mount,
    group: Group,
    selected: SelectorGroup,
    precedence: number,
    frame: Frame,
  ): void {
    const matches = group.find(parentElement);
    const before = selected.matches;
    selected.matches = matches;

    // A long list or text mostly changes at its end, and the matches before that need no look.
    const first = before[0] && selected.bindings.get(before[0])?.item.parent;
    const isSameGroup = first?.plan === group.plan && first.element === parentElement;
    let unchanged = 0;
    while (isSameGroup && unchanged < before.length && before[unchanged] === matches[unchanged]) unchanged++;
    const rest = new Set(matches.slice(unchanged));
    for (const [match, old] of group.predecessors?.(before.slice(unchanged), [...rest]) ?? []) {
      if (parentElement.contains(old)) copyBinding(engine, selected, old, match);
      else moveBinding(selected, old, match);
    }
    for (const match of before.slice(unchanged)) if (!rest.has(match)) selected.bindings.get(match)?.undo();

    for (const match of rest) {
      const binding = selected.bindings.get(match) ?? engine.bind(parent.config, null, {});
      const { item } = binding;
      selected.bindings.set(match, binding);
      const isBound = item.host || matchOf(item)?.isFinished;
      if (isBound && item.parent?.plan === group.plan && item.parent.element === parentElement) continue;
      item.parent = {
        item: parent,
        element: parentElement,
        plan: group.plan,
        sharesAnchor: !group.anchorsItself,
        precedence,
      };
      setMatch(item, { group, binding, isFinished: false, row: 0, rows: 1, turn: 0, turns: 1 });
      binding.attach(match);
    }
    // Rows are read off the layout, when the host is measured.
    if (group.rows) frame.toMeasure.add(mounts.of(parent)!);
    else if (unchanged && goesByRowAlone(mounts.of(selected.bindings.get(matches[0]!)!.item), group))
      [...rest].forEach((match, at) => (matchOf(selected.bindings.get(match)!.item)!.row = unchanged + at));
    else
      assignTurns(
        selected,
        group,
        matches.map((_, index) => index),
        frame,
      );
  }

  /** Brings a host's matches in line with its plan and its content. */
  function select(parent: Item, frame: Frame): void {
    const mount = mounts.of(parent);
    const groups = mount ? groupsOf(mount.plan) : [];
    if (!groups.length && !hosts.delete(parent)) return;
    const own = selectorGroups.get(parent) ?? new Map<string, SelectorGroup>();
    selectorGroups.set(parent, own);
    own.forEach((selected, selector) => {
      if (groups.some((group) => group.selector === selector)) return;
      for (const match of selected.matches.splice(0)) selected.bindings.get(match)?.undo();
      if (groups.length) own.delete(selector);
    });
    if (!mount || !groups.length) return;

    hosts.add(parent);
    const depth = selfAndAncestors(mount.element).length;
    groups.forEach((group, index) => {
      if (!own.has(group.selector)) own.set(group.selector, { matches: [], bindings: new WeakMap() });
      bindMatches(mount, group, own.get(group.selector)!, depth * PER_DEPTH + index, frame);
    });
  }

  /** A host's proxy is that of its matches too. */
  function refresh(parent: Item): void {
    for (const [element, { binding, isFinished }] of matchesOf(parent))
      if (!isFinished) binding.attach(element);
  }

  return {
    committed(items, frame) {
      for (const item of items) {
        select(item, frame);
        refresh(item);
      }
    },

    mutated(records, frame) {
      if (!hosts.size) return;
      // Scripts write inline styles in every frame, and a selector hardly ever asks about those.
      const targets = new Set(
        records.flatMap(({ target, attributeName }) =>
          attributeName !== 'style' && isElement(target) ? target : [],
        ),
      );
      const touched = new Set([...targets].flatMap((target) => mounts.around(target)));
      for (const { item } of touched) if (hosts.has(item)) select(item, frame);
    },

    beforeUpdate: (frame) => catchUpLateMatches(engine, frame),

    remeasureOutdated: (frame, outdated) => remeasureByHost(engine, frame, outdated),

    afterRevert({ jobs, frame }) {
      if (!hosts.size) return;
      for (const { mount } of jobs) {
        for (const group of groupsOf(mount.plan)) {
          const selected = selectorGroups.get(mount.item)?.get(group.selector);
          if (selected && group.rows) assignTurns(selected, group, group.rows(selected.matches), frame);
        }
      }
      // Those that are being measured get their new turns in any case.
      for (const { mount } of jobs)
        if (mount.item.parent && !mount.mustRestyle) frame.toMeasure.delete(mount);
    },
  };
}

/** Binds the matches of each `'& selector'`, and the pieces of each text, and follows them as they come and go. */
export const selectors: Feature = {
  name: 'selectors',
  // A match inherits the triggers that `timed` has parsed, may be matched by a class that an action has set, and must
  // still look new to `route-change-guard`.
  after: ['timed', 'stepped', 'class-actions', 'route-change-guard'],
  parse: parseGroups,
  isUsedBy: (plan) => groupsOf(plan).length > 0,
  create,
};
