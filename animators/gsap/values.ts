import { gsap } from 'gsap';
import { NUMERIC, RENAMED } from '../../src/keyframes/gsap-names.js';
import { startsWithAny } from '../../src/keyframes/names.js';
import { ATTR } from '../../src/keyframes/property.js';
import { isObject, numeric } from '../../src/keyframes/values.js';
import { checkValue as checkCommonValue } from '../shared/check-value.js';
import { isDirected } from './directed-angles.js';

/** What the GSAP animator draws beyond CSS. A plugin's property needs that plugin registered. */
export interface GsapValues {
  /** Translation, in percent of the element's own width. */
  xPercent?: number | string;
  /** Translation, in percent of the element's own height. */
  yPercent?: number | string;
  /** Opacity that also hides the element at 0. */
  autoAlpha?: number | string;
  /** The same as `opacity`. */
  alpha?: number | string;
  /** The same as `rotateX`. */
  rotationX?: number | string;
  /** The same as `rotateY`. */
  rotationY?: number | string;
  /** The same as `rotate`. */
  rotationZ?: number | string;
  /** The same as `perspective`. */
  transformPerspective?: number | string;
  drawSVG?: number | string | boolean;
  morphSVG?: string | object;
  motionPath?: string | object;
  physics2D?: object;
  physicsProps?: object;
  scrambleText?: string | object;
  text?: string | object;
}

/** The plugins that `GsapValues` names. Without its plugin, such a name deserves a better word than "unknown". */
const KNOWN_PLUGINS = [
  'drawSVG',
  'morphSVG',
  'motionPath',
  'physics2D',
  'physicsProps',
  'scrambleText',
  'text',
];

/** How GSAP's relative and random values start. */
const UNFIXED = ['+=', '-=', '*=', '/=', 'random('];

/** These come with GSAP, and change how a tween's other properties are drawn. A track has no others. */
const CORE_PLUGINS = ['css', 'attr', 'endArray', 'roundProps', 'modifiers', 'snap'];

const isPlugin = (name: string): boolean =>
  Object.hasOwn((gsap as unknown as { plugins: object }).plugins, name) && !CORE_PLUGINS.includes(name);

/** Whether GSAP itself has to write this property to the element. */
export const isGsapOnly = (name: string): boolean => name in NUMERIC || isPlugin(name);

const isRelative = (name: string, value: unknown): boolean =>
  !name.startsWith(ATTR) && typeof value === 'string' && startsWithAny(value, UNFIXED);

const suitsPlugin = (value: unknown): boolean =>
  isObject(value) || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** The number for one of GSAP's numeric names, or NaN. A percentage means what it does in CSS. */
export function toNumber(name: string, value: unknown): number {
  const isPercentage = typeof value === 'string' && value.endsWith('%');
  const number = numeric(isPercentage ? value.slice(0, -1) : value);
  if (typeof number !== 'number') return NaN;
  return isPercentage && NUMERIC[name] === 'opacity' ? number / 100 : number;
}

export function checkValue(name: string, value: unknown): string | undefined {
  const refuse = (remedy: string): string => `"${name}" cannot be "${String(value)}"${remedy}`;
  if (isDirected(name, value)) return;
  if (isPlugin(name))
    return suitsPlugin(value) ? undefined : refuse('. Use a value that its GSAP plugin takes.');
  if (KNOWN_PLUGINS.includes(name)) {
    return `"${name}" needs its GSAP plugin. Pass that to gsap.registerPlugin() before rendering.`;
  }
  if (name === 'css') return '"css" is not needed. Write its properties straight into the keyframe.';
  if (isRelative(name, value)) return refuse(': a keyframe is a fixed value. Write the value to arrive at.');
  if (name in NUMERIC) return Number.isFinite(toNumber(name, value)) ? undefined : refuse('. Use a number.');
  const common = RENAMED[name] ?? name;
  return checkCommonValue(common, value)?.replace(common, () => name);
}
