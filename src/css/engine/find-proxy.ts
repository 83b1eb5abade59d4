import { nearestAmong } from '../../dom/nearest-among.js';
import { hash } from '../compile/text.js';
import { PROXY } from '../compile/names.js';

// A proxy is plain markup, perhaps from a Server Component, so the engine knows nothing of it. It is found in the DOM.

/** The proxy of this name that is nearest in the tree. */
export function findProxy(element: Element, proxyId: string): Element | undefined {
  const selector = `[${PROXY}="${hash(proxyId)}"]`;
  const proxies = [...(element.getRootNode() as ParentNode).querySelectorAll(selector)];
  return nearestAmong(proxies)(element) ?? element.ownerDocument.querySelector(selector) ?? undefined;
}

const listeners = /* @__PURE__ */ new Set<() => void>();
let observer: MutationObserver | undefined;

const holdsProxy = (node: Node): boolean =>
  node instanceof Element && (node.hasAttribute(PROXY) || !!node.querySelector(`[${PROXY}]`));

const concernsProxy = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsProxy);

/** Calls `listener` when a proxy comes, goes or is renamed. Returns the undo. */
export function watchProxies(listener: () => void): () => void {
  observer ??= new MutationObserver((records) => {
    if (records.some(concernsProxy)) listeners.forEach((each) => each());
  });
  if (!listeners.size)
    observer.observe(document, { subtree: true, childList: true, attributeFilter: [PROXY] });
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) observer?.disconnect();
  };
}
