/** No quote, brace, semicolon, backslash, `!` or `@`: nothing that could end a declaration or a rule. */
const PLAIN = /^[\w .,%#()+*/:<>=-]{1,2000}$/;

/** A comment, an end tag, and an address, inside which the rules for brackets change. */
const OPENERS = /\/\*|<[/!a-z]|url\(/i;

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** Whether a user's text stays in its place when it is written into a style sheet. */
export const isSafe = (text: string): boolean => PLAIN.test(text) && !OPENERS.test(text) && isBalanced(text);

/** An attribute selector whose value, if it has one, is plain. */
const ATTRIBUTE = /\[[\w-]+([~|^$*]?=([\w-]+|"[\w .:#-]*"|'[\w .:#-]*'))?\]/g;

export function isSafeSelector(selector: string): boolean {
  const bare = selector.replace(ATTRIBUTE, '_').replace(/[&~]/g, '_');
  return isSafe(bare) && !/[/<=%]/.test(bare);
}

/** A short name for a text, the same on the server and in the browser. Two 32-bit lanes make a clash remote. */
export function hash(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x2c1b3c6d);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/** Wraps rules in an at-rule, if there are any rules and a condition. */
export const within = (
  atRule: '@media' | '@supports',
  condition: string | undefined,
  rules: string,
): string => (condition && rules ? `${atRule} ${condition}{${rules}}` : rules);
