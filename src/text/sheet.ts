import { createElement, version, type ReactElement } from 'react';
import { sheetText } from './rules.js';

const NAME = 'spark-text';

/** React 19 moves this to the head, once. React 18 would leave it in the text, so there `addSheet` has to bring it. */
export const hoistedSheet = (nonce: string | undefined): ReactElement | null =>
  parseInt(version) >= 19
    ? createElement('style', { key: NAME, href: NAME, precedence: 'spark', nonce }, sheetText())
    : null;

/** Where the sheets of the host's document or shadow root go. */
function sheetParentOf(host: Element): ShadowRoot | HTMLElement {
  const root = host.getRootNode();
  const isShadow = 'host' in root && root.nodeType === root.DOCUMENT_FRAGMENT_NODE;
  return isShadow ? (root as ShadowRoot) : host.ownerDocument.head;
}

const findSheet = (host: Element, name: string): HTMLStyleElement | null =>
  sheetParentOf(host).querySelector(`style[data-href~="${name}"]`);

function addOnce(host: Element, name: string, getText: () => string, nonce: string | undefined): void {
  if (findSheet(host, name)) return;
  const style = host.ownerDocument.createElement('style');
  style.dataset.href = name;
  if (nonce) style.nonce = nonce;
  style.textContent = getText();
  sheetParentOf(host).append(style);
}

/**
 * Gives the host's document or shadow root the rules for pieces, unless it has them. Call it when the host mounts,
 * before anything is measured. It reads no layout. The sheet stays, as those that React hoists do.
 */
export const addSheet = (host: Element, nonce?: string): void => addOnce(host, NAME, sheetText, nonce);

/** Adds further rules in the same way, under the nonce of the first. */
export const extendSheet = (host: Element, name: string, getText: () => string): void =>
  addOnce(host, `${NAME}-${name}`, getText, findSheet(host, NAME)?.nonce);
