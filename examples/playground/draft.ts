import { animatorNames, type AnimatorName } from '../site/animators.js';
import { keep, recall } from '../site/storage.js';
import { presets } from './presets.js';

/** What the user has typed and chosen. */
export interface Draft {
  text: string;
  animator: AnimatorName;
}

const KEY = 'playground';
const PATH = '#/playground';

const queryOf = ({ text, animator }: Draft): string =>
  String(new URLSearchParams({ animator, timeline: text }));

/** That of the link which led here, or else the last one edited. */
export function firstDraft(): Draft {
  const query = new URLSearchParams(
    location.hash.slice(PATH.length + 1) || (recall('localStorage', KEY) ?? ''),
  );
  return {
    text: query.get('timeline') ?? presets.Arrive,
    animator: animatorNames.find((name) => name === query.get('animator')) ?? 'Built-in',
  };
}

export function keepDraft(draft: Draft): void {
  keep('localStorage', KEY, queryOf(draft));
  // Or a reload would bring back the link's timeline.
  if (location.hash !== PATH) history.replaceState(history.state, '', PATH);
}

export const linkTo = (draft: Draft): string => new URL(`${PATH}?${queryOf(draft)}`, location.href).href;
