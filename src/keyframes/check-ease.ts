import { easeNames } from './ease-names.js';
import { parseEase } from './ease.js';
import { suggest } from './nearest.js';

/** Says what is wrong with an ease, if anything. */
export function checkEase(ease: unknown): string | undefined {
  if (parseEase(ease)) return;
  // For a bad option, `spring` returns its report in place of an ease.
  if (typeof ease === 'string' && ease.startsWith('spring() ')) return ease;
  const remedy =
    process.env.NODE_ENV !== 'production'
      ? ` Use a name such as "easeOutQuad", or a function.${suggest(String(ease), easeNames())}`
      : '';
  return `unknown ease "${String(ease)}".${remedy}`;
}
