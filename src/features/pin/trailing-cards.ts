import { isPlaced, type Driver, type Mount, type PlacedMount } from '../../core/binding/mount.js';
import type { Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import { followScroll, type Scroll } from '../../core/progress/progress.js';
import { ROW } from '../../dom/pin-markup.js';
import { clamp } from '../../keyframes/values.js';

const TRAILING = 'trailing';

/** Over the last so many px of a row's way to one of its ends, its cards catch up with a scroll beyond that end. */
const CATCH_UP = 200;

/** The scroll at which a row that did not trail would be where this one is. */
function scrollOf({ item: { progress }, placement: { scroller, start, end } }: PlacedMount): Scroll {
  if (!progress.tween) return scroller;
  const goal = clamp(scroller.position, start, end);
  const nearness = Math.max(1 - Math.abs(goal - progress.position) / CATCH_UP, 0);
  const position = progress.position + (scroller.position - goal) * nearness;
  return { position, maxScroll: scroller.maxScroll, velocity: progress.velocity };
}

function create(): FeatureHooks {
  /** The row of each card. */
  const rows = new Map<Mount, Mount>();

  const driver: Driver = {
    update(card) {
      const { item, placement, plan } = card;
      const row = rows.get(card);
      const scroll = row && isPlaced(row) ? scrollOf(row) : placement.scroller;
      followScroll(item.progress, placement, scroll, !!plan.options.once);
    },
  };

  return {
    mapRange(placement, { mount, dependsOn: row }) {
      rows.delete(mount);
      if (!row?.plan.options.smooth || !row.element.hasAttribute(ROW)) return;
      rows.set(mount, row);
      return { ...placement, tags: [...placement.tags, TRAILING] };
    },
    driver: (_, { tags }) => (tags.includes(TRAILING) ? driver : undefined),
    turnedOff: (mount) => void rows.delete(mount),

    // A card is updated whenever its row is, and after it.
    beforeUpdate({ mounts }) {
      if (!rows.size) return;
      const due = new Set<Mount>(mounts);
      for (const [card, row] of rows) if (due.has(row) && !due.has(card) && isPlaced(card)) mounts.push(card);
      mounts.sort((a, b) => +rows.has(a) - +rows.has(b));
    },
  };
}

/** In a pin with `spark.smooth`, cards with `axis: 'x'` go by where the row is, and not by where the scroll is. */
export const trailingCards: Feature = {
  name: 'trailing-cards',
  after: ['container-animation'],
  // A card with a pace of its own keeps that.
  isUsedBy: ({ options }) => options.axis === 'x' && !options.duration && !options.smooth,
  create,
};
