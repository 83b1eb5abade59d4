import {
  BACKGROUND,
  CLAMPED,
  DECORATED,
  DECORATION,
  DECORATION_PARTS,
  GRADIENT,
  MASK,
  PIECE,
  RESTING,
  RUN,
  SPACE_WIDTH,
  TEXT,
  UP_TO,
  WITH_SPACE,
  WORD,
} from '../names.js';
import { bleed, BLEED, grow, inWebKit, STRONG } from '../rules.js';

// These rules apply only to what script has marked, so they stay out of server HTML.

const clamps = (): string[] => [
  // WebKit counts the line in each box towards a `line-clamp` around it, unless the box has a clamp of its own.
  `[${CLAMPED}] :where([${RUN}] [${PIECE}],[${MASK}],[${WORD}])${STRONG},[${CLAMPED}] [${UP_TO}]${STRONG}` +
    `{display:-webkit-inline-box;-webkit-box-orient:vertical;-webkit-line-clamp:999}`,
  `[${CLAMPED}] [${UP_TO}]${STRONG}{-webkit-box-align:end}`,
];

/** See `gradient.ts`. A background ends at its box, so the box grows to hold glyphs that stick out. */
function gradients(): string[] {
  const copied = ['image', 'color', 'size', 'repeat', 'position'].map(
    (name) => `background-${name}:var(${BACKGROUND}-${name});`,
  );
  return [
    `[${GRADIENT}]${STRONG}{background-image:none!important;background-color:transparent!important}`,
    `[${GRADIENT}] [${PIECE}]{${copied.join('')}background-origin:content-box;` +
      `-webkit-background-clip:text;background-clip:text}`,
    bleed(`[${GRADIENT}] [${TEXT}] [${PIECE}]`),
    // The background may also fill the underline of the space before the piece.
    `[${GRADIENT}] [${TEXT}] [${PIECE}]{${grow('inline', `max(${BLEED},var(${SPACE_WIDTH},0px))`)}}`,
    `[${GRADIENT}] [${PIECE}]:not([${MASK}] *){transform-box:content-box}`,
    // WebKit leaves positioned and clipped boxes out of the text that a background is clipped to.
    inWebKit(
      `[${RESTING}] [${TEXT}] :is([${PIECE}],[${WORD}],[${MASK}])${STRONG}{position:static!important;clip-path:none}`,
    ),
  ];
}

/** See `decoration.ts`. */
function decorations(): string[] {
  const width = `var(${SPACE_WIDTH})`;
  const copied = DECORATION_PARTS.map((name) => `text-decoration-${name}:var(${DECORATION}-${name});`);
  return [
    `[${DECORATED}]${STRONG}{text-decoration-line:none!important}`,
    `[${DECORATED}] [${PIECE}]{${copied.join('')}}`,
    // A space that takes no room, and lies over the real one. It is made too wide, and cut to size.
    `[${PIECE}][${WITH_SPACE}]${STRONG}${STRONG}::before{${copied.join('')}` +
      `content:" ";white-space:pre;font:inherit;vertical-align:baseline;display:inline-block;overflow-x:clip;` +
      `width:${width};margin-inline-start:calc(-1*${width});letter-spacing:${width}}`,
  ];
}

export const looksSheetText = (): string =>
  [clamps, gradients, decorations].flatMap((rules) => rules()).join('');
