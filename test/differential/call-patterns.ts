// The ways in which an element's calls differ when the working tree measures it sooner than the release does.
import type { Evidence } from './evidence.js';
import type { Checkpoint } from './recording.js';

interface Ratio {
  value: number;
  time: number;
}

const ratiosOf = (path: string, { calls }: Checkpoint): Ratio[] =>
  calls
    .filter(({ id, name }) => `#${id}` === path && name === 'callback')
    .map(({ value, time }) => ({ value: Number(value), time }));

/** Of several calls in one frame, only the last is painted. */
const painted = (ratios: Ratio[]): Ratio[] =>
  ratios.filter(({ time }, index) => ratios[index + 1]?.time !== time);

const THERE_AND_BACK = /^(onUp at (.+), onDown at \2|onDown at (.+), onUp at \3)$/;

/** The working tree makes no call, and those of the release lead away from where the element was and back there. */
export function skipsDetour({ name, path, tree, release, history, ofRelease }: Evidence): boolean {
  if (tree) return false;
  if (name === 'actions') return THERE_AND_BACK.test(release);
  if (!['callback', 'onUpdate', 'trail'].includes(name) || ratiosOf(path, history[0]!).length) return false;
  const standing = history.toReversed().flatMap((each) => ratiosOf(path, each));
  const detour = ratiosOf(path, ofRelease);
  return detour.length > 1 && detour.at(-1)!.value === (standing.at(-1)?.value ?? 0);
}

/** Both make one call with the same ratio, and the working tree makes it first. */
export function callsSooner({ name, path, now, ofRelease }: Evidence): boolean {
  const [tree, release] = [ratiosOf(path, now), ratiosOf(path, ofRelease)];
  if (name !== 'trail' || tree.length !== 1 || release.length !== 1) return false;
  return tree[0]!.value === release[0]!.value && tree[0]!.time < release[0]!.time;
}

/** The working tree makes more calls, and each frame ends with the same ratio in both. */
export function addsUnpaintedCalls({ name, path, now, ofRelease }: Evidence): boolean {
  const [tree, release] = [ratiosOf(path, now), ratiosOf(path, ofRelease)];
  if (name !== 'trail' || tree.length <= release.length) return false;
  return JSON.stringify(painted(tree)) === JSON.stringify(painted(release));
}

/** The working tree makes every call of the release at the same time, and more between them. */
export function addsCallsBetween({ name, path, now, ofRelease }: Evidence): boolean {
  const [tree, release] = [ratiosOf(path, now), ratiosOf(path, ofRelease)].map((ratios) =>
    ratios.map(({ value, time }) => `${value} ${time}`),
  );
  if (name !== 'trail' || tree!.length <= release!.length || tree!.at(-1) !== release!.at(-1)) return false;
  return tree!.filter((call) => release!.includes(call)).join() === release!.join();
}
