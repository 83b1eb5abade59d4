/** Maps progress, from 0 to 1, to eased progress. */
export type EaseFunction = (progress: number) => number;

type Direction = 'In' | 'Out' | 'InOut';
type Penner = 'Quad' | 'Cubic' | 'Quart' | 'Quint' | 'Sine' | 'Expo' | 'Circ' | 'Back' | 'Elastic' | 'Bounce';
type Shifty =
  | 'bounce'
  | 'bouncePast'
  | 'elastic'
  | `swing${'From' | 'To' | 'FromTo'}`
  | `ease${'From' | 'To' | 'FromTo'}`;
type Ext = `${'back' | 'bounce' | 'elastic' | 'ease'}${Direction}`;
type Gsap = 'none' | `${`power${1 | 2 | 3 | 4}` | Lowercase<Penner>}.${Uncapitalize<Direction>}`;
type Css =
  | 'linear'
  | 'ease'
  | `ease-${'in' | 'out' | 'in-out'}`
  | `step-${'start' | 'end'}`
  | `${'cubic-bezier' | 'steps' | 'linear'}(${string})`;

export type EaseName = `ease${Direction}${Penner}` | Shifty | Ext | Gsap | Css;

/** Any string compiles, because names match in any letter case and an animator may know more of them. */
export type Ease = EaseName | (string & {}) | EaseFunction;

const PENNER = ['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Expo', 'Circ', 'Back', 'Elastic', 'Bounce'];
const POWERS = ['power1', 'power2', 'power3', 'power4'];
const EXT = ['back', 'bounce', 'elastic', 'ease'];
const CSS_NAMES = ['ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'];
const SHIFTY = [
  'bounce',
  'bouncePast',
  'elastic',
  'swingFrom',
  'swingTo',
  'swingFromTo',
  'easeFrom',
  'easeTo',
  'easeFromTo',
];

const uncapitalize = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);

/** The names that a development build suggests for a misspelt ease. */
export const easeNames = (): string[] => [
  'linear',
  'none',
  ...CSS_NAMES,
  ...SHIFTY,
  ...['In', 'Out', 'InOut'].flatMap((direction) => [
    ...PENNER.map((family) => `ease${direction}${family}`),
    ...EXT.map((family) => family + direction),
    ...[...POWERS, ...PENNER].map((family) => `${uncapitalize(family)}.${uncapitalize(direction)}`),
  ]),
];
