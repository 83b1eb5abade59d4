import { createElement, useInsertionEffect, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { createAnimations } from './animations.js';
import type { AddAnimation } from './animations.js';
import { Boundary } from './boundary.js';
import type { Controller } from './controller-types.js';
import type { AnimationSources } from './source.js';
import { useFastRefresh } from './use-fast-refresh.js';

/** Both functions keep their identity between renders. */
export interface UseAnimations<Name extends string = string> {
  /** Call it in an event handler or an effect. */
  addAnimation: AddAnimation<Name>;
  /** Pass the component's output through this, once. Its top-level elements become `target`. */
  enhance(output: ReactNode): ReactElement;
}

/** `GSAP` for function components. */
export function useAnimations<Name extends string = never>(
  sources?: AnimationSources<Name>,
): UseAnimations<Name> {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed when the app is built
  const noteForRefresh = process.env.NODE_ENV !== 'production' ? useFastRefresh() : undefined;
  const [[animations, result]] = useState(() => {
    const animations = createAnimations(sources);
    let enhanced = false;
    const enhance = (output: ReactNode): ReactElement => {
      enhanced = true;
      return createElement(Boundary, { animations }, output);
    };
    const addAnimation = (source: string, options?: unknown): Controller => {
      if (process.env.NODE_ENV !== 'production' && !enhanced) {
        console.warn(
          'spark-scroll: addAnimation() has no elements yet. Return enhance(<…/>) from the component.',
        );
      }
      const controller = animations.add(source, options);
      noteForRefresh?.(controller);
      return controller;
    };
    return [animations, { addAnimation: addAnimation as AddAnimation, enhance }] as const;
  });
  useInsertionEffect(() => {
    animations.sources = sources;
  });
  return result;
}
