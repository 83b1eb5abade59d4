import { EDGES } from '../edges.js';

/** One half of ScrollTrigger's "top 80%": an edge or a length, and perhaps a shift. */
const HALF = /^(?:(top|center|bottom|left|right)|(-?[\d.]+)(%|px)?)(?:([+-])=([\d.]+)(%|px)?)?$/;

interface Point {
  edge: string;
  percent: number;
  px: number;
}

function readPoint(text: string = ''): Point | undefined {
  const [whole, side, amount = 0, unit, sign = '', shift = 0, shiftUnit] = HALF.exec(text) ?? [];
  if (!whole) return;
  const signedShift = +`${sign}${shift}`;
  const px = (unit === '%' ? 0 : +amount) + (shiftUnit === '%' ? 0 : signedShift);
  const percent = (unit === '%' ? +amount : 0) + (shiftUnit === '%' ? signedShift : 0);
  if (side) return { edge: side === 'left' ? 'start' : side === 'right' ? 'end' : side, percent, px };
  const edge = (['top', 'center', 'bottom'] as const).find((name) => EDGES[name] * 100 === percent);
  return edge ? { edge, percent: 0, px } : { edge: 'top', percent, px };
}

/** Whether it has the two halves of a position of ScrollTrigger's. */
export function isGsapPosition(text: string): boolean {
  const halves = text.trim().split(/\s+/);
  return halves.length === 2 && halves.every((half) => HALF.test(half));
}

/** Our key for a position of ScrollTrigger's. Undefined for other text, and where it would take two offsets. */
export function fromGsapPosition(text: string): string | undefined {
  if (text === 'max') return 'scrollEnd';
  const halves = text.trim().split(/\s+/);
  const [own, view] = halves.map(readPoint);
  if (halves.length !== 2 || !own || !view) return;
  const offsets = [
    [own.percent, '%'],
    [-view.percent, /left|right/.test(text) ? 'vw' : 'vh'],
    [own.px - view.px, ''],
  ] as const;
  const [offset = '', another] = offsets.flatMap(([amount, unit]) =>
    amount ? `${amount > 0 ? '+' : ''}${amount}${unit}` : [],
  );
  if (another) return;
  return own.edge + view.edge.charAt(0).toUpperCase() + view.edge.slice(1) + offset;
}
