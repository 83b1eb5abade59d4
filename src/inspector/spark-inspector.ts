import { createElement, useEffect, useRef, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { elementOf } from '../dom/elements.js';
import type { Undo } from '../dom/listen.js';
import type { ElementSource } from '../timeline/options.js';
import { openPage } from './page/open-page.js';
import { Session, type Settings } from './session.js';
import { Panel } from './ui/panel.js';

export interface SparkInspectorProps {
  /** Whether it starts unfolded. Default `true`. */
  defaultOpen?: boolean;
  /** Draws it where it is rendered, and not over the foot of the window. */
  inline?: boolean;
  /** Shows only the timelines on this element and inside it. */
  scope?: ElementSource;
}

/** The page's shortcuts and click-away handlers are not to hear what is done in the panel. */
const KEPT_INSIDE = ['keydown', 'keyup', 'keypress', 'pointerdown', 'mousedown', 'click', 'focusin', 'input'];

/** It outlasts a remount within one commit, which is what Fast Refresh and StrictMode do, and so do the edits. */
const shared: { session?: Session; users: number } = { users: 0 };

function join(settings: Settings): [Session, Undo] {
  const session = (shared.session ??= new Session(openPage, settings));
  shared.users++;
  const leave = (): void => {
    if (--shared.users) return;
    session.close();
    shared.session = undefined;
  };
  return [session, () => queueMicrotask(leave)];
}

/** The panel has a React root of its own, so that its events and renders are none of the app's. */
function show(session: Session, parent: Element, isInline: boolean): Undo {
  const host = document.createElement('spark-inspector');
  const root = createRoot(host.attachShadow({ mode: 'open' }));
  host.toggleAttribute('inline', isInline);
  for (const type of KEPT_INSIDE) host.addEventListener(type, (event) => event.stopPropagation());
  session.page.unnoticed(() => parent.append(host));
  root.render(createElement(Panel, { session, host, isInline }));
  return () => {
    session.page.unnoticed(() => host.remove());
    // React cannot unmount one root while it commits another.
    queueMicrotask(() => root.unmount());
  };
}

/** Shows every timeline on the page, and lets them be edited. Render it once, anywhere. */
export function SparkInspector({
  defaultOpen = true,
  inline = false,
  scope,
}: SparkInspectorProps): ReactElement | null {
  const place = useRef<HTMLDivElement>(null);
  const startsOpen = useRef(defaultOpen || inline);

  useEffect(() => {
    const [session, leave] = join({
      isOpen: startsOpen.current,
      scope: undefined,
      edge: 'bottom',
      theme: undefined,
    });
    session.configure({ scope: scope ? () => elementOf(scope) : undefined });
    // Beside the body, where no `:last-child` or flex layout of the page counts it.
    const hide = show(session, place.current ?? document.documentElement, inline);
    return () => {
      hide();
      leave();
    };
  }, [inline, scope]);

  return inline ? createElement('div', { ref: place }) : null;
}
