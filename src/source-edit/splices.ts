import type { NodeOf, SourceNode } from './nodes.js';

/** Text to put in place of a range of the source. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

const insert = (at: number, text: string): Splice => ({ start: at, end: at, text });
const cut = (start: number, end: number): Splice => ({ start, end, text: '' });

/** The source of a node with the splices made. Cuts may overlap, as those of two neighbours do in the space between. */
export function applySplices(source: string, { start, end }: SourceNode, splices: Splice[]): string {
  let text = '';
  let at = start;
  for (const splice of [...splices].sort((a, b) => a.start - b.start)) {
    text += source.slice(at, Math.max(at, splice.start)) + splice.text;
    at = Math.max(at, splice.end);
  }
  return text + source.slice(at, end);
}

/** Where the comma after a property is, past any comments. */
function commaAfter(source: string, { end }: SourceNode): number | undefined {
  const gap = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  gap.lastIndex = end;
  gap.test(source);
  return source[gap.lastIndex] === ',' ? gap.lastIndex : undefined;
}

const spaceBefore = (source: string, at: number): string =>
  source.slice(source.slice(0, at).trimEnd().length, at);

/** Comments around the property stay. A line that held nothing else goes. */
function removeMember(source: string, member: SourceNode): Splice[] {
  const comma = commaAfter(source, member);
  const end = comma === member.end ? comma + 1 : member.end;
  const before = spaceBefore(source, member.start);
  const [, after = '', next = ''] = /^([ \t]*)(.?)/.exec(source.slice(end)) ?? [];
  // If the line break went, the rest of this line could end up inside a `//` comment on the line above.
  const sharesLine = before.includes('\n') && next !== '';
  return [
    sharesLine ? cut(member.start, end + after.length) : cut(member.start - before.length, end),
    ...(comma === undefined ? [] : [cut(comma, comma + 1)]),
  ];
}

/** What goes before a new property: a line break and the indent of the others, or a space. */
function separatorIn(source: string, object: NodeOf<'ObjectExpression'>): string {
  const lineStartOf = (at: number): string | undefined => /\r?\n[ \t]*$/.exec(spaceBefore(source, at))?.[0];
  const ofBrace = lineStartOf(object.end - 1);
  if (!ofBrace) return ' ';
  const ofMember = object.properties.map(({ start }) => lineStartOf(start)).findLast(Boolean);
  return ofMember ?? ofBrace + (ofBrace.endsWith('\t') ? '\t' : '  ');
}

/** Removes properties and appends others. The object keeps its trailing comma, or its lack of one. */
export function changeMembers(
  source: string,
  object: NodeOf<'ObjectExpression'>,
  removed: SourceNode[],
  added: string[],
): Splice[] {
  const splices = removed.flatMap((member) => removeMember(source, member));
  const separator = separatorIn(source, object);
  const last = object.properties.at(-1);
  const hasTrailingComma = last ? commaAfter(source, last) !== undefined : separator !== ' ';

  const lastKept = object.properties.findLast((member) => !removed.includes(member));
  if (lastKept) {
    const comma = commaAfter(source, lastKept);
    if (added.length && comma === undefined) splices.push(insert(lastKept.end, ','));
    if (!added.length && comma !== undefined && !hasTrailingComma) splices.push(cut(comma, comma + 1));
  }
  if (added.length) {
    const padding = spaceBefore(source, object.end - 1);
    const ending = (hasTrailingComma ? ',' : '') + (last || padding ? '' : ' ');
    const text = added.map((member) => separator + member).join(',') + ending;
    splices.push(insert(object.end - 1 - padding.length, text));
  }
  return splices;
}
