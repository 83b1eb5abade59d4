import { clamp } from '../keyframes/values.js';
import { announce, noteChanges } from './announce.js';
import { cancelTick, requestTick } from '../dom/clock.js';
import { syncOverlay } from './compositor.js';
import { draw } from './draw.js';
import type { Item } from './item.js';
import { quietly } from './mutations.js';

// Turns a scroller's position into the position that an item draws: this is where the options act.

/** Just past a key, and too little to see. */
const PAST = 0.001;

/** A move that takes time. `time` is when it was last drawn. */
interface Glide {
  from: number;
  to: number;
  begin: number;
  length: number;
  time: number;
}

const glides = /* @__PURE__ */ new Map<Item, Glide>();

/** Draws a position, unless it looks the same as the one before. */
function show(item: Item, position: number, velocity: number, redraw?: boolean): void {
  const { start, end, position: before } = item;
  item.position = position;
  if (
    redraw ||
    !(position === before || Math.max(position, before) < start || Math.min(position, before) > end)
  ) {
    draw(item);
    noteChanges(item, velocity);
  }
}

/** An exponential that lands. It may be restarted in any frame and keeps its course, so frame rate plays no part. */
export const catchUp = (t: number): number => ((1 - 64 ** -t) * 64) / 63;

function positionAt(item: Item, { from, to, begin, length }: Glide, now: number): number {
  if (now >= begin + length) return to;
  const t = Math.max(now - begin, 0) / (length || 1);
  return from + (to - from) * (item.plan!.options.duration ? t : catchUp(t));
}

function tick(now: number): void {
  quietly(() =>
    glides.forEach((glide, item) => {
      const position = positionAt(item, glide, now);
      show(item, position, ((position - item.position) * 1000) / Math.max(now - glide.time, 4));
      glide.time = now;
      if (position === glide.to) glides.delete(item);
    }),
  );
  if (glides.size) requestTick(tick);
  announce();
}

export function stopGlide(item: Item): void {
  if (glides.delete(item) && !glides.size) cancelTick(tick);
}

/** Moves an item's keys. What `once` and `duration` have reached keeps its place among them. */
export function moveKeys(item: Item, positions: number[]): void {
  const { start, end } = item;
  let low = Infinity;
  let high = -Infinity;
  // NaN fails both tests.
  positions.forEach((position) => {
    if (position < low) low = position;
    if (position > high) high = position;
  });
  item.start = low;
  item.end = high;
  const move = (position: number): number =>
    position <= start
      ? low
      : position > end
        ? high + PAST
        : low + ((position - start) / (end - start)) * (high - low);
  item.positions = positions;
  item.reached = move(item.reached);
  if (item.plan!.options.duration) item.position = move(item.position);
  else if (!glides.has(item)) item.position = NaN;
  stopGlide(item);
}

/** Brings an item in line with its scroller. `redraw` writes the styles even if the position stays. */
export function steer(item: Item, redraw?: boolean): void {
  const { start, end } = item;
  const { position, max, velocity, viewport } = item.scroller!;
  const { once, duration, delay = 0, smooth, clamp: clamped } = item.plan!.options;
  const timed = duration || (!item.reduced && smooth);
  let goal = position;

  if (position === max) {
    // Scrolling cannot go past a key at the far end, so reaching it has to count.
    for (const key of item.positions) if (key >= goal && (clamped || key <= max + 1)) goal = key + PAST;
  }
  if (once && item.reached > goal) goal = item.reached;
  item.reached = goal;

  if (timed) {
    goal = !duration ? clamp(goal, start - PAST, end + PAST) : goal > start ? end + PAST : start;
    // At first there is nothing to catch up from. A timed reveal plays, unless it has been scrolled out of sight.
    if (isNaN(item.position)) item.position = duration && position < item.centre + viewport ? start : goal;
    const glide = glides.get(item);
    if (goal !== (glide?.to ?? item.position)) {
      const now = performance.now();
      const from = glide ? positionAt(item, glide, now) : item.position;
      glides.set(item, {
        from,
        to: goal,
        begin: now + (duration && from <= start && goal > start ? delay : 0),
        length: duration ? (duration * Math.abs(goal - from)) / (end + PAST - start) : Number(timed),
        time: glide?.time ?? now,
      });
      requestTick(tick);
    }
    goal = item.position;
  }
  show(item, goal, velocity, redraw);
  syncOverlay(item, !timed && !once && goal === position);
}
