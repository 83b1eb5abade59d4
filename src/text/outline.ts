import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import type { Part, Reading, Text } from './parts.js';
import { addWord, join, readText } from './read-text.js';

const NOT_SHOWN = /^(br|wbr|style|script|template|noscript|title|meta|link)$/;
/** Tags whose children are not running text. */
const SELF_CONTAINED =
  /^(svg|math|ruby|bdo|button|select|textarea|picture|video|audio|canvas|object|iframe)$/;

function readNode(node: ReactNode, tagsBefore: Map<unknown, Part[]>, reading: Reading): Part {
  if (!isValidElement<{ children?: ReactNode }>(node)) return { kind: 'untouched', node };
  const { type, props, key } = node;
  if (typeof type === 'string' && NOT_SHOWN.test(type)) {
    reading.previous = undefined;
    return { kind: 'untouched', node };
  }
  const holdsText = typeof type === 'string' && !SELF_CONTAINED.test(type) && props.children !== undefined;
  if (holdsText || type === Fragment)
    return { kind: 'tag', element: node, parts: outlineOf(props.children, reading, tagsBefore.get(key)) };

  const { previous, last } = reading;
  if (last && !previous) last.hasSpaceAfter = true;
  const word = addWord(reading, node);
  join(previous, word, reading);
  return { kind: 'whole', element: node, word };
}

/** As React does, takes a fragment with no key around all children for its content. */
const unwrapped = (children: ReactNode): ReactNode =>
  isValidElement<{ children?: ReactNode }>(children) && children.type === Fragment && children.key === null
    ? children.props.children
    : children;

/** `Hello {name}!` is three children and one text. */
function withTextMerged(children: ReactNode): ReactNode[] {
  const nodes: ReactNode[] = [];
  for (const child of Children.toArray(unwrapped(children))) {
    if (typeof child === 'object') nodes.push(child);
    else if (typeof nodes.at(-1) === 'string') nodes.push(`${nodes.pop()}${child}`);
    else nodes.push(String(child));
  }
  return nodes.filter((node) => node !== '');
}

/** Returns the way to find what a text was in the last render: the one after the same tag, or else one that reads alike. */
function textFinder(before: Part[]): (source: string, follows: string | null) => Text | undefined {
  const texts = before.filter((part) => part.kind === 'text');
  const byPlace = new Map(texts.map((text) => [text.follows, text]));
  const bySource = new Map(texts.map((text) => [text.source.trim(), text]));
  const left = new Set<Text | undefined>(texts);
  return (source, follows) =>
    [byPlace.get(follows), bySource.get(source.trim())].find((text) => left.delete(text));
}

/** Finds the words in React children, and numbers their pieces. `before` is their outline in the last render. */
export function outlineOf(children: ReactNode, reading: Reading, before: Part[] = []): Part[] {
  const { memory } = reading;
  const findText = textFinder(before);
  const tags = new Map(
    before.flatMap((part) => (part.kind === 'tag' ? [[part.element.key, part.parts]] : [])),
  );
  return withTextMerged(children).map((node, at, nodes) => {
    if (typeof node !== 'string') return readNode(node, tags, reading);
    const neighbour = nodes[at - 1];
    const follows = isValidElement(neighbour) ? neighbour.key : null;
    const found = findText(node, follows);
    const kept = found && (found.source === node || memory?.isIntact(found)) ? found : undefined;
    const key = kept?.key ?? `text ${memory ? memory.nextKey++ : (follows ?? at)}`;
    return { ...readText(node, kept, reading), key, follows };
  });
}
