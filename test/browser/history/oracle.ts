// Decides whether two looks agree.
import { CLASSES } from './catalog.js';
import { TOLERANCES, type Look, type Seen } from './look.js';

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;

/** Whether two texts are the same, but for numbers that differ by no more than `tolerance`. */
export function isClose(a: string, b: string, tolerance = 0) {
  if (a === b) return true;
  if (a.replace(NUMBER, '#') !== b.replace(NUMBER, '#')) return false;
  const others = b.match(NUMBER)!;
  return a.match(NUMBER)!.every((part, index) => Math.abs(+part - +others[index]!) <= tolerance);
}

const agree = (property: string, a = '', b = '') => a === 'unknown' || isClose(a, b, TOLERANCES[property]);

const differing = (a: Seen, b: Seen) =>
  Object.keys(a.values).filter((property) => !agree(property, a.values[property], b.values[property]));

/** Keeps, for each id, the rules of the classes that have come or gone on it or above it. */
export function recordClassChanges() {
  const rules = new Map<string, string>();
  return {
    note(element: Element | null, names: string[]) {
      const text = names.map((name) => CLASSES[name as keyof typeof CLASSES]).join('');
      for (const { id } of element ? [element, ...element.querySelectorAll('[id]')] : []) {
        if (id) rules.set(id, (rules.get(id) ?? '') + text);
      }
    },
    touched: (id: string, property: string) => !!rules.get(id)?.includes(`${property}:`),
  };
}

export interface Evidence {
  /** A look for each stop, after the history and after a fresh mount. The second stop is a few px past the first. */
  lived: Look[];
  fresh: Look[];
  /** The final page with no library. */
  own: Look;
  touched(id: string, property: string): boolean;
}

/** Sizes and inherited values are left out, since they also change with the elements around. */
const pictureOf = (seen?: Seen) =>
  ['opacity', 'transform', 'filter', 'background-color'].map((name) => seen?.values[name]).join();

/**
 * A property that has been released at rest follows the page's later class changes, until its timeline next changes it.
 * So it may show its own value, if a class has touched it and the fresh page has stood still up to this stop.
 */
function isLetGo({ lived, fresh, own, touched }: Evidence, stop: number, path: string, property: string) {
  const seen = lived[stop]!.get(path)!;
  const [first, ...later] = fresh.slice(0, Math.max(stop, 1) + 1).map((look) => look.get(path));
  const standsStill = later.every((each) => pictureOf(each) === pictureOf(first));
  // An element's own transform holds its absolute children, and they go with it.
  if (property === 'inCard') return touched(seen.owner, 'transform');
  return (
    standsStill &&
    touched(seen.owner, property) &&
    agree(property, seen.values[property], own.get(path)?.values[property])
  );
}

export function* differences(evidence: Evidence): Generator<string> {
  for (const [stop, lived] of evidence.lived.entries()) {
    const fresh = evidence.fresh[stop]!;
    for (const path of new Set([...lived.keys(), ...fresh.keys()])) {
      const [a, b] = [lived.get(path), fresh.get(path)];
      if (!a || !b)
        yield `shown: at stop ${stop}, ${path} is only there ${a ? 'after the history' : 'when fresh'}`;
      else if ((a.isNear || b.isNear) && !a.remembers) {
        for (const name of differing(a, b).filter((name) => !isLetGo(evidence, stop, path, name))) {
          yield `${name}: at stop ${stop}, ${path} has "${a.values[name]}", and fresh "${b.values[name]}"`;
        }
      }
    }
  }
}

/** What is left on the elements whose timeline is off, or with `everywhere` on any element. */
export function* traces(look: Look, own: Look, everywhere = false): Generator<string> {
  for (const [path, { isOff, markup }] of look) {
    const plain = own.get(path)?.markup;
    if ((isOff || everywhere) && markup !== plain)
      yield `trace: ${path} has "${markup}", and its own is "${plain}"`;
  }
}
