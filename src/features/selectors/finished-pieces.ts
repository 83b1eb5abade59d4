import { commit } from '../../core/binding/commit.js';
import type { Item } from '../../core/binding/item.js';
import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Frame } from '../../core/loop/frame.js';
import { restart } from '../../core/progress/progress.js';
import type { ElementRenderer } from '../../core/render/element-renderer.js';
import { isStepped } from '../stepped/is-stepped.js';
import { startingIn } from '../tweens/update-tween.js';
import { matchesOf } from './bound-matches.js';
import { matchOf } from './groups.js';

// Each mount costs a little at every change to the page. A piece that has entered for good, and has no style of ours
// left, needs none. So those of a long text are detached, and appending to it costs what appending to a short one does.

/** The first pieces of each text stay, so that the inspector has some to show. */
const KEPT = 50;

/** Whether nothing can happen to a piece once it has played. */
function playsOnce({ item, plan, placement }: Mount): boolean {
  const { duration, autoplay, once } = plan.options;
  const isPlain = !!placement && !placement.values && !plan.hasActions && !isStepped(plan);
  return !!item.parent?.item.description.pieces && !!duration && !!(autoplay || once) && isPlain;
}

const hasNothingLeft = ({ release, writes, players }: ElementRenderer): boolean =>
  players.length === 1 && release?.styles.length === writes.affected.length && !release.needsPosition;

function create(engine: Engine): FeatureHooks {
  const { mounts, renderers } = engine;
  const playing = new Set<Item>();

  function bringBack(host: Item, frame: Frame): void {
    const finished = matchesOf(host).filter(([, match]) => match.isFinished);
    for (const [piece, match] of finished) {
      match.isFinished = false;
      restart(match.binding.item.progress);
      match.binding.attach(piece);
    }
    // In this frame, so that they take their turns with the rest.
    commit(
      engine,
      frame,
      finished.map(([, { binding }]) => binding.item),
    );
  }

  return {
    // The inspector plays a text again by restarting its mounts.
    afterScroll(frame) {
      for (const { item } of frame.toDraw)
        if (item.description.pieces && item.progress.keys && item.progress.target === undefined)
          bringBack(item, frame);
    },

    afterUpdate(frame) {
      for (const mount of startingIn(frame))
        if (playsOnce(mount) && matchOf(mount.item)!.row >= KEPT) playing.add(mount.item);
    },

    endFrame() {
      for (const item of playing) {
        const mount = mounts.of(item);
        const renderer = mount && rendererOf(engine, mount);
        // While the page scrolls, styles at rest are released a little later.
        if (renderer && (item.progress.tween || renderers.atRest.has(renderer))) continue;
        playing.delete(item);
        const hasEnded = mount?.placement && item.progress.position >= mount.placement.end;
        if (!hasEnded || !renderer || !playsOnce(mount) || !hasNothingLeft(renderer)) continue;
        const match = matchOf(item)!;
        match.isFinished = true;
        match.binding.undo();
      }
    },
  };
}

/** Only a text brings this feature, so that other apps do not bundle it. */
export const finishedPieces: Feature = {
  name: 'finished-pieces',
  isUsedBy: ({ source, options }) => !!source?.pieces && !!options.duration,
  create,
};
