import { Groups } from './groups.mjs';

/** @typedef {import('./mentions.mjs').Mention} Mention */

/** The letters that minified code has most of come first, since gzip spends the fewest bits on them. */
const LETTERS = [...'teroinsaplfmcudhgbvywxk'];
const NAMES = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];

/**
 * Every family of types starts again from the first letter. That saves twice what one name per word does.
 * @param {Mention[]} mentions
 * @param {import('./properties.mjs').Properties} properties
 * @returns {Map<Mention, string>} The short name for each mention that may have one.
 */
export function shortNames(mentions, properties) {
  /** @type {Groups<import('./properties.mjs').Key>} */
  const families = new Groups();
  /** @type {Set<Mention>} */
  const renamed = new Set();
  for (const mention of mentions) {
    const group = properties.renamable(mention.symbols[0]);
    if (!group) continue;
    renamed.add(mention);
    families.join([properties.family(mention.symbols[0]), group]);
  }

  /** @type {Map<unknown, { kept: Set<string>, short: Map<string, string> }>} */
  const namesByFamily = new Map();
  /** @type {(mention: Mention) => { kept: Set<string>, short: Map<string, string> }} */
  function namesAround({ symbols }) {
    const family = families.leader(properties.family(symbols[0]));
    const names = namesByFamily.get(family) ?? { kept: new Set(), short: new Map() };
    namesByFamily.set(family, names);
    return names;
  }

  /** @type {(mention: Mention) => string} */
  function shorten(mention) {
    const { kept, short } = namesAround(mention);
    const name = short.get(mention.name.text) ?? NAMES.filter((one) => !kept.has(one))[short.size];
    if (!name) throw new Error(`No short name is left for the property ${mention.name.text}.`);
    short.set(mention.name.text, name);
    return name;
  }

  for (const mention of mentions) if (!renamed.has(mention)) namesAround(mention).kept.add(mention.name.text);
  return new Map([...renamed].map((mention) => [mention, shorten(mention)]));
}
