import { END } from './preview.js';

// What is worth pointing out about a timeline that runs.

type Block = Record<string, unknown>;

const isBlock = (value: unknown): value is Block => typeof value === 'object' && value !== null;

export function keysOutside(timeline: Block, places: Map<string, number>): string[] {
  return Object.keys(timeline).flatMap((key) => {
    const place = Math.round(places.get(key) ?? 0);
    return place < 0 || place > END
      ? `${key} is at ${place}px, outside the preview, which scrolls from 0 to ${END}.`
      : [];
  });
}

function matchesNothing(selector: string, tile: Element): boolean {
  try {
    return !tile.querySelector(selector.replaceAll('&', ':scope'));
  } catch {
    // The library reports a selector that is not valid.
    return false;
  }
}

export function idleSelectors(block: Block, tile: Element): string[] {
  return Object.entries(block).flatMap(([name, inner]) => {
    if (!isBlock(inner)) return [];
    if (name.startsWith('@')) return idleSelectors(inner, tile);
    if (!name.startsWith('&')) return [];
    if (matchesNothing(name, tile))
      return `'${name}' matches nothing. The tile holds only a star: try '& svg'.`;
    return Object.keys(inner).length ? [] : `'${name}' has no keys.`;
  });
}
