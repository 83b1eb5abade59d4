import {
  BOXES,
  CONTINUED,
  DECORATION_PARTS,
  DISPLAY,
  EDITED,
  GAP,
  HOST,
  JOIN,
  LETTERS_DISPLAY,
  LONG,
  MASK,
  PIECE,
  RESTING,
  RUN,
  SPACE_AFTER,
  TEXT,
  UNSPACED,
  UP_TO,
  WHOLE,
  WORD,
} from './names.js';

/** Matches everything, with the specificity of an id. It keeps rules such as `.hero span` off our wrappers. */
export const STRONG = ':not(#_)';

/** The same, with a specificity above that of `p span` and below that of `[data-spark-piece]`. */
const WEAK = ':not(br br br br br br)';

/** Tags that the browser or a utility class such as `underline` decorates. */
const UNDERLINED = 'a,u,s,del,ins,abbr,[class*=underline],[class*=line-through]';

const BLOCKS = 'div,p,h1,h2,h3,h4,h5,h6,ul,ol,hr,figure,blockquote,section';

/** What pages set on their spans. */
const SPAN_STYLES =
  'font color letter-spacing text-transform text-shadow -webkit-text-fill-color -webkit-text-stroke ' +
  'display position vertical-align margin padding border background opacity';

export const inWebKit = (rules: string): string => `@supports (background:-webkit-named-image(i)){${rules}}`;

/** Not in `lh`, which WebKit does not keep up to date in `clip-path`. */
export const BLEED = 'var(--spark-bleed,.25em)';

/** Grows a box and leaves its line as it is. */
export const grow = (axis: 'block' | 'inline', length: string): string =>
  `padding-${axis}:${length};margin-${axis}:calc(-1*${length})`;

/** Makes room above and below the glyphs. With a fraction of a pixel, WebKit would make the line taller. */
export const bleed = (selector: string): string =>
  `${selector}{${grow('block', BLEED)}}` +
  inWebKit(`${selector}{${grow('block', `round(up,${BLEED},1px)`)}}`);

/** On the baseline, even this would make a tight line taller. */
const NO_SIZE = 'font-size:0;line-height:0;letter-spacing:0;word-spacing:0;vertical-align:top';

/** The page's rules for its own spans are not meant for ours. */
function resets(): string[] {
  const wrapper = `:where([${TEXT}],[${TEXT}] :not([${PIECE}]),[${GAP}],[${WHOLE}],[${MASK}])${STRONG}`;
  const piece = `:where([${PIECE}])${WEAK}`;
  return [
    `${wrapper}{all:revert}`,
    // This leaves cascade layers alone, where a rule for `[data-spark-piece]` could not win by its specificity.
    `${piece}{${SPAN_STYLES.replace(/(\S+) ?/g, '$1:revert-layer;')}}`,
    // A decoration does not reach into a box, so it is handed down. With no specificity, the page's own rules win.
    `:where([${BOXES}] :not(${UNDERLINED}),:is(${UNDERLINED})>[${BOXES}]:not(${UNDERLINED})),:where([${BOXES}]) ${piece},:where([${BOXES}]) ${wrapper}{${DECORATION_PARTS.map((part) => `text-decoration-${part}:inherit;`).join('')}}`,
  ];
}

