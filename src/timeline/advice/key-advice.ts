import { suggest } from '../../keyframes/nearest.js';
import { commonProperty } from '../../keyframes/traits.js';
import { isObject } from '../../keyframes/values.js';
import { keyNames, parseKey } from '../key.js';
import type { Formula } from '../types.js';
import { fromGsapPosition, isGsapPosition } from './gsap-position.js';
import { optionAdvice } from './option-advice.js';

// For development builds: what somebody who wrote an unknown key probably meant.

type Formulas = Record<string, Formula>;

const SELECTOR = /^([.#][a-z_]|[[>*:]|(section|header|footer|main|article|nav|div|span|h[1-6]|li|p|img)\b)/i;
const OPTIONS = ['duration', 'delay', 'once', 'markers', 'snap', 'smooth', 'clamp', 'trigger', 'autoplay'];
const COMMON_STYLES = ['transform', 'opacity', 'color', 'background-color', 'width', 'height', 'filter'];

const holdsKeys = (written: unknown, formulas: Formulas): boolean =>
  isObject(written) && Object.keys(written).some((name) => parseKey(name, formulas));

/** For a name whose value is a timeline. */
function blockAdvice(name: string): string {
  if (/^(@|\(|(only |not )?(screen|print)\b)/.test(name))
    return `A block for some screens is written "@media ${name.startsWith('(') ? name : '(min-width: 800px)'}".`;
  return `A selector starts with "&": write "& ${name}".`;
}

/** For a name that is known, but not in this place. */
function placeAdvice(name: string, written: unknown): string | undefined {
  if (name === 'stagger' || name === 'anchor')
    return `It goes beside the keys of a selector: { "& > *": { from: …, to: …, ${name}: … } }.`;
  if (OPTIONS.includes(name)) return `It is an option: spark={{ ${name}: … }}.`;
  if (COMMON_STYLES.includes(commonProperty(name).css))
    return `A property goes in a keyframe: { topBottom: { ${name}: … }, topCenter: "own" }.`;
  if ((name === 'start' || name === 'end') && isObject(written))
    return `Write "${name === 'start' ? 'from' : 'to'}".`;
  return optionAdvice(name, written);
}

function selectorAdvice(selector: string): string {
  const id = /^#[\w-]+$/.test(selector) ? selector : '#id';
  return `A selector is no key. To measure on another element, write "${id} topCenter", or pass its ref as proxy.`;
}

/** `written` is what stands at the key, and is undefined for a key in an option. */
export function keyAdvice(key: string, written: unknown, formulas: Formulas): string {
  if (holdsKeys(written, formulas)) return blockAdvice(key);
  const [, onElement = '', place = ''] = /^(#\S+\s+)?(.*)/s.exec(key.trim())!;
  const translated = fromGsapPosition(place);
  if (translated) return `Write "${onElement}${translated}".`;
  if (isGsapPosition(place))
    return 'A key takes one offset, as in "topBottom+20%" or "topTop-80vh". For two, write a custom formula.';
  const withoutEquals = place.replace(/([a-z])([+-])=/i, '$1$2');
  if (withoutEquals !== place && parseKey(withoutEquals, formulas))
    return `Write "${onElement}${withoutEquals}".`;
  if (/^\+=\d+(px)?$/.test(place))
    return `Write the key that it counts from, with an offset: "topTop+${place.slice(2)}".`;
  if (!onElement && SELECTOR.test(place)) return selectorAdvice(place);
  const nearest = suggest(place.split(/[+-]/)[0]!, keyNames(formulas));
  return (
    placeAdvice(key, written) ?? `Use a number, a percentage or a formula such as "topTop+100".${nearest}`
  );
}
