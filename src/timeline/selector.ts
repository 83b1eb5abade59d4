/** Strings and escaped characters, in which nothing is syntax. */
const LITERAL = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;

/** The same length as the selector, with all that is quoted or in brackets blanked out. */
function outline(selector: string): string {
  let depth = 0;
  return selector
    .replace(LITERAL, (literal) => '_'.repeat(literal.length))
    .replace(/./gs, (character) => {
      if ('(['.includes(character)) depth++;
      else if (')]'.includes(character)) depth--;
      else if (!depth) return character;
      return '_';
    });
}

/** The members of a selector list. As in CSS nesting, one that does not start with `&` is inside the host too. */
function membersOf(selector: string): string[] {
  let start = 0;
  return outline(selector)
    .split(',')
    .map(({ length }) => {
      const member = selector.slice(start, start + length).trim();
      start += length + 1;
      return member.startsWith('&') ? member : `& ${member}`;
    });
}

/** False for a selector that names the host itself or a sibling of it, such as `&:hover` or `& + p`. */
export const staysInside = (selector: string): boolean =>
  membersOf(selector).every((member) => /^&[^\s>+~&]*(\s*>|\s+[^\s+~&])[^&]*$/.test(outline(member)));

/** The selector with `host` in the place of each `&`. */
export const onHost = (selector: string, host: string): string =>
  membersOf(selector)
    .join(', ')
    .replace(new RegExp(`${LITERAL.source}|&`, 'gs'), (found) => (found === '&' ? host : found));
