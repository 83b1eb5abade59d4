import { easeNames } from '../keyframes/ease-names.js';
import { suggest } from '../keyframes/nearest.js';
import { TRANSFORMS } from '../keyframes/property.js';

export const OPTION_NAMES: string[] = [
  'to',
  'from',
  'keyframes',
  'duration',
  'delay',
  'ease',
  'iterations',
  'direction',
  'round',
  'autoplay',
  'queue',
  'reducedMotion',
  'onBegin',
  'onUpdate',
  'onKeyframe',
  'onLoop',
  'onComplete',
  'onError',
];

const playEaseNames = (): string[] =>
  easeNames().flatMap((name) => (/^easeInOut./.test(name) ? [name, name.replace('InOut', 'OutIn')] : name));

/** What to do about a bad value. Only development builds call this, so its text drops out of the others. */
export function adviceFor(name: string, value: unknown): string {
  switch (name) {
    case 'duration':
    case 'delay':
      return 'Use a finite number of milliseconds that is not negative.';
    case 'time':
      return 'Use a finite number of milliseconds.';
    case 'iterations':
      return 'Use a number that is not negative, or Infinity.';
    case 'speed':
      return 'Use a finite number. A negative one plays backwards.';
    case 'direction':
      return 'Use "normal", "reverse", "alternate" or "alternate-reverse".';
    case 'ease':
      return `Use a name such as "easeOutQuad", or a function.${suggest(String(value), playEaseNames())}`;
    case 'target':
      return 'It matches nothing. Use an element, an object, or a selector of something that is in the page.';
    case 'path':
      return 'Use an SVG shape such as <path>, or a selector of one that is in the page.';
    case 'key':
      return 'Use "from", "to", or a percentage from "0%" to "100%".';
    case 'state':
      return 'Use an object of values. To run code at a time, use a "frame" handler.';
    case 'event':
      return 'Use "frame", "loop" or "complete".';
    case 'option':
      if (value === 'easing') return 'Did you mean "ease"?';
      return `Values to animate go in "to", "from" or "keyframes".${suggest(String(value), OPTION_NAMES)}`;
    case 'property': {
      const names = [...TRANSFORMS];
      for (const known in globalThis.document?.documentElement.style) names.push(known);
      return `Use a CSS property, a numeric property of the element, or "attr" for an attribute other than an event handler.${suggest(String(value), names)}`;
    }
    default:
      return 'Use a finite number or a string that is valid for this property.';
  }
}
