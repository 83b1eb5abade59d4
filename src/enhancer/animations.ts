import type { Component } from 'react';
import { attempt } from './attempt.js';
import type { Build } from './build.js';
import type { Controller } from './controller-types.js';
import { createController, type Command } from './controller.js';
import { aboutToBeRenderedBy, flatten, nameAround, renderedBy, type RenderedNode } from './fibers.js';
import { isAnimation } from './record-tweens.js';
import { restyled } from './restyled.js';
import { animatedBy, rewindBuilds, sharingElements } from './rewind-builds.js';
import type { Animation } from './rewind.js';
import { resolveSource, runSource } from './source.js';
import type { AnimationSource, AnimationSources, SourceRun } from './source.js';
import { createTransforms } from './transforms.js';

/** Runs a source, given as a function or by name, and returns the controller of its animation. */
export interface AddAnimation<Name extends string = string> {
  (source: AnimationSource): Controller;
  <Options>(source: AnimationSource<Options>, options: Options): Controller;
  (name: Name, options?: unknown): Controller;
}

/** One call of `addAnimation`. */
interface Entry {
  source: AnimationSource<unknown>;
  options: unknown;
  run?: SourceRun;
  /** The calls to repeat if the source runs (again). Dropped at the first commit after it has run. */
  commands?: Command[];
  /** StrictMode's second mount will not add such an entry again, so it has to outlast the first. */
  addedBeforeMount?: boolean;
}

/** The animations of one component, and the steps of its life that they follow. */
export interface Animations {
  add: AddAnimation;
  sources: AnimationSources | undefined;
  beforeMount(): void;
  mount(boundary: Component): void;
  /** Rewinds the animations of the elements that React is about to write to. */
  beforeWrites(): void;
  afterCommit(): void;
  unmount(): void;
}

export function createAnimations(sources: AnimationSources | undefined, name?: string): Animations {
  const entries = new Set<Entry>();
  const transforms = createTransforms();
  let boundary: Component | undefined;
  let replay: (() => void) | undefined;
  const componentName = (): string => name ?? 'Component';
  const builds = (): Build[] => [...entries].flatMap(({ run }) => run?.build ?? []);
  const rendered = (): RenderedNode[] => (boundary ? renderedBy(boundary) : []);

  function stop(entry: Entry): void {
    const build = entry.run?.build;
    const affected = build ? sharingElements(builds(), [build]) : [];
    entry.run = undefined;
    build?.destroy(() => rewindBuilds(affected, transforms)());
  }

  function apply({ run }: Entry, command: Command): unknown {
    const result = run?.build && command(run.build.animation);
    if (isAnimation(result)) run?.build?.endWith(result);
    return result;
  }

  function start(entry: Entry): void {
    const animated = new Set(animatedBy(builds()));
    transforms.save(flatten(rendered()).flatMap(({ element }) => (animated.has(element) ? [] : element)));
    try {
      entry.run = runSource(entry.source, entry.options, rendered, componentName());
    } catch (error) {
      entries.delete(entry);
      throw error;
    }
    entry.commands?.forEach((command) => apply(entry, command));
  }

  /** The commit after a source has run may bring the elements that it meant. Only then is its failure final. */
  function confirm(entry: Entry): void {
    if (entry.run?.isStale()) {
      stop(entry);
      attempt(() => start(entry));
    }
    entry.commands = undefined;
    if (!entry.run?.failure) return;
    console.error(entry.run.failure.error);
    entries.delete(entry);
  }

  function add(source: unknown, options?: unknown): Controller {
    const resolved = resolveSource(source, self.sources ?? {}, componentName());
    const entry: Entry = { source: resolved, options, commands: [] };
    entries.add(entry);
    if (boundary) start(entry);
    // Lands in the same commit as state set just now, whose elements the source may have meant.
    boundary?.forceUpdate();
    // A killed controller can still be read.
    let latest: Animation | undefined = entry.run?.build?.animation;
    return createController(
      {
        read(command) {
          latest = entry.run?.build?.animation ?? latest;
          return latest && command(latest);
        },
        write(command) {
          if (!entries.has(entry)) return;
          const result = apply(entry, command);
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
    beforeMount() {
      if (!boundary) for (const entry of entries) entry.addedBeforeMount = true;
    },
    mount(instance) {
      boundary = instance;
      name ??= nameAround(instance);
      for (const entry of [...entries]) attempt(() => start(entry));
      if (entries.size) instance.forceUpdate();
    },
    beforeWrites() {
      if (!boundary || !entries.size) return;
      // A change to an ancestor counts, because a class there can set the base value.
      const changed = restyled(rendered(), aboutToBeRenderedBy(boundary));
      const affected = builds().filter((build) =>
        animatedBy([build]).some((element) => changed.some((outer) => outer.contains(element))),
      );
      if (affected.length) replay = rewindBuilds(sharingElements(builds(), affected), transforms);
    },
    afterCommit() {
      replay?.();
      replay = undefined;
      for (const entry of [...entries]) if (entry.commands) confirm(entry);
    },
    unmount() {
      boundary = replay = undefined;
      // Newest first, so that each leaves the page as it found it, and nothing has to be put back.
      for (const entry of [...entries].reverse()) {
        const build = entry.run?.build;
        entry.run = undefined;
        if (!entry.addedBeforeMount) entries.delete(entry);
        build?.destroy(() => rewindBuilds([build], transforms));
      }
    },
  };
  return self;
}
