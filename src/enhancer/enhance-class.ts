import { createElement } from 'react';
import type { Component, ReactNode } from 'react';
import { createAnimations } from './animations.js';
import type { AddAnimation, Animations } from './animations.js';
import { Boundary } from './boundary.js';
import type { Controller } from './controller-types.js';
import { nameOf } from './fibers.js';
import type { AnimationSources } from './source.js';

type AnyClass = new (...args: never[]) => { render(): ReactNode };

/** What `GSAP` adds to a class's instances. */
export interface AnimationMethods {
  addAnimation: AddAnimation;
  /** The same as `controller.kill()`. */
  removeAnimation(controller: Controller): void;
}

export type Enhanced<Class extends AnyClass> = Class &
  (new (...args: ConstructorParameters<Class>) => InstanceType<Class> & AnimationMethods);

/** Works as a function, a standard decorator and a legacy decorator. */
export type Enhancer = <Class extends AnyClass>(component: Class, context?: unknown) => Enhanced<Class>;

function enhance(component: unknown, sources?: AnimationSources): unknown {
  const name = nameOf(component) ?? 'Component';
  if (!(component as { prototype?: { isReactComponent?: unknown } } | null)?.prototype?.isReactComponent) {
    throw new TypeError(
      `spark-scroll: GSAP() needs a class component, and <${name}> is not one. In a function component, call useAnimations().`,
    );
  }

  // Not a field, because the base class's constructor runs before a subclass has any.
  const all = new WeakMap<object, Animations>();
  const animationsOf = (instance: object): Animations => {
    const animations = all.get(instance) ?? createAnimations(sources, name);
    all.set(instance, animations);
    return animations;
  };

  return class extends (component as new (...args: unknown[]) => Component) {
    static displayName = `GSAP(${name})`;

    constructor(...args: unknown[]) {
      super(...args);
      const animations = animationsOf(this);
      // On the instance, so that a render written as a field, or in a subclass, is wrapped too.
      const { render } = this;
      this.render = () => createElement(Boundary, { animations }, render.call(this));
      this.addAnimation = animations.add as typeof this.addAnimation;
    }

    addAnimation(source: string, options?: unknown): Controller {
      return animationsOf(this).add(source, options);
    }

    removeAnimation(controller: Controller): void {
      controller.kill();
    }
  };
}

/** Gives a class component `addAnimation`. Call it on the class, or first on a map of named sources or on nothing. */
export function GSAP<Class extends AnyClass>(component: Class, context?: unknown): Enhanced<Class>;
export function GSAP(sources?: AnimationSources): Enhancer;
export function GSAP(argument?: unknown): unknown {
  // What memo and forwardRef return are objects too.
  const isSources = argument == null || (typeof argument === 'object' && !('$$typeof' in argument));
  return isSources
    ? (component: unknown) => enhance(component, argument as AnimationSources | undefined)
    : enhance(argument);
}
