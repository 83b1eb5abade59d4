import { combine, listen, type Undo } from '../../dom/listen.js';
import type { Watch } from '../watch.js';
import { keepLooks, type Looks } from './looks.js';
import { needsLooks } from './needs.js';

const listeners = /* @__PURE__ */ new Set<() => void>();
let stopListening: Undo | undefined;

/** A breakpoint, a theme, a font or a late style sheet can give any text a gradient, or move its words. */
function listenToPage(): Undo {
  const tellAll = (): void => listeners.forEach((listener) => listener());
  const themes = new MutationObserver(tellAll);
  for (const root of [document.documentElement, document.body])
    themes.observe(root, { attributeFilter: ['class', 'data-theme'] });
  return combine([
    () => themes.disconnect(),
    listen(window, 'resize', tellAll),
    listen(document.fonts, 'loadingdone', tellAll),
    listen(matchMedia('(prefers-color-scheme: dark)'), 'change', tellAll),
    listen(document, 'load', ({ target }) => (target as Partial<LinkStyle>).sheet && tellAll()),
  ]);
}

/** Calls `keepLooks` once the host needs it. */
export function watchLooks(host: Element): Watch {
  let looks: Looks | undefined;
  const check = (): void => {
    if (!looks && needsLooks(host)) looks = keepLooks(host);
  };
  const onPageChange = (): void => (looks ? looks.refresh() : check());
  listeners.add(onPageChange);
  stopListening ??= listenToPage();

  return {
    check,
    stop() {
      looks?.stop();
      listeners.delete(onPageChange);
      if (listeners.size) return;
      stopListening?.();
      stopListening = undefined;
    },
  };
}
