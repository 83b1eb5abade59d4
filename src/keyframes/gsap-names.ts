// These are looked up by names that users write, so they have no prototype.

/** GSAP's names for parts of the transform that every animator has. As one list they keep GSAP's order. */
export const RENAMED: Record<string, string | undefined> = {
  __proto__: null as never,
  rotationX: 'rotateX',
  rotationY: 'rotateY',
  rotationZ: 'rotate',
  transformPerspective: 'perspective',
};

/** GSAP's own properties, which all take a number, and the common property that each of them writes. */
export const NUMERIC: Record<string, string | undefined> = {
  __proto__: null as never,
  xPercent: 'x',
  yPercent: 'y',
  autoAlpha: 'opacity',
  alpha: 'opacity',
};
