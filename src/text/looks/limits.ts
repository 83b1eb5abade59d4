import type { Problem } from '../content.js';
import { BOXES, PIECE, WORD } from '../names.js';
import { clipsToText, holdersOf, holdsOnly } from './needs.js';
import { paintLimitsOf } from './paint-limits.js';

// For development builds: the styles under which a split text cannot look as it would unsplit.

function hasFirstLetter(host: Element): boolean {
  const [letter, text] = [getComputedStyle(host, '::first-letter'), getComputedStyle(host)];
  const differs = (name: string): boolean => letter.getPropertyValue(name) !== text.getPropertyValue(name);
  return !!letter.fontSize && ['font-size', 'font-weight', 'font-family', 'color'].some(differs);
}

function isCutOff(host: Element): boolean {
  const { webkitLineClamp, textOverflow, fontSize } = getComputedStyle(host);
  if (parseInt(webkitLineClamp)) return host.scrollHeight > host.clientHeight + parseFloat(fontSize);
  return textOverflow === 'ellipsis' && host.scrollWidth > host.clientWidth + parseFloat(fontSize) / 2;
}

/** Whether a word in letters sticks out of a text whose styles would have broken it. */
function hasUnbrokenWord(host: Element): boolean {
  const { overflowWrap, wordBreak, hyphens } = getComputedStyle(host);
  const wouldBreak = overflowWrap !== 'normal' || wordBreak.startsWith('break') || hyphens === 'auto';
  const isTooWide = (word: HTMLElement): boolean => word.offsetWidth > (host as HTMLElement).offsetWidth;
  return wouldBreak && [...host.querySelectorAll<HTMLElement>(`[${WORD}]`)].some(isTooWide);
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // It is from another origin.
    return [];
  }
}

/** Ends in a bare `span`. Our sheet outweighs it unless it has a class, id or attribute, or lies in a layer. */
function findSpanSelector(rules: CSSRule[], piece: Element, isInLayer: boolean): string | undefined {
  const reaches = (selector: string): boolean =>
    /^[^()&]*[\w\]] +span$/.test(selector) &&
    (isInLayer || /[.#[]/.test(selector)) &&
    piece.matches(selector);
  for (const rule of rules) {
    const { selectorText, cssRules } = rule as Partial<CSSStyleRule>;
    const found = selectorText
      ? selectorText
          .replace(/\(.*\)|".*"/g, '()')
          .split(', ')
          .find(reaches)
      : cssRules &&
        findSpanSelector([...cssRules], piece, isInLayer || rule.constructor.name === 'CSSLayerBlockRule');
    if (found) return found;
  }
}

export function limitsOf(host: Element): Problem[] {
  const piece = host.querySelector(`[${PIECE}]`);
  if (!piece) return [];
  const selector = findSpanSelector([...host.ownerDocument.styleSheets].flatMap(rulesOf), piece, false);
  const problems = [
    selector &&
      `the rule "${selector}" styles every piece, since each is a span. Write span:not([${PIECE}]) there.`,
    host.hasAttribute(BOXES) &&
      hasFirstLetter(host) &&
      '::first-letter does not reach pieces that move. Put the letter in a tag of its own, and style that.',
    isCutOff(host) && 'the ellipsis is no piece, so it shows all along, and it may replace a whole word.',
    hasUnbrokenWord(host) && 'a word that is split into letters cannot break, and sticks out. Split by word.',
    ...paintLimitsOf(host),
    holdersOf(host).some((holder) => clipsToText(holder) && !holdsOnly(holder, host)) &&
      'an element around it has background-clip: text and other text too, so its gradient cannot follow the pieces. Put the gradient on the SparkText.',
  ];
  return problems.flatMap((problem) => (problem ? { key: 'style', problem } : []));
}
