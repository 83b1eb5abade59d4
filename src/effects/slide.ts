import { openAndClosed, type MeasuredEffect } from './collapse.js';
import { reportProblem, type Effect, type EffectValues } from './effect.js';

/** An edge or a corner: top, bottom, left, right. */
export type Anchor = 't' | 'b' | 'l' | 'r' | 'tl' | 'tr' | 'bl' | 'br';

export interface SlideOptions<Collapse extends number | boolean = number | boolean> {
  /**
   * Makes the content below follow the slide, by way of `margin-bottom`. `true` measures each target, which only
   * `animate` can do. A number is the height in px of an element that has no bottom margin. Default false.
   */
  collapse?: Collapse;
}

const ANCHORS: Anchor[] = ['t', 'b', 'l', 'r', 'tl', 'tr', 'bl', 'br'];

function checkAnchor(anchor: Anchor, fallback: Anchor): Anchor {
  if (ANCHORS.includes(anchor)) return anchor;
  reportProblem(`invalid anchor "${String(anchor)}". Use t, b, l, r, tl, tr, bl or br.`);
  return fallback;
}

/** Moved towards the anchor by `percent` of its own size. An axis that the anchor does not name is left alone. */
function moved(anchor: Anchor, percent: number): EffectValues {
  const values: EffectValues = {};
  if (anchor.includes('t')) values.y = `${-percent}%`;
  if (anchor.includes('b')) values.y = `${percent}%`;
  if (anchor.includes('l')) values.x = `${-percent}%`;
  if (anchor.includes('r')) values.x = `${percent}%`;
  return values;
}

/** Moved, less the part that has left its own box. The clip does the job of a wrapper that hides overflow. */
const movedAndClipped = (anchor: Anchor, percent: number): EffectValues => ({
  ...moved(anchor, percent),
  clipPath: `inset(${['t', 'r', 'b', 'l'].map((side) => `${anchor.includes(side) ? percent : 0}%`).join(' ')})`,
});

/** At rest there is no clip, or shadows and focus rings would stay cut off. */
const atRest = (anchor: Anchor): EffectValues => ({ ...moved(anchor, 0), clipPath: 'none' });

/** A side anchor takes nothing off the height, so it leaves the content below alone. */
const isVertical = (anchor: Anchor): boolean => anchor !== 'l' && anchor !== 'r';

const collapseIn = (options: SlideOptions | number | undefined): SlideOptions['collapse'] =>
  typeof options === 'number' ? undefined : options?.collapse;

/** Slides into its own box from an edge or corner. */
export function slideIn(anchor?: Anchor, options?: SlideOptions<number | false>): Effect;
export function slideIn(anchor: Anchor | undefined, options: SlideOptions): MeasuredEffect;
/** As the callback of `map`. */
export function slideIn(anchor: Anchor, index: number, anchors: readonly Anchor[]): Effect;
export function slideIn(anchor: Anchor = 't', options?: SlideOptions | number): MeasuredEffect {
  const from = checkAnchor(anchor, 't');
  const [open, closed] = openAndClosed(isVertical(from) && collapseIn(options));
  return {
    '0%': { ...movedAndClipped(from, 100), ...closed },
    '99.99%': movedAndClipped(from, 0),
    '100%': { ...atRest(from), ...open },
  };
}

/** Slides out of its own box through an edge or corner. */
export function slideOut(anchor?: Anchor, options?: SlideOptions<number | false>): Effect;
export function slideOut(anchor: Anchor | undefined, options: SlideOptions): MeasuredEffect;
/** As the callback of `map`. */
export function slideOut(anchor: Anchor, index: number, anchors: readonly Anchor[]): Effect;
export function slideOut(anchor: Anchor = 't', options?: SlideOptions | number): MeasuredEffect {
  const to = checkAnchor(anchor, 't');
  const [open, closed] = openAndClosed(isVertical(to) && collapseIn(options));
  return {
    '0%': { ...atRest(to), ...open },
    '0.01%': movedAndClipped(to, 0),
    '100%': { ...movedAndClipped(to, 100), ...closed },
  };
}

/** Fades out while moving its own size towards an edge or corner. */
export function ghost(anchor: Anchor = 'b'): Effect {
  const to = checkAnchor(anchor, 'b');
  return { '0%': { ...moved(to, 0), opacity: 1 }, '100%': { ...moved(to, 100), opacity: 0 } };
}
