import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import { matchTexts } from './match-texts.js';
import type { Part, Reading } from './parts.js';
import { addWord, join, readText } from './read-text.js';

const NOT_SHOWN = /^(br|wbr|style|script|template|noscript|title|meta|link)$/;
const BLOCK = /^(p|h[1-6]|ul|ol|li|blockquote|pre|hr|table|thead|tbody|tr|th|td)$/;
/** Tags whose children are not running text. */
const SELF_CONTAINED =
  /^(svg|math|ruby|bdo|button|select|textarea|picture|video|audio|canvas|object|iframe)$/;

function readNode(node: ReactNode, tagsBefore: Map<unknown, Part[]>, reading: Reading): Part {
  if (typeof node === 'string') reading.previous = undefined;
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

const isBlock = (node: ReactNode): boolean =>
  isValidElement(node) && typeof node.type === 'string' && BLOCK.test(node.type);

const keyOf = (node: ReactNode): string | null => (isValidElement(node) ? node.key : null);

/** Finds the words in React children, and numbers their pieces. `before` is their outline in the last render. */
export function outlineOf(children: ReactNode, reading: Reading, before: Part[] = []): Part[] {
  const { memory } = reading;
  const nodes = withTextMerged(children);
  const texts = nodes.map((source, at) => {
    if (typeof source !== 'string') return undefined;
    // A span around the line end between two blocks would defeat `p + p` and `li:first-child`.
    const isBetweenBlocks = (isBlock(nodes[at - 1]) || isBlock(nodes[at + 1])) && !source.trim();
    return isBetweenBlocks ? undefined : { source, follows: keyOf(nodes[at - 1]) };
  });
  const textsBefore = matchTexts(
    texts.filter((text) => !!text),
    before.filter((part) => part.kind === 'text'),
  );
  const tags = new Map(
    before.flatMap((part) => (part.kind === 'tag' ? [[part.element.key, part.parts]] : [])),
  );
  return nodes.map((node, at) => {
    const text = texts[at];
    if (!text) return readNode(node, tags, reading);
    const { source, follows } = text;
    const found = textsBefore.get(text);
    const kept = found && (found.source === source || memory?.isIntact(found)) ? found : undefined;
    const key = kept?.key ?? `text ${memory ? memory.nextKey++ : (follows ?? at)}`;
    return { ...readText(source, kept, reading), key, follows };
  });
}
