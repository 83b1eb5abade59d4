import type { Section } from '../../timeline/blocks.js';
import type { SparkOptions } from '../../timeline/options.js';
import { nameIn, type Complain, type ParsedKeyframe } from '../../timeline/parse.js';
import { onHost, staysInside } from '../../timeline/selector.js';
import { readStagger } from '../../timeline/stagger.js';
import type { Pieces } from '../../core/binding/description.js';
import type { Group } from '../../core/binding/plan.js';

function isValid(query: string): boolean {
  try {
    document.createDocumentFragment().querySelector(query);
    return true;
  } catch {
    return false;
  }
}

/** The way to find a selector's matches. Undefined for one that it has complained of. */
function readSelector(selector: string, complain: Complain): Pieces | undefined {
  const query = onHost(selector, ':scope');
  if (!isValid(query)) complain(selector, 'is no valid selector.');
  else if (!staysInside(selector))
    complain(selector, 'a selector can only match inside its host. Write "& li" or "& > li".');
  else return { find: (host) => [...host.querySelectorAll(query)] };
}

/** Checks a selector and its settings. Undefined when it is to be skipped. */
export function readGroup(
  { selector = '', keyframes, anchor, stagger: written }: Section,
  pieces: Pieces | undefined,
  options: SparkOptions,
  complain: Complain,
): (Omit<Group, 'plan'> & { keyframes: ParsedKeyframe[] }) | undefined {
  const finder = pieces ?? readSelector(selector, complain);
  if (!finder || !keyframes.length) return;
  const complainOf = (setting: string) => (problem: string) =>
    complain(nameIn(pieces ? [] : [selector], setting), problem);

  const anchorsItself = anchor === 'self';
  if (anchor && !anchorsItself) complainOf('anchor')('can only be "self".');
  const byDefault = options.duration && options.stagger;
  let stagger = readStagger(written ?? byDefault, !!options.duration, complainOf('stagger'));
  if (anchorsItself && stagger?.share) {
    complainOf('stagger')(
      'a share needs one stretch for all, and with anchor: "self" each has its own. Use milliseconds, or leave out one of the two.',
    );
    stagger = undefined;
  }
  return { selector, find: finder.find, rows: finder.rows, anchorsItself, stagger, keyframes };
}
