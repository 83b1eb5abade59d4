import { EDGES } from '../edges.js';

/** One half of ScrollTrigger's "top 80%": an edge or a length, and perhaps a shift in px. */
const HALF = /^(?:(top|center|bottom|left|right)|(-?[\d.]+)(%|px)?)(?:([+-])=([\d.]+)(?:px)?)?$/;

interface Point {
  edge: string;
  percent: number;
  px: number;
}

function readPoint(text: string = ''): Point | undefined {
  const [whole, side, amount = 0, unit, sign = '', shift = 0] = HALF.exec(text) ?? [];
  if (!whole) return;
  const px = (unit === '%' ? 0 : +amount) + +`${sign}${shift}`;
  if (side) return { edge: side === 'left' ? 'start' : side === 'right' ? 'end' : side, percent: 0, px };
  const percent = unit === '%' ? +amount : 0;
  const edge = (['top', 'center', 'bottom'] as const).find((name) => EDGES[name] * 100 === percent);
  return edge ? { edge, percent: 0, px } : { edge: 'top', percent, px };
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
