/** The part of a 2D matrix that is not translation. */
interface Linear {
  a: number;
  b: number;
  c: number;
  d: number;
}

/** In the order in which shorthands are applied. Angles are in degrees. */
export interface Shape {
  rotate: number;
  skewX: number;
  scaleX: number;
  scaleY: number;
}

const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** Takes a 2D matrix apart into the shorthands that make it. */
export function decompose({ a, b, c, d }: Linear): Shape {
  // A mirror image is a negative scale, not half a turn.
  const mirror = a < 0 && a * d < b * c ? -1 : 1;
  const angle = a || b ? Math.atan2(b * mirror, a * mirror) : Math.atan2(-c, d);
  const scaleY = d * Math.cos(angle) - c * Math.sin(angle);
  return {
    rotate: degrees(angle),
    skewX: degrees(Math.atan((c * Math.cos(angle) + d * Math.sin(angle)) / scaleY || 0)),
    scaleX: Math.hypot(a, b) * mirror,
    scaleY,
  };
}
