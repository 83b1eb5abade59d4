import type { Plan } from './plan.js';

/** Why a timeline draws nothing. A feature may give a cause of its own. The inspector has a sentence for each. */
export type OffCause = 'disabled' | 'media' | 'no-keys' | 'no-box' | 'no-position' | (string & {});

/** The causes that need no look at the page. `matches` answers undefined where there are no media queries. */
export function offCauseOf(
  { keyframes, options: { disabled, media } }: Plan,
  matches: (query: string) => boolean | undefined,
): OffCause | undefined {
  if (disabled) return 'disabled';
  if (media && matches(media) === false) return 'media';
  if (!keyframes.length) return 'no-keys';
}
