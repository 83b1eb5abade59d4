import type { Mount } from '../../core/binding/mount.js';
import type { Placement } from '../../core/measure/placement.js';
import { componentNames } from '../../dom/component-names.js';
import { EDGES, type Edge } from '../../timeline/edges.js';

/** One key to show. */
export interface Mark {
  label: string;
  /** The scroll position at which it is reached. */
  position: number;
  /** Where in the viewport its line is then, from 0 to 1. */
  share: number;
}

const LONGEST_NAME = 28;

/** A key that names no edge, such as a number, is shown against the start of the viewport. */
const edgeOf = (key: string): Edge => {
  const edge = /^\s*(?:#\S+\s+)?[a-z]+([A-Z][a-z]+)\b/.exec(key)?.[1]?.toLowerCase() ?? '';
  return Object.hasOwn(EDGES, edge) ? (edge as Edge) : 'top';
};

/** An offset in terms of the viewport moves the viewport's line, so that that of `topTop-80vh` stays on the element. */
function shareOf(key: string): number {
  const share = EDGES[edgeOf(key)];
  const moved = share - Number(/[+-][\d.]+(?=[sld]?v[hw]$)/.exec(key)?.[0]) / 100;
  return moved >= 0 && moved <= 1 ? moved : share;
}

/** Short, since utility classes would fill the screen: `Hero h1#title`. */
function nameOf(element: Element): string {
  const [className] = element.classList;
  const tag = element.localName + (element.id ? `#${element.id}` : className ? `.${className}` : '');
  const name = [...componentNames(element).slice(0, 1), tag].join(' ');
  return name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME - 1) + '…' : name;
}

/** The keys that scrolling reaches, each once. A host's keyframes hold the keys of its selectors too. */
export function marksOf({ element, plan }: Mount, { positions, triggers }: Placement): Mark[] {
  // With a trigger, the timeline's own keys are only shares of a time.
  const keys = triggers ? [plan.options.trigger].flat().map(String) : plan.keyframes.map(({ key }) => key);
  const placed = new Map(keys.map((key, index) => [key, (triggers ?? positions)[index] ?? NaN]));
  const prefix = nameOf(element) + (triggers ? ' trigger' : '');
  return [...placed]
    .filter(([, position]) => !isNaN(position))
    .map(([key, position]) => ({
      label: `${prefix} ${key}: ${Math.round(position)}`,
      position,
      share: shareOf(key),
    }));
}
