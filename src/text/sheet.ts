import { createElement, version, type ReactElement } from 'react';
import { sheetText } from './rules.js';

const NAME = 'spark-text';

/** React 19 moves this to the head, once. React 18 would leave it in the text, so there `addSheet` has to bring it. */
export const hoistedSheet = (nonce: string | undefined): ReactElement | null =>
  parseInt(version) >= 19
    ? createElement('style', { key: NAME, href: NAME, precedence: 'spark', nonce }, sheetText())
    : null;

/**
 * Gives the host's document or shadow root the rules for pieces, unless it has them. Call it when the host mounts,
 * before anything is measured. It reads no layout. The sheet stays, as those that React hoists do.
 */
export function addSheet(host: Element, nonce?: string): void {
  const { ownerDocument } = host;
  const root = host.getRootNode();
  const parent =
    'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE
      ? (root as ShadowRoot)
      : ownerDocument.head;
  if (parent.querySelector(`style[data-href~="${NAME}"]`)) return;
  const style = ownerDocument.createElement('style');
  style.dataset.href = NAME;
  if (nonce) style.nonce = nonce;
  style.textContent = sheetText();
  parent.append(style);
}
