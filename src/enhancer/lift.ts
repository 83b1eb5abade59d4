import type { Build } from './build.js';
import { elementsIn, rewind } from './rewind.js';
import type { Transforms } from './transforms.js';

export const animatedBy = (builds: Build[]): Element[] =>
  elementsIn(builds.flatMap((build) => build.parts()));

/** The builds in `seeds`, and all that share an element with them, directly or through others. In the order of `all`. */
export function entangled(all: Build[], seeds: Build[]): Build[] {
  const elements = new Set(animatedBy(seeds));
  const found = all.filter(
    (build) => seeds.includes(build) || animatedBy([build]).some((element) => elements.has(element)),
  );
  return found.length > seeds.length ? entangled(all, found) : found;
}

/** Takes the builds' effects off the page. The function returned puts back those of the builds that are still alive. */
export function lift(builds: Build[], transforms: Transforms): () => void {
  const elements = animatedBy(builds);
  // Later animations start from what earlier ones wrote, so they come off last to first.
  const replays = builds
    .flatMap((build) => build.parts().map((part) => ({ build, part })))
    .reverse()
    .map(({ build, part }) => ({ build, replay: rewind(part) }))
    .reverse();
  transforms.restore(elements);
  return () => {
    transforms.save(elements);
    for (const { build, replay } of replays) if (build.isAlive()) replay();
  };
}
