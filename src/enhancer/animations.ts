import type { Component } from 'react';
import { build, isAnimation } from './build.js';
import type { AnimationSource, Build } from './build.js';
import { createController } from './controller.js';
import type { Command, Controller } from './controller.js';
import { aboutToBeRenderedBy, flatten, nameAround, renderedBy } from './fibers.js';
import type { RenderedNode } from './fibers.js';
import { animatedBy, entangled, lift } from './lift.js';
import { restyled } from './restyled.js';
import type { Animation } from './rewind.js';
import { createTransforms } from './transforms.js';

/** Sources by name, for `addAnimation('name')`. */
export type AnimationSources<Name extends string = string> = Readonly<Record<Name, AnimationSource<never>>>;

/** Runs a source, given as a function or by name, and returns the controller of its animation. */
export interface AddAnimation<Name extends string = string> {
  (source: AnimationSource): Controller;
  <Options>(source: AnimationSource<Options>, options: Options): Controller;
  (name: Name, options?: unknown): Controller;
}

interface Entry {
  source: AnimationSource<unknown>;
  options: unknown;
  built?: Build;
  /** The calls to repeat if the source runs (again). Dropped at the first commit after it has run. */
  commands?: Command[];
  /** Added while the component was being made, so StrictMode's second mount will not add it again. */
  early?: boolean;
}

/** The animations of one component, and the steps of its life that they follow. */
export interface Animations {
  add: AddAnimation;
  sources: AnimationSources | undefined;
  isMounted(): boolean;
  beforeMount(): void;
  mount(boundary: Component): void;
  /** Clears the page for React if the commit needs that, and then returns what puts the animations back. */
  beforeCommit(): (() => void) | null;
  afterCommit(): void;
  unmount(): void;
}

export function createAnimations(sources: AnimationSources | undefined, name?: string): Animations {
  const entries = new Set<Entry>();
  let boundary: Component | undefined;
  const componentName = (): string => name ?? 'Component';
  const transforms = createTransforms();
  const builds = (): Build[] => [...entries].flatMap(({ built }) => built ?? []);
  const rendered = (): RenderedNode[] => (boundary ? renderedBy(boundary) : []);

  function stop(entry: Entry): void {
    const { built } = entry;
    if (!built) return;
    const affected = entangled(builds(), [built]);
    entry.built = undefined;
    built.destroy(() => lift(affected, transforms)());
  }

  function run({ built }: Entry, command: Command): unknown {
    const result = built && command(built.animation);
    if (isAnimation(result)) built?.adopt(result);
    return result;
  }

  function start(entry: Entry): void {
    const animated = new Set(animatedBy(builds()));
    transforms.save(flatten(rendered()).flatMap(({ element }) => (animated.has(element) ? [] : element)));
    try {
      entry.built = build(entry.source, entry.options, rendered, componentName());
    } catch (error) {
      entries.delete(entry);
      throw error;
    }
    entry.commands?.forEach((command) => run(entry, command));
  }

  /** No caller is there to catch an error, and throwing it would take the page down. */
  function startLate(entry: Entry): void {
    try {
      start(entry);
    } catch (error) {
      console.error(error);
    }
  }

  function resolve(source: unknown): AnimationSource<unknown> {
    const named = self.sources ?? {};
    const found = typeof source === 'string' && Object.hasOwn(named, source) ? named[source] : source;
    if (typeof found === 'function') return found as AnimationSource<unknown>;
    const names = Object.keys(named).join(', ');
    throw new TypeError(
      `spark-scroll: addAnimation() in <${componentName()}> needs a function${names && ` or the name of one (${names})`}, but got ${typeof source === 'string' ? `"${source}"` : source === null ? 'null' : typeof source}.`,
    );
  }

  function add(source: unknown, options?: unknown): Controller {
    const entry: Entry = { source: resolve(source), options, commands: [] };
    let last: Animation | undefined;
    entries.add(entry);
    if (boundary) {
      start(entry);
      last = entry.built?.animation;
      // Lands in the same commit as state set just now, whose elements the source may have meant.
      boundary?.forceUpdate();
    }
    return createController(
      {
        read: (command) => (last = entry.built?.animation ?? last) && command(last),
        write(command) {
          if (!entries.has(entry)) return;
          const result = run(entry, command);
          entry.commands?.push(command);
          return result;
        },
        kill() {
          stop(entry);
          entries.delete(entry);
        },
      },
      componentName,
    );
  }

  const self: Animations = {
    add,
    sources,
    isMounted: () => !!boundary,
    beforeMount: () => entries.forEach((entry) => (entry.early = true)),
    mount(instance) {
      boundary = instance;
      name ??= nameAround(instance);
      [...entries].forEach(startLate);
      if (entries.size) instance.forceUpdate();
    },
    beforeCommit() {
      if (!boundary || !entries.size) return null;
      // A change to an ancestor counts, because a class there can set the base value.
      const changed = restyled(rendered(), aboutToBeRenderedBy(boundary));
      const touched = builds().filter((built) =>
        animatedBy([built]).some((element) => changed.some((outer) => outer.contains(element))),
      );
      return touched.length ? lift(entangled(builds(), touched), transforms) : null;
    },
    afterCommit() {
      for (const entry of [...entries]) {
        if (entry.commands && entry.built?.isStale()) {
          stop(entry);
          startLate(entry);
        }
        entry.commands = undefined;
      }
    },
    unmount() {
      boundary = undefined;
      // Newest first, so that each leaves the page as it found it, and nothing has to be put back.
      for (const entry of [...entries].reverse()) {
        const { built } = entry;
        entry.built = undefined;
        if (!entry.early) entries.delete(entry);
        built?.destroy(() => lift([built], transforms));
      }
    },
  };
  return self;
}
