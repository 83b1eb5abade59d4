import { render } from '@testing-library/react';
import { useRef } from 'react';
import { useSplit } from '../../../src/react/use-split.js';
import { piecesOf } from '../../../src/text/pieces.js';
import { addSheet } from '../../../src/text/sheet.js';

export function Split({ children, as: Tag = 'p', style, dir, ...options }: any) {
  const ref = useRef(null);
  const split = useSplit(ref, children, options);
  return (
    <Tag
      {...split.hostProps}
      {...{ style, dir }}
      ref={(host) => void ((ref.current = host) && addSheet(host))}
    >
      {split.children}
    </Tag>
  );
}

/** Renders the same children plain and split. */
export function pair(children, { style, dir, ...options }: any = {}) {
  const shared = { dir, style: { margin: 0, font: '20px/1.3 "DejaVu Sans"', ...style } };
  const { container, unmount } = render(
    <>
      <p {...shared}>{children}</p>
      <Split {...shared} {...options}>
        {children}
      </Split>
    </>,
  );
  const [plain, host] = container.querySelectorAll<HTMLElement>(':scope > p');
  return { plain, host, pieces: piecesOf(host), unmount };
}

export const textsOf = (pieces) => pieces.map((piece) => piece.textContent);

/** The rectangle of each character but spaces, within the element. `inside` picks the text nodes. */
function characters(element, inside = (parent) => !parent.closest('[inert]')) {
  const origin = element.getBoundingClientRect();
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const found: { text: string; left: number; right: number; top: number }[] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (!inside(node.parentElement)) continue;
    for (const { 0: text, index } of node.data.matchAll(/\S/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + text.length);
      const { left, right, top } = [...range.getClientRects()].findLast(({ width }) => width) ?? origin;
      found.push({ text, left: left - origin.left, right: right - origin.left, top: top - origin.top });
    }
  }
  return found;
}

/** How far the character that has moved most is from its place in the plain text. */
export function furthestMove(plain, host, inside?) {
  const [before, after] = [characters(plain), characters(host, inside)];
  if (before.map(({ text }) => text).join('') !== after.map(({ text }) => text).join('')) return Infinity;
  return Math.max(
    ...before.map(({ left, top }, at) => Math.hypot(left - after[at].left, top - after[at].top)),
  );
}
