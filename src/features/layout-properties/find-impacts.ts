import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import type { Boxes } from '../../core/measure/boxes.js';
import type { Measurement } from '../../core/measure/measurement.js';
import { EPSILON } from '../../core/progress/keys.js';
import { impactOf, setImpact, type LayoutImpact } from './impact.js';

/** The space that an element takes on each axis, and its offsets, as texts that change when those do. */
function spaceOf({ element }: Mount): { x: string; y: string; shift: string } {
  const style = getComputedStyle(element);
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return { x: offsetWidth + style.marginInline, y: offsetHeight + style.marginBlock, shift: style.inset };
}

const isInFlow = ({ element, placement }: Mount, boxes: Boxes): boolean =>
  boxes.positionOf(element) !== 'absolute' && !(placement?.scroller.view && boxes.isFixed(element));

function impactFrom(mount: Mount, spaces: ReturnType<typeof spaceOf>[]): LayoutImpact {
  const variesOn = (part: 'x' | 'y' | 'shift'): boolean =>
    spaces.some((space) => space[part] !== spaces[0]![part]);
  if (variesOn(mount.placement!.scroller.axis)) return 'pushes';
  return mount.plan.writes?.namesLayout || variesOn('x') || variesOn('y') || variesOn('shift')
    ? 'changes'
    : 'steady';
}

/**
 * Finds out, by drawing their start, middle and end, which timelines move other content. A name cannot tell: `--glow`
 * may be a height, and the `width` of a progress bar moves nothing down.
 */
export function findImpacts(engine: Engine, { jobs, boxes }: Measurement): void {
  const mounts = jobs
    .filter(({ restyles, mount }) => restyles && mount.isRendered && impactOf(mount) !== 'pushes')
    .map((job) => job.mount)
    .filter(({ plan }) => plan.writes?.mayChangeLayout);
  const inFlow = mounts.filter((mount) => isInFlow(mount, boxes));
  for (const mount of mounts) setImpact(mount, impactFrom(mount, []));
  if (!inFlow.length) return;

  const rounds = [0, 0.5, 1].map((share) => {
    for (const mount of inFlow) {
      const { start, end } = mount.placement!;
      rendererOf(engine, mount)?.preview(mount.player!, start + (end + EPSILON - start) * share);
    }
    engine.renderers.transitions.skip();
    return inFlow.map(spaceOf);
  });
  inFlow.forEach((mount, index) =>
    setImpact(
      mount,
      impactFrom(
        mount,
        rounds.map((round) => round[index]!),
      ),
    ),
  );
}
