import { createElement, version, type ReactElement } from 'react';
import { HOST, JOIN, LETTERS_DISPLAY, MASK, PIECE, RUN, UNSPACED, UP_TO, WORD } from './names.js';

const NAME = 'spark-text';

/** Tags that the browser or a utility class such as `underline` decorates. */
const DECORATED = 'a,u,s,del,ins,abbr,[class*=underline],[class*=line-through]';

/** Not in `lh`, which WebKit does not keep up to date in `clip-path`. */
const BLEED = 'var(--spark-bleed,.25em)';

const NO_SIZE = 'font-size:0;line-height:0;letter-spacing:0;word-spacing:0';

const sheetText = (): string =>
  [
    // A decoration does not reach into a box, so it is handed down. With no specificity, the page's own rules win.
    `:where([${HOST}] :not(${DECORATED})){text-decoration:inherit}`,
    `[${RUN}] [${PIECE}],[${MASK}],[${WORD}]{display:inline-block;text-indent:0}`,

    // Chromium leaves the spaces between boxes out of the accessibility tree, where words would run together.
    `:is([${RUN}] :not([${UP_TO}])>[${PIECE}],[${RUN}]>[${PIECE}],[${WORD}]>:first-child):not([${UNSPACED}])::after` +
      `{content:" ";white-space:pre;${NO_SIZE}}`,

    // Boxes have no direction, so English on a right-to-left page would run backwards.
    `[${RUN}=ltr]{direction:ltr}[${RUN}=rtl]{direction:rtl;unicode-bidi:embed}`,
    // Within a tag only where it is needed: there Chromium may open the tag a line early, and make that line taller.
    `[${RUN}=ltr]:is([${HOST}]>*,[dir=rtl] *,[${HOST}]:has([${RUN}=rtl]) *){unicode-bidi:embed}`,

    // A line can break beside any box, unless a word joiner stands there, in a span that does not wrap.
    `[${JOIN}]{white-space:nowrap}[${JOIN}]>*{white-space:normal}`,
    `[${JOIN}~=before]::before,[${JOIN}~=after]::after{content:"\\2060";content:"\\2060"/"";letter-spacing:0}`,

    // Glyphs stick out of a tight line. The mask allows for that, and the piece grows alike, so that 100% hides it.
    `[${MASK}]{clip-path:inset(calc(-1*${BLEED}) -100vw)}`,
    `[${MASK}] [${PIECE}]{padding-block:${BLEED};margin-block:calc(-1*${BLEED})}`,

    `[${WORD}][${WORD}]{position:relative;white-space:nowrap;${LETTERS_DISPLAY}:contents}`,
    `[${WORD}]>:first-child{display:inline-block;text-decoration:none;text-shadow:none;` +
      `-webkit-text-fill-color:transparent;-webkit-text-stroke-width:0}`,
    `[${UP_TO}]{position:absolute;inset-block-start:0;inset-inline-start:0;text-align:end;text-align-last:end;` +
      `-webkit-user-select:none;user-select:none}`,
    `[${UP_TO}]::before{content:attr(${UP_TO});display:block;block-size:0;visibility:hidden}`,
    // WebKit searches inert text too, but finds no word across blocks. Chromium would copy blocks as lines.
    `@supports (background:-webkit-named-image(i)){` +
      `[${WORD}] [${UP_TO}]>[${PIECE}]{display:block;inline-size:fit-content;margin-inline-start:auto}}`,
    // Under `text-transform: capitalize`, a letter with none before it would be a capital.
    `[${UP_TO}]+*>::before{content:"a";${NO_SIZE}}`,
  ].join('');

/** React 19 moves this to the head, once. React 18 would leave it in the text, so there `addSheet` has to bring it. */
export const hoistedSheet = (nonce: string | undefined): ReactElement | null =>
  parseInt(version) >= 19
    ? createElement('style', { key: NAME, href: NAME, precedence: 'spark', nonce }, sheetText())
    : null;

/**
 * Gives the host's document or shadow root the rules for pieces, unless it has them. Call it when the host mounts,
 * before anything is measured. It reads no layout. The sheet stays, as those that React hoists do.
 */
export function addSheet(host: Element, nonce?: string): void {
  const { ownerDocument } = host;
  const root = host.getRootNode();
  const parent =
    'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE
      ? (root as ShadowRoot)
      : ownerDocument.head;
  if (parent.querySelector(`style[data-href~="${NAME}"]`)) return;
  const style = ownerDocument.createElement('style');
  style.dataset.href = NAME;
  if (nonce) style.nonce = nonce;
  style.textContent = sheetText();
  parent.append(style);
}
