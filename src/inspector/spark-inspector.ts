import { createElement, useEffect, useRef, type ReactElement } from 'react';
import type { Undo } from '../dom/listen.js';
import type { ElementSource } from '../timeline/options.js';
import type * as PanelModule from './show-panel.js';

export interface SparkInspectorProps {
  /** Whether it starts unfolded. Default `true`. */
  defaultOpen?: boolean;
  /** Draws it where it is rendered, and not over the foot of the window. */
  inline?: boolean;
  /** Shows only the timelines on this element and inside it. */
  scope?: ElementSource;
}

let loaded: typeof PanelModule | undefined;

/**
 * Shows every timeline on the page, and lets them be edited. Render it once, anywhere.
 * The panel is fetched when this is first rendered, so an app that only imports it pays for this file alone.
 */
export function SparkInspector({
  defaultOpen = true,
  inline = false,
  scope,
}: SparkInspectorProps): ReactElement | null {
  const place = useRef<HTMLDivElement>(null);
  const startsOpen = useRef(defaultOpen || inline);

  useEffect(() => {
    let isMounted = true;
    let hide: Undo | undefined;
    const show = (panel: typeof PanelModule): void => {
      loaded = panel;
      if (isMounted) hide = panel.showPanel({ isOpen: startsOpen.current, place: place.current, scope });
    };
    // At once if it can be: the edits outlast a remount only within one commit.
    if (loaded) show(loaded);
    else
      import('./show-panel.js').then(show, (cause: unknown) =>
        console.error(Error('spark-scroll: the inspector could not be fetched.', { cause })),
      );
    return () => {
      isMounted = false;
      hide?.();
    };
  }, [inline, scope]);

  return inline ? createElement('div', { ref: place }) : null;
}
