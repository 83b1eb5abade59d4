/** A gesture that leaves a key by this many px is meant to leave it. */
const INTENT = 40;

/** The key to glide to from `position`, for a gesture that began at `origin`. */
export function snapTarget(keys: number[], position: number, origin: number): number | undefined {
  const travel = position - origin;
  const isOrigin = (key: number): boolean => Math.abs(key - origin) <= 1;
  const isLeaving = Math.abs(travel) >= INTENT && keys.some(isOrigin);
  return keys
    .filter((key) => !isLeaving || (!isOrigin(key) && (key - origin) * travel > 0))
    .sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0];
}
