import { mix, type MixContext, type Mixer } from './mix.js';

const FOUR_SIDED = ['margin', 'padding', 'inset', 'border-radius', 'border-width', 'clip-path'];

/** Spells out one to three lengths as top, right, bottom and left, bare or inside `inset()`. */
const spellSides = (value: string): string =>
  value.replace(
    /^(inset\()?([^a-z\s)][^\s)]*(?: [^a-z\s)][^\s)]*){0,2})(?=\)|$| round)/,
    (_, call: string = '', list: string) => {
      const [top, right = top, bottom = top] = list.split(' ');
      return call + [top, right, bottom, right].join(' ');
    },
  );

/** Blends shorthands for four sides that differ in length. For those who have no browser to ask. */
export function mixSides(context: MixContext, from: string, to: string): Mixer | undefined {
  if (FOUR_SIDED.includes(context.css!)) return mix(spellSides(from), spellSides(to), { css: context.css });
}
