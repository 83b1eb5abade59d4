import { selfAndAncestors } from '../../dom/elements.js';
import { nearestAmong } from '../../dom/nearest-among.js';
import { hash } from '../compile/text.js';
import { PROXY } from '../compile/names.js';

// A proxy is plain markup, perhaps from a Server Component, so the engine knows nothing of it. It is found in the DOM.

/** How React hides what is suspended. The ref of a proxy of the main entry is detached meanwhile. */
const HIDING = 'display: none !important';
const HIDDEN = `[style*="${HIDING}"]`;

/** The proxy of this name that is nearest in the tree. */
export function findProxy(element: Element, proxyId: string): Element | undefined {
  const selector = `[${PROXY}="${hash(proxyId)}"]:not(${HIDDEN},${HIDDEN} *)`;
  const proxies = [...(element.getRootNode() as ParentNode).querySelectorAll(selector)];
  return nearestAmong(proxies)(element) ?? element.ownerDocument.querySelector(selector) ?? undefined;
}

const listeners = /* @__PURE__ */ new Set<() => void>();
let observer: MutationObserver | undefined;

const holdsProxy = (node: Node): boolean =>
  node instanceof Element && (node.hasAttribute(PROXY) || !!node.querySelector(`[${PROXY}]`));

function concernsProxy({
  target,
  attributeName,
  oldValue,
  addedNodes,
  removedNodes,
}: MutationRecord): boolean {
  if (attributeName === 'style') return (target as Element).matches(HIDDEN) !== !!oldValue?.includes(HIDING);
  return !!attributeName || [...addedNodes, ...removedNodes].some(holdsProxy);
}

/** Only around the proxies, since timelines write other styles in every frame. */
function watchHiding(): void {
  for (const proxy of document.querySelectorAll(`[${PROXY}]`))
    for (const holder of selfAndAncestors(proxy))
      observer!.observe(holder, { attributeFilter: ['style'], attributeOldValue: true });
}

/** Calls `listener` when a proxy comes, goes, is suspended or is renamed. Returns the undo. */
export function watchProxies(listener: () => void): () => void {
  observer ??= new MutationObserver((records) => {
    if (!records.some(concernsProxy)) return;
    watchHiding();
    listeners.forEach((each) => each());
  });
  if (!listeners.size) {
    observer.observe(document, { subtree: true, childList: true, attributeFilter: [PROXY] });
    watchHiding();
  }
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) observer?.disconnect();
  };
}
