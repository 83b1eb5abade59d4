// The named characters that rich-text editors write. HTML has over 2,000, which would outweigh the rest of the splitter.

/** Names of consecutive characters, by the code point of the first. A dash stands for a character that is left out. */
const NAMES: Record<number, string> = {
  0x22: 'quot - - - amp apos',
  0x3c: 'lt - gt',
  0xa0:
    'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr ' +
    'deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest ' +
    'Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ' +
    'ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig ' +
    'agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml ' +
    'eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml',
  0x152: 'OElig oelig',
  0x160: 'Scaron scaron',
  0x178: 'Yuml',
  0x391:
    'Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho - ' +
    'Sigma Tau Upsilon Phi Chi Psi Omega',
  0x3b1:
    'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf ' +
    'sigma tau upsilon phi chi psi omega',
  0x2002: 'ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm',
  0x2013: 'ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip',
  0x2030: 'permil - prime Prime - - - - - lsaquo rsaquo',
  0x20ac: 'euro',
  0x2122: 'trade',
  0x2190: 'larr uarr rarr darr harr',
  0x2212: 'minus',
  0x2260: 'ne - - - le ge',
  0x2665: 'hearts',
};

let characters: Map<string, string> | undefined;

export const namedCharacters = (): Map<string, string> =>
  (characters ??= new Map(
    Object.entries(NAMES)
      .flatMap(([first, names]) =>
        names.split(' ').map((name, at) => [name, String.fromCodePoint(+first + at)] as const),
      )
      .filter(([name]) => name !== '-'),
  ));

/** A browser reads the numbers of control characters and surrogates as other characters. */
function numbered(digits: string): string | undefined {
  const character =
    /^#(\d{1,6}|x[\da-f]{1,5})$/i.test(digits) && String.fromCodePoint(+`0${digits.slice(1)}`);
  if (character && !/[\p{Cc}\p{Cs}]/u.test(character)) return character;
}

/** A browser reads numbers and the names of Latin-1 even with no semicolon, so that "&copy2" is "©2". */
const mayNeedNoSemicolon = (text: string): boolean =>
  text.startsWith('#') ||
  [...namedCharacters()].some(
    ([name, character]) => character <= '\xff' && text.toLowerCase().startsWith(name.toLowerCase()),
  );

/** What a browser makes of an ampersand and the `name` after it, or undefined if that is not known here. */
export function decodeEntity(name: string, hasSemicolon: boolean): string | undefined {
  if (hasSemicolon) return namedCharacters().get(name) ?? numbered(name);
  return mayNeedNoSemicolon(name) ? undefined : `&${name}`;
}
