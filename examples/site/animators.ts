import { builtinAnimator, type Animator } from 'spark-scroll-react';
import { animeAnimator } from 'spark-scroll-react/anime';
import { gsapAnimator } from 'spark-scroll-react/gsap';
import { rekapiAnimator } from 'spark-scroll-react/rekapi';

export const animators = {
  'Built-in': builtinAnimator,
  GSAP: gsapAnimator,
  Rekapi: rekapiAnimator,
  'anime.js': animeAnimator,
} satisfies Record<string, Animator>;

export type AnimatorName = keyof typeof animators;

export const animatorNames = Object.keys(animators) as AnimatorName[];
