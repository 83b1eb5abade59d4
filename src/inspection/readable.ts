import { isObject } from '../keyframes/values.js';
import type { Written } from './types.js';

/** Deeper than any timeline. It also ends the walk through an object that holds itself. */
const DEPTH = 9;

function readAll(value: unknown, seen: Set<unknown>, depth: number): void {
  if (!depth || !isObject(value) || value instanceof Node || 'current' in value || seen.has(value)) return;
  seen.add(value);
  for (const member of Object.values(value)) readAll(member, seen, depth - 1);
}

/** False if a getter in the props throws. The engine reports that, and the inspector must not meet it again. */
export function isReadable({ timeline, spark }: Written): boolean {
  try {
    readAll({ timeline, spark }, new Set(), DEPTH);
    return true;
  } catch {
    return false;
  }
}
