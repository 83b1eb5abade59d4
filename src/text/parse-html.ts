import { createElement, type ReactNode } from 'react';
import { decodeEntity } from './entities.js';

// Reads the small part of HTML that a CMS writes into a headline, and of which a browser makes just the same elements.
// It needs no DOM, so a server splits the same text. Nothing is repaired or guessed: all else is refused.

const INLINE = /^(a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)$/;
const EMPTY = /^(br|wbr)$/;
const PLAIN_ATTRIBUTE = /^(class|dir|href|id|lang|rel|role|style|target|title|(aria|data)-[a-z\d-]+)$/;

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
}

/** A browser would close an open link or paragraph before it starts another. */
function mayOpen(tag: string, around: Open[]): boolean {
  if (tag === 'p') return around.length === 1 && around[0]!.tag !== 'p';
  const isNestedLink = tag === 'a' && around.some((open) => open.tag === 'a');
  return INLINE.test(tag) && !isNestedLink && around.length < MAX_DEPTH;
}

function parse(html: string, hostTag: string): ReactNode[] {
  const open: Open[] = [{ tag: hostTag, props: {}, children: [] }];
  const add = (node: ReactNode): unknown => open.at(-1)!.children.push(node);
  const keyed = (props: object): object => ({ ...props, key: open.at(-1)!.children.length });
  // Text, and then the three groups of a tag, over and over.
  const parts = html.replace(/\r\n?/g, '\n').split(TAG);
  for (let at = 0; at < parts.length; at += 4) {
    const [text = '', slash, name, attributes = ''] = parts.slice(at, at + 4);
    if (text.includes('<')) refuse(text.slice(text.indexOf('<')));
    if (text) add(decode(text));
    const tag = name?.toLowerCase();
    if (!tag) break;
    if (slash) {
      if (open.length === 1 || open.at(-1)!.tag !== tag) refuse(`</${tag}>`);
      const { props, children } = open.pop()!;
      add(createElement(tag, keyed(props), children));
    } else if (EMPTY.test(tag)) add(createElement(tag, keyed(propsOf(attributes))));
    else if (mayOpen(tag, open)) open.push({ tag, props: propsOf(attributes), children: [] });
    else refuse(`<${tag}>`);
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
