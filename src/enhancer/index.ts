'use client';

export { GSAP, GSAP as default } from './enhance-class.js';
export { useAnimations } from './use-animations.js';

export type { AddAnimation, AnimationSources } from './animations.js';
export type { AnimationSource } from './build.js';
export type { Controller } from './controller.js';
export type { AnimationMethods, Enhanced, Enhancer } from './enhance-class.js';
export type { Selector, Target } from './target.js';
export type { UseAnimations } from './use-animations.js';
