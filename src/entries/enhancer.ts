'use client';

export { GSAP, GSAP as default } from '../enhancer/enhance-class.js';
export { useAnimations } from '../enhancer/use-animations.js';

export type { AddAnimation } from '../enhancer/animations.js';
export type { AnimationSource, AnimationSources } from '../enhancer/source.js';
export type { Controller } from '../enhancer/controller-types.js';
export type { AnimationMethods, Enhanced, Enhancer } from '../enhancer/enhance-class.js';
export type { Selector, Target } from '../enhancer/target.js';
export type { UseAnimations } from '../enhancer/use-animations.js';
