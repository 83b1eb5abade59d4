import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { elementOf } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { ElementSource } from '../timeline/options.js';
import { openPage } from './page/open-page.js';
import { Session } from './session.js';
import { Panel } from './ui/panel.js';

// Only `import()` reaches this module.

interface PanelOptions {
  isOpen: boolean;
  /** Where an inline panel goes. */
  place: Element | null;
  scope: ElementSource | undefined;
}

/** The page's shortcuts and click-away handlers are not to hear what is done in the panel. */
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress', 'pointerdown', 'mousedown', 'click', 'focusin', 'input'];

/** It outlasts a remount within one commit, which is what Fast Refresh and StrictMode do, and so do the edits. */
const shared: { session?: Session; users: number } = { users: 0 };

function join(isOpen: boolean): [Session, Undo] {
  const session = (shared.session ??= new Session(openPage, {
    isOpen,
    scope: undefined,
    edge: 'bottom',
    theme: undefined,
  }));
  shared.users++;
  const leave = (): void => {
    if (--shared.users) return;
    session.close();
    shared.session = undefined;
  };
  return [session, () => queueMicrotask(leave)];
}

/** The panel has a React root of its own, so that its events and renders are none of the app's. */
export function showPanel({ isOpen, place, scope }: PanelOptions): Undo {
  const [session, leave] = join(isOpen);
  session.configure({ scope: scope ? () => elementOf(scope) : undefined });
  const host = document.createElement('spark-inspector');
  const root = createRoot(host.attachShadow({ mode: 'open' }));
  host.toggleAttribute('inline', !!place);
  for (const type of KEPT_INSIDE) host.addEventListener(type, (event) => event.stopPropagation());
  // Beside the body, where no `:last-child` or flex layout of the page counts it.
  session.page.unnoticed(() => (place ?? document.documentElement).append(host));
  root.render(createElement(Panel, { session, host, isInline: !!place }));
  return () => {
    session.page.unnoticed(() => host.remove());
    // React cannot unmount one root while it commits another.
    queueMicrotask(() => root.unmount());
    leave();
  };
}
