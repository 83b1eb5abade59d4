import { createElement, type ReactNode } from 'react';
import { decodeEntity } from './entities.js';

// Reads the small part of HTML that a CMS or a Markdown parser writes, and of which a browser makes just the same elements.
// It needs no DOM, so a server splits the same text. Nothing is repaired or guessed: all else is refused.

const INLINE = /^(a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/;
const BLOCK = /^(p|h[1-6]|ul|ol|li|blockquote|pre|hr|table)$/;
const EMPTY = /^(br|wbr|hr)$/;
/** The tags that have to stand directly in certain others. */
const PARENTS = new Map([
  ['li', /^(ul|ol)$/],
  ['thead', /^table$/],
  ['tbody', /^table$/],
  ['tr', /^(thead|tbody)$/],
  ['th', /^tr$/],
  ['td', /^tr$/],
]);
/** A browser moves all else out of these. */
const HOLDS_TABLE_PARTS = /^(table|thead|tbody|tr)$/;
/** The attributes of the box in a task list, in order. */
const CHECKBOX = /^( checked="")? disabled="" type="checkbox"$/;
const HOLDS_BLOCKS = /^(li|blockquote)$/;
const HEADING = /^h[1-6]$/;
const PLAIN_ATTRIBUTE =
  /^(align|class|dir|href|id|lang|rel|role|start|style|target|title|(aria|data)-[a-z\d-]+)$/;

const TAG = /<(\/?)([a-z][a-z\d]*)((?:\s+[a-z][a-z\d-]*=(?:"[^"]*"|'[^']*'))*)\s*\/?>/i;
const ATTRIBUTE = /([a-z][a-z\d-]*)=(?:"([^"]*)"|'([^']*)')/gi;
/** No quote, escape, comment, address or `!important`, so a semicolon always ends it. */
const DECLARATION = /^\s*([a-z][a-z-]*)\s*:((?:(?!url\()[\w\s.,%#()+-])+)$/i;

/** Deeper markup is no running text, and would be read by recursion. */
const MAX_DEPTH = 32;

class Refusal extends Error {}

function refuse(what: string): never {
  throw new Refusal(what.slice(0, 40));
}

const decode = (text: string): string =>
  text.replace(
    /&([#\w]+)(;?)/g,
    (written: string, name: string, end: string) => decodeEntity(name, !!end) ?? refuse(written),
  );

function styleOf(text: string): Record<string, string> {
  const declarations = text.split(';').filter((declaration) => declaration.trim());
  return Object.fromEntries(
    declarations.map((declaration) => {
      const [, name = '', value = ''] = DECLARATION.exec(declaration) ?? refuse(declaration);
      return [name.toLowerCase().replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value.trim()];
    }),
  );
}

function propsOf(attributes: string): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const [, written = '', double, single] of attributes.matchAll(ATTRIBUTE)) {
    const name = written.toLowerCase();
    if (!PLAIN_ATTRIBUTE.test(name)) refuse(`${name}=`);
    const value = decode(double ?? single ?? '');
    // Of two attributes with one name, a browser keeps the first.
    props[name === 'class' ? 'className' : name] ??= name === 'style' ? styleOf(value) : value;
  }
  return props;
}

interface Open {
  tag: string;
  props: object;
  children: ReactNode[];
  /** How many children it has of each tag. */
  counts: Record<string, number>;
}

/** A browser would close an open link, paragraph, heading or list item before it starts another. */
function mayOpen(tag: string, around: Open[]): boolean {
  const parent = around.at(-1)!.tag;
  if (around.length >= MAX_DEPTH) return false;
  if (PARENTS.has(tag)) return PARENTS.get(tag)!.test(parent);
  if (HOLDS_TABLE_PARTS.test(parent)) return false;
  if (tag === 'a') return !around.some((open) => open.tag === 'a');
  if (!BLOCK.test(tag)) return INLINE.test(tag) || EMPTY.test(tag);
  if (around.length > 1) return HOLDS_BLOCKS.test(parent);
  return parent !== 'p' && !(HEADING.test(parent) && HEADING.test(tag));
}

/** The second link is still the second when a word before it turns bold, and so keeps its element. */
function keyIn({ counts }: Open, tag: string): string {
  counts[tag] = (counts[tag] ?? 0) + 1;
  return `${tag} ${counts[tag]}`;
}

function parse(html: string, hostTag: string): ReactNode[] {
  const open: Open[] = [{ tag: hostTag, props: {}, children: [], counts: {} }];
  const add = (node: ReactNode): unknown => open.at(-1)!.children.push(node);
  const addTag = (tag: string, props: object, children?: ReactNode[]): unknown =>
    add(createElement(tag, { ...props, key: keyIn(open.at(-1)!, tag) }, children));
  const addText = (text: string): unknown => {
    // White space shows nothing there, and React warns of it.
    if (HOLDS_TABLE_PARTS.test(open.at(-1)!.tag)) return /[^ \t\n]/.test(text) && refuse(text);
    // A browser drops a line end that starts a `<pre>`.
    const startsPre = open.length > 1 && open.at(-1)!.tag === 'pre' && !open.at(-1)!.children.length;
    return add(startsPre ? text.replace(/^\n/, '') : text);
  };
  // Text, and then the three groups of a tag, over and over.
  const parts = html.replace(/\r\n?/g, '\n').split(TAG);
  for (let at = 0; at < parts.length; at += 4) {
    const [text = '', slash, name, attributes = ''] = parts.slice(at, at + 4);
    if (text.includes('<')) refuse(text.slice(text.indexOf('<')));
    if (text) addText(decode(text));
    const tag = name?.toLowerCase();
    if (!tag) break;
    if (slash) {
      if (open.length === 1 || open.at(-1)!.tag !== tag) refuse(`</${tag}>`);
      const { props, children } = open.pop()!;
      addTag(tag, props, children);
    } else if (tag === 'input' && CHECKBOX.test(attributes) && mayOpen('span', open))
      addTag(tag, { type: 'checkbox', disabled: true, checked: attributes.includes('checked') });
    else if (!mayOpen(tag, open)) refuse(`<${tag}>`);
    else if (EMPTY.test(tag)) addTag(tag, propsOf(attributes));
    else open.push({ tag, props: propsOf(attributes), children: [], counts: {} });
  }
  if (open.length > 1) refuse(`<${open.at(-1)!.tag}>`);
  return open[0]!.children;
}

/** The React children that stand for some markup, or else the first part of it that is refused. */
export function parseHtml(html: string, hostTag: string): { children: ReactNode[] } | { refused: string } {
  try {
    return { children: parse(html, hostTag) };
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.message };
    throw error;
  }
}
