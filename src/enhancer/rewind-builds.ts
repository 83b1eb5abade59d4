import { attempt } from './attempt.js';
import type { Build } from './build.js';
import { elementsIn, rewind, type Animation } from './rewind.js';
import type { Transforms } from './transforms.js';

export const animatedBy = (builds: Build[]): Element[] =>
  elementsIn(builds.flatMap((build) => build.parts()));

/** The builds in `seeds`, and all that share an element with them, directly or through others. In the order of `all`. */
export function sharingElements(all: Build[], seeds: Build[]): Build[] {
  const elements = new Set(animatedBy(seeds));
  const found = all.filter(
    (build) => seeds.includes(build) || animatedBy([build]).some((element) => elements.has(element)),
  );
  return found.length > seeds.length ? sharingElements(all, found) : found;
}

/** Takes the builds' effects off the page. The function returned puts back those of the builds that are still alive. */
export function rewindBuilds(builds: Build[], transforms: Transforms): () => void {
  const elements = animatedBy(builds);
  const parts = builds.flatMap((build) => build.parts().map((part) => ({ build, part })));
  const replays = new Map<Animation, () => void>();
  // Later animations start from what earlier ones wrote, so they come off last to first.
  for (const { part } of [...parts].reverse()) attempt(() => replays.set(part, rewind(part)));
  transforms.restore(elements);
  return () => {
    transforms.save(elements);
    for (const { build, part } of parts) {
      const replay = replays.get(part);
      // One that cannot be drawn would throw in each of GSAP's frames, and hold up all others.
      if (replay && build.isAlive() && !attempt(replay)) part.pause();
    }
  };
}
