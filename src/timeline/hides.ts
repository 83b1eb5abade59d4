import { commonProperty } from '../keyframes/traits.js';
import type { Entry } from './parse.js';

/** Text that is fainter or smaller than this share of itself, or blurred by more px than this, cannot be read. */
const FAINT = 0.2;
const BLUR = 2;

/** A move of this many px, or of 100 in `%` or in viewport units, may take an element off the screen or out of a mask. */
const FAR = 200;

const isFar = (length: string): boolean => Math.abs(parseFloat(length)) >= (/%|v/.test(length) ? 100 : FAR);

function hidesByFunction(name: string, argument: string): boolean {
  const amount = Math.abs(parseFloat(argument));
  if (name.startsWith('scale') || name === 'opacity')
    return amount < (argument.includes('%') ? 100 : 1) * FAINT;
  if (name.startsWith('translate')) return argument.split(/[ ,]+/).some(isFar);
  if (name === 'rotateX' || name === 'rotateY') return amount % 180 === 90;
  return name === 'blur' && amount > BLUR;
}

/** Whether a value of a keyframe leaves its element unreadable, as far as the value alone can tell. */
export function hides({ name, value }: Entry): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false;
  const { css, call } = commonProperty(name);
  const text = `${value}${name.endsWith('Percent') ? '%' : ''}`;
  if (call) return hidesByFunction(call, text);
  switch (css) {
    case 'opacity':
    case 'translate':
      return hidesByFunction(css, text);
    case 'transform':
    case 'filter':
      return [...text.matchAll(/(\w+)\(([^()]*)\)/g)].some(([, fn, argument]) =>
        hidesByFunction(fn!, argument!),
      );
    case 'clip-path':
      return /^inset\(.*\b(100|50)%|^(circle|ellipse)\(0(%|px)?[ )]/.test(text);
    case 'width':
    case 'height':
    case 'max-width':
    case 'max-height':
      return parseFloat(text) === 0;
    case 'visibility':
      return text === 'hidden';
    case 'display':
      return text === 'none';
    case 'color':
      return text === 'transparent';
    default:
      return false;
  }
}
