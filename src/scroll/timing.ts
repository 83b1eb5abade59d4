import { requestTick } from '../dom/clock.js';
import { inDocumentOrder } from '../dom/elements.js';
import type { Mount } from './mounts.js';
import { postpone, restart } from './progress/progress.js';

/** The mounts whose drawn position is on its way. */
export const gliding = /* @__PURE__ */ new Set<Mount>();

const starting: Mount[] = [];

/** Call after a mount is aimed. It takes a turn among its siblings if it has just set off, in view. */
export function noteGlide(mount: Mount, takesTurn: boolean): void {
  const { glide } = mount.item.progress;
  if (!glide) return;
  gliding.add(mount);
  if (mount.plan.options.stagger && takesTurn && glide.isEven && glide.to > glide.from) starting.push(mount);
}

/** Call when all mounts of a frame are aimed. Siblings that have set off together are spaced out. */
export function stagger(): void {
  const turns = new Map<Node | null, number>();
  for (const { item, element, plan } of starting
    .splice(0)
    .sort((a, b) => inDocumentOrder(a.element, b.element))) {
    const turn = turns.get(element.parentNode) ?? 0;
    turns.set(element.parentNode, turn + 1);
    postpone(item.progress, turn * (plan.options.stagger || 0));
  }
}

/** Those that have mounted in the last two frames, in which a router may yet scroll their page to its top. */
export const newcomers = /* @__PURE__ */ new Set<Mount>();
export const forgetNewcomers = (): void => newcomers.clear();
export const ageNewcomers = (): void => requestTick(forgetNewcomers);

/** `once` is not spent on a position that a route change is about to leave. */
export function spareOnce(mount: Mount, position: number): void {
  const { progress } = mount.item;
  if (!progress.keys) {
    newcomers.add(mount);
    requestTick(ageNewcomers);
  }
  if (position > progress.reached) newcomers.delete(mount);
  if (position < progress.reached && newcomers.has(mount)) restart(progress);
}
