import type { Target } from '../../core/binding/item.js';
import type { OffCause } from '../../core/binding/off-cause.js';
import type { Plan } from '../../core/binding/plan.js';
import { reportText } from '../../core/binding/report.js';
import { hasBox } from '../../core/measure/boxes.js';
import type { MeasureInput } from '../../core/measure/locate.js';
import type { Placement } from '../../core/measure/placement.js';
import { describe } from '../../dom/elements.js';
import { isStepped } from '../stepped/is-stepped.js';
import { NO_SUCH_ID } from './of-names.js';

// For the inspector: why an element stands still. Most of these causes are no mistake, so the console has no warning of them.

function whyNoKeys({ source }: Plan): string {
  const unmatched = [...(source?.answers ?? [])].flatMap(([query, matches]) =>
    matches ? [] : `@media ${query}`,
  );
  if (unmatched.length)
    return `it has no keys for this screen, which does not match ${unmatched.join(' or ')}`;
  return !source?.timeline || source.problems.length ? 'none of its keys could be read' : 'it has no keys';
}

const OFF: Record<OffCause, (plan: Plan) => string> = {
  disabled: () => 'spark.disabled is set',
  media: ({ options }) => `${options.media} does not match`,
  'no-keys': whyNoKeys,
  pin: () => 'its pin does not hold',
  print: () => 'the page is being printed',
  'no-box': () => 'its anchor is not displayed',
  'no-position': () => 'none of its keys has a position',
};

export const whyOff = (cause: OffCause, plan: Plan): string => `Off: ${OFF[cause]?.(plan) ?? cause}.`;

export const KEPT_BY_ONCE = 'It has played, and spark.once keeps it from going back.';

/** One sentence for each `#id` that keys cannot be measured on. */
export const whyLeftOut = (ids: string[], named: MeasureInput['named']): string[] =>
  ids.flatMap((id) => {
    const element = named?.get(id);
    if (!element) return reportText(`#${id}`, NO_SUCH_ID);
    return hasBox(element) ? [] : `${describe(element)} is not displayed, so the keys on it are left out.`;
  });

/** For keys that the start of the page cuts off. Those beyond its end have a warning. */
export function whyOver(
  { plan }: Target,
  { positions, end, triggers, scroller }: Placement,
): string | undefined {
  const { duration, autoplay, trigger } = plan.options;
  if (autoplay && duration) return;
  if (!scroller.maxScroll) return 'There is nothing to scroll: all of the content fits.';
  if (isStepped(plan)) return;
  const first = triggers?.[0] ?? Math.min(...positions.filter(isFinite));
  if (duration)
    return first < 0
      ? `Its ${trigger ? 'trigger' : 'first key'} lies before position 0, so it plays as the page opens.`
      : undefined;
  if (end <= 0)
    return 'All of its keys lie at or before position 0, so it is at its end before any scrolling.';
  const early = plan.keyframes[positions.indexOf(first)];
  if (first < 0) return `"${early?.key}" lies before position 0, so the page opens partway through.`;
}
