import { reportProblem, type Effect } from './effect.js';

export interface HighlightOptions {
  /** Default `'backgroundColor'`. */
  property?: 'backgroundColor' | 'color' | 'borderColor';
  /**
   * The colour to end on. By default `animate` goes back to the element's own. A scroll timeline cannot read
   * that, so it ends on the CSS variable `--spark-own`, else on transparent (for text, the inherited colour).
   */
  endColor?: string;
}

/** Starts in `color` and fades back. */
export function highlight(color: string = '#ffff9c', options: HighlightOptions = {}): Effect {
  const { property = 'backgroundColor' } = options;
  const { endColor = `var(--spark-own, ${property === 'color' ? 'currentcolor' : 'transparent'})` } = options;
  return { '0%': { [property]: color }, '100%': { [property]: endColor } };
}

/** Sends out `count` ripples, each a ring of box shadow that widens as it fades. */
export function frame(color: string = '#c3daf9', count: number = 1): Effect {
  if (!(Number.isInteger(count) && count >= 1 && count <= 100)) {
    reportProblem(`invalid count "${String(count)}". Use a whole number of ripples from 1 to 100.`);
    count = 1;
  }
  const tight = `0 0 0 0px ${color}`;
  const wide = '0 0 0 20px transparent';
  const effect: Effect = { '0%': { boxShadow: tight }, '100%': { boxShadow: wide } };
  for (let ripple = 1; ripple < count; ripple++) {
    // Each ripple ends a hundredth of a percent before the next starts, since one key holds one value.
    const hundredths = Math.round((ripple * 10_000) / count);
    effect[`${(hundredths - 1) / 100}%`] = { boxShadow: wide };
    effect[`${hundredths / 100}%`] = { boxShadow: tight };
  }
  return effect;
}
