import { animatorNames, type AnimatorName } from '../site/animators.js';
import { keep, recall } from '../site/storage.js';
import { presets } from './presets.js';

/** What the user has typed and chosen. The plot edits the same two texts. */
export interface Draft {
  text: string;
  /** The source of the `spark` prop. */
  options: string;
  animator: AnimatorName;
}

/** What is shown, and the user's own drafts, newest first. A preset or a link becomes one of them when it is edited. */
export interface Drafts {
  shown: Draft;
  own: Draft[];
}

export const NO_OPTIONS = '{}';

const KEY = 'playground';
const MOST_DRAFTS = 5;

const queryOf = ({ text, options, animator }: Draft): string =>
  String(
    new URLSearchParams({ animator, timeline: text, ...(options !== NO_OPTIONS && { spark: options }) }),
  );

function draftOf(search: string): Draft {
  const query = new URLSearchParams(search);
  return {
    text: query.get('timeline') ?? presets.Arrive,
    options: query.get('spark') ?? NO_OPTIONS,
    animator: animatorNames.find((name) => name === query.get('animator')) ?? 'Built-in',
  };
}

/** Shows the link that led here, or else the last draft that was edited. */
export function firstDrafts(): Drafts {
  const own = (recall('localStorage', KEY) ?? '').split('\n').filter(Boolean).map(draftOf);
  const link = location.search;
  return { shown: link ? draftOf(link) : (own[0] ?? draftOf('')), own };
}

/** Choosing an animator for a preset or a link does not make it the user's own. */
export function edited({ shown, own }: Drafts, change: Partial<Draft>): Drafts {
  const next = { ...shown, ...change };
  if (!own.includes(shown) && next.text === shown.text && next.options === shown.options)
    return { shown: next, own };
  return { shown: next, own: [next, ...own.filter((draft) => draft !== shown)].slice(0, MOST_DRAFTS) };
}

export function keepDrafts({ own }: Drafts): void {
  keep('localStorage', KEY, own.map(queryOf).join('\n'));
}

/** Or a reload would bring back the link's timeline. */
export function leaveLink(): void {
  if (location.search) history.replaceState(history.state, '', location.pathname);
}

export const linkTo = (draft: Draft): string => new URL(`?${queryOf(draft)}`, location.href).href;
