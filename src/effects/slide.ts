import { complain, type Effect, type EffectValues } from './effect.js';

/** An edge or a corner: top, bottom, left, right. */
export type Anchor = 't' | 'b' | 'l' | 'r' | 'tl' | 'tr' | 'bl' | 'br';

function checked(anchor: Anchor, fallback: Anchor): Anchor {
  if (/^([tb][lr]?|[lr])$/.test(anchor)) return anchor;
  complain(`invalid anchor "${String(anchor)}". Use t, b, l, r, tl, tr, bl or br.`);
  return fallback;
}

/** Moved towards the anchor by `percent` of its own size. An axis that the anchor does not name is left alone. */
function moved(anchor: Anchor, percent: number): EffectValues {
  const values: EffectValues = {};
  for (const side of anchor)
    values[/[lr]/.test(side) ? 'x' : 'y'] = `${/[tl]/.test(side) ? -percent : percent}%`;
  return values;
}

/** Moved, less the part that has left its own box. The clip does the job of a wrapper that hides overflow. */
const slid = (anchor: Anchor, percent: number): EffectValues => ({
  ...moved(anchor, percent),
  clipPath: `inset(${[...'trbl'].map((side) => `${anchor.includes(side) ? percent : 0}%`).join(' ')})`,
});

/** At rest there is no clip, or shadows and focus rings would stay cut off. */
const atRest = (anchor: Anchor): EffectValues => ({ ...moved(anchor, 0), clipPath: 'none' });

/** Slides into its own box from an edge or corner. */
export function slideIn(anchor: Anchor = 't'): Effect {
  const from = checked(anchor, 't');
  return { '0%': slid(from, 100), '99.99%': slid(from, 0), '100%': atRest(from) };
}

/** Slides out of its own box through an edge or corner. */
export function slideOut(anchor: Anchor = 't'): Effect {
  const to = checked(anchor, 't');
  return { '0%': atRest(to), '0.01%': slid(to, 0), '100%': slid(to, 100) };
}

/** Fades out while moving its own size towards an edge or corner. */
export function ghost(anchor: Anchor = 'b'): Effect {
  const to = checked(anchor, 'b');
  return { '0%': { ...moved(to, 0), opacity: 1 }, '100%': { ...moved(to, 100), opacity: 0 } };
}
