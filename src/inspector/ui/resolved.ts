import { unique } from '../../keyframes/values.js';
import type { Entry } from '../../timeline/parse.js';
import { isMeasuredValue } from '../../values/kinds.js';
import { textOf } from '../edit/text.js';
import type { Section } from '../seam.js';

// The words for what `each`, `spread`, `random`, `computed` and `fit` give.

const MAX_LISTED = 6;

const shortText = (value: unknown): string =>
  (textOf(value) ?? 'ƒ').replace(/\d+\.\d{3,}/g, (digits) => String(+(+digits).toFixed(2))) || '–';

/** The label at a key: the value of the first match, whose curve it is, and a sign if others get something else. */
export function labelOf(section: Section, entry: Entry): string {
  const [first, other] = unique(section.resolved(entry).map(shortText));
  if (first === undefined) return textOf(entry.value) ?? 'ƒ';
  return other === undefined ? first : `${first} …`;
}

/** The line under a field. Undefined for a plain value, which the field shows itself. */
export function resultsOf(section: Section, entry: Entry): string | undefined {
  const texts = section.resolved(entry).map(shortText);
  if (!texts.length) return;
  const listed = unique(texts).length > 1 ? texts : texts.slice(0, 1);
  const maker = isMeasuredValue(entry.value) ? `${entry.value.$$spark}() ` : '';
  return `${maker}gives ${listed.slice(0, MAX_LISTED).join(', ')}${listed.length > MAX_LISTED ? ', …' : ''}`;
}
