import { commonProperty } from '../../keyframes/traits.js';
import type { Entry, ParsedKeyframe } from '../parse.js';

// For development builds: what is valid as written, but hardly what was meant, whatever the page is like.

/** Below these many milliseconds, a time was meant as seconds. */
const LEAST = { duration: 10, smooth: 10, delay: 3, stagger: 2 };

export function doubtAboutTime(name: keyof typeof LEAST, value: unknown): string | undefined {
  if (typeof value === 'number' && value > 0 && value < LEAST[name])
    return `is in milliseconds, so ${value} is too short to see. For ${value} s, write ${Math.round(value * 1000)}.`;
}

function hides({ name, value }: Entry): boolean {
  const { id } = commonProperty(name);
  if (['opacity', 'scale', 'scaleX', 'scaleY'].includes(id)) return parseFloat(String(value)) === 0;
  if (id === 'transform') return /\bscale[XY]?\(0\)/.test(String(value));
  if (id === 'visibility') return value === 'hidden';
  return id === 'display' && value === 'none';
}

/** The frames with a value that hides the element, and that no other key changes. Each comes with what to say. */
export function hiddenForGood(keyframes: ParsedKeyframe[]): [ParsedKeyframe, string][] {
  const entries = keyframes.flatMap((keyframe) => keyframe.entries);
  const counts = new Map<string, number>();
  const idOf = ({ name }: Entry): string => commonProperty(name).id;
  for (const entry of entries) counts.set(idOf(entry), (counts.get(idOf(entry)) ?? 0) + 1);

  return keyframes.flatMap((keyframe): [ParsedKeyframe, string][] => {
    const lone = keyframe.entries.find((entry) => counts.get(idOf(entry)) === 1 && hides(entry));
    if (!lone) return [];
    const other = keyframe.key === 'from' ? 'to' : keyframe.key === 'to' ? 'from' : 'topCenter';
    const example = other === keyframe.key ? 'topTop' : other;
    return [
      [
        keyframe,
        `${lone.name}: ${lone.value} is at this key alone, so it holds everywhere and the element never shows. ` +
          `Add a key at which it has its own look, such as ${example}: "own".`,
      ],
    ];
  });
}
