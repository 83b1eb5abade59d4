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

/** The names that a development build suggests for a misspelt ease. */
export function easeNames(): string[] {
  const families = 'Quad Cubic Quart Quint Sine Expo Circ Back Elastic Bounce'.split(' ');
  const gsapFamilies = [
    'power1',
    'power2',
    'power3',
    'power4',
    ...families.map((name) => name.toLowerCase()),
  ];
  return [
    ...'linear none ease ease-in ease-out ease-in-out step-start step-end'.split(' '),
    ...'bounce bouncePast elastic swingFrom swingTo swingFromTo easeFrom easeTo easeFromTo'.split(' '),
    ...['In', 'Out', 'InOut'].flatMap((direction) => [
      ...families.map((family) => `ease${direction}${family}`),
      ...['back', 'bounce', 'elastic', 'ease'].map((family) => family + direction),
      ...gsapFamilies.map((family) => `${family}.${direction.replace(/^./, (first) => first.toLowerCase())}`),
    ]),
  ];
}