const words = (): string[] => [
  // A space with a box would be an item of a flex host, and would make Chromium balance lines differently.
  `:where([${GAP}],[${TEXT}] :not([${PIECE}],[${RUN}],[${JOIN}],[${UP_TO}]))${STRONG}{display:contents}`,
  // See `watch-edits.ts`. No browser skips a space that is in a box, or one whose style preserves line breaks.
  `[${EDITED}] :where([${TEXT}]>*,[${TEXT}]>*>:not([${PIECE}],[${MASK}],[${WORD}]))${STRONG}{display:inline}`,
  `[${EDITED}] [${GAP}=single]${STRONG}{white-space-collapse:preserve-breaks}`,
  `[${RUN}] [${PIECE}],[${MASK}]${STRONG},[${WORD}]${STRONG}{display:inline-block;text-indent:0}`,

  // When a piece gets an opacity or a transform, Chromium searches all that follows it for the next paint layer
  // (`LayoutObject::FindNextLayer`), which makes styling a long text quadratic. This empty layer ends the search.
  `[${CONTINUED}]::before{content:"";position:relative}`,

  // A box is as wide as its word, even where `overflow-wrap` would break that. Not for every word: under `nowrap`, a word
  // that is wider than its box lies over the next.
  `[${LONG}]${STRONG}{box-sizing:content-box;max-inline-size:100%}`,

  // WebKit cuts a glyph off at the side of a box that fades or moves, but leaves room for a shadow.
  inWebKit(`:where([${TEXT}] [${RUN}] [${PIECE}]){box-shadow:.25em 0 transparent,-.25em 0 transparent}`),

  // Chromium leaves the spaces between boxes out of the accessibility tree, where words would run together.
  `:is([${RUN}] :not([${UP_TO}])>[${PIECE}],[${RUN}]>[${PIECE}],[${WORD}]>:first-child${STRONG}):not([${UNSPACED}])::before,[${SPACE_AFTER}]::after` +
    `{content:" ";white-space:pre;${NO_SIZE}}`,

  // Boxes have no direction, so English on a right-to-left page would run backwards.
  `[${RUN}=ltr]{direction:ltr}[${RUN}=rtl]{direction:rtl;unicode-bidi:embed}`,
  // Within a tag only where it is needed: there Chromium may open the tag a line early, and make that line taller.
  `[${RUN}=ltr]:is([${HOST}]>*>*,[dir=rtl] *,[${HOST}]:has([${RUN}=rtl]) *){unicode-bidi:embed}`,

  // A line can break beside any box, unless a word joiner stands there, in a span that does not wrap.
  `[${JOIN}]${STRONG}{white-space:nowrap}[${JOIN}]>:not([${WORD}])${STRONG}{white-space:normal}`,
  `[${JOIN}~=before]${STRONG}::before,[${JOIN}~=after]${STRONG}::after` +
    `{content:"\\2060";content:"\\2060"/"";letter-spacing:0}`,

  // Glyphs stick out of a tight line. The mask allows for that, and the piece grows alike, so that 100% hides it.
  `[${MASK}]${STRONG}{clip-path:inset(calc(-1*${BLEED}) -100vw)}`,
  bleed(`[${MASK}] [${PIECE}]`),
];

/** A child that is one piece is laid out as it would be without its wrappers. Tags tell that before script can. */
function wholes(): string[] {
  const display = (wrapper: string, value: string): string =>
    `${wrapper}${STRONG},${wrapper}>*${STRONG},${wrapper}>[${MASK}]>*${STRONG}{display:${value}}` +
    `${wrapper}${STRONG}::before,${wrapper}${STRONG}::after,${wrapper} [${PIECE}]${STRONG}::after{display:none}`;
  return [
    display(`[${WHOLE}]:not([${DISPLAY}]):has([${PIECE}]>:is(${BLOCKS}))`, 'block'),
    display(`[${DISPLAY}=block][${WHOLE}]`, 'block'),
    display(`[${DISPLAY}=item][${WHOLE}]`, 'grid'),
  ];
}

const letters = (): string[] => [
  `[${WORD}]${STRONG}{position:relative;white-space:nowrap;${LETTERS_DISPLAY}:contents}`,
  `[${WORD}]>:first-child${STRONG}{display:inline-block}`,
  // Forced colours would fill it again.
  `[${WORD}]:not([${RESTING}] *)>:first-child${STRONG}{text-decoration:none;text-shadow:none;` +
    `-webkit-text-fill-color:transparent;-webkit-text-stroke-width:0;forced-color-adjust:none}`,
  `[${RESTING}] [${UP_TO}]${STRONG}{visibility:hidden}`,
  `[${UP_TO}]${STRONG}{position:absolute;inset-block-start:0;inset-inline-start:0;text-align:end;text-align-last:end;` +
    `-webkit-user-select:none;user-select:none}`,
  `[${UP_TO}]${STRONG}::before{content:attr(${UP_TO});display:block;block-size:0;visibility:hidden}`,
  // WebKit searches inert text too, but finds no word across blocks. Chromium would copy blocks as lines.
  inWebKit(`[${UP_TO}]${STRONG}{display:grid;justify-items:end}`),
  // Under `text-transform: capitalize`, a letter with none before it would be a capital.
  `[${UP_TO}]+*>::before{content:"a";${NO_SIZE}}`,
];

let text: string | undefined;

export const sheetText = (): string =>
  (text ??= [resets, words, wholes, letters].flatMap((rules) => rules()).join(''));
