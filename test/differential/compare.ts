// Finds where two recordings of one scenario differ.
import type { Call } from '../browser/history/app.js';
import { TOLERANCES } from '../browser/history/look.js';
import { isClose } from '../browser/history/oracle.js';
import type { Checkpoint } from './recording.js';

export interface Difference {
  /** What differs: a computed property, or a name such as `scroll`, `box`, `actions` or `callback`. */
  name: string;
  /** The element, or `page`. */
  path: string;
  release: string;
  tree: string;
}

type Values = Record<string, string>;

/** How far the numbers of a value may differ. The others have to be equal. */
const LIMITS: Record<string, number> = {
  ...TOLERANCES,
  box: 1.5,
  keys: 0.5,
  callback: 0.001,
  onUpdate: 0.5,
  trail: 0.001,
};

function* differing(path: string, release: Values, tree: Values): Generator<Difference> {
  for (const name of Object.keys({ ...release, ...tree })) {
    const difference = { name, path, release: release[name] ?? '', tree: tree[name] ?? '' };
    if (!isClose(difference.release, difference.tree, LIMITS[name])) yield difference;
  }
}

/** On real time, the frame rate decides how many calls there are and where the last comes. So only its ratio and direction count. */
function calledOn(id: string, { calls, isTimeExact }: Checkpoint): Values {
  const named = (name: Call['name']) => calls.filter((call) => call.id === id && call.name === name);
  const update = named('onUpdate').at(-1)?.value ?? '';
  return {
    actions: named('action')
      .map(({ value }) => value)
      .join(', '),
    callback: named('callback').at(-1)?.value ?? '',
    onUpdate: isTimeExact ? update : update.replace(/ to .*/, ''),
    trail: isTimeExact
      ? named('callback')
          .map(({ value, time }) => `${value} at ${time} ms`)
          .join(', ')
      : '',
  };
}

function* ofCalls(release: Checkpoint, tree: Checkpoint): Generator<Difference> {
  const ids = new Set([...release.calls, ...tree.calls].map(({ id }) => id));
  const differences = [...ids].flatMap((id) => [
    ...differing(`#${id}`, calledOn(id, release), calledOn(id, tree)),
  ]);
  yield* differences;
  if (!release.isTimeExact) return;

  const reported = new Set(differences.map(({ path }) => path));
  const orderOf = ({ calls }: Checkpoint) => ({
    order: calls
      .flatMap(({ id, name }) => (name === 'action' && !reported.has(`#${id}`) ? id : []))
      .join(' '),
  });
  yield* differing('page', orderOf(release), orderOf(tree));
}

function* ofElements(release: Checkpoint, tree: Checkpoint): Generator<Difference> {
  for (const path of Object.keys({ ...release.elements, ...tree.elements })) {
    const [before, now] = [release.elements[path], tree.elements[path]];
    if (!before || !now) yield { name: 'shown', path, release: String(!!before), tree: String(!!now) };
    else if (before.isNear || now.isNear) yield* differing(path, before.values, now.values);
  }
}

/** Where the scroll positions differ, so does all else, and only they are given. */
export function differencesAt(release: Checkpoint, tree: Checkpoint): Difference[] {
  const ofPage = [...differing('page', release.page, tree.page)];
  if (ofPage.some(({ name }) => name === 'scroll')) return ofPage;
  return [...ofPage, ...ofElements(release, tree), ...ofCalls(release, tree)];
}
