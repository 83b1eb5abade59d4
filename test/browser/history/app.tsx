// One mount of a page.
import { Fragment, StrictMode, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Scenario } from './arbitraries.js';
import type { Block } from './model.js';
import { renderPage } from './render.js';
import type { Components } from './subjects.js';
import { recordTurns, type Turn } from './turns.js';

export type Page = Pick<Scenario, 'blocks' | 'footer' | 'strict'>;

/** One call of an action, a `callback` or an `onUpdate`. */
export interface Call {
  id: string;
  name: 'action' | 'callback' | 'onUpdate';
  value: string;
  time: number;
}

export type App = ReturnType<typeof mountApp>;

/** Comes first in the tree, so it runs when the DOM is there and the library has not yet seen it. */
function BeforeAll({ run }: { run: () => void }) {
  useLayoutEffect(() => run(), [run]);
  return null;
}

export function mountApp(
  components: Components,
  { blocks: first, footer, strict }: Page,
  restoreScroll = () => {},
) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const turns = recordTurns();
  const Mode = strict ? StrictMode : Fragment;
  let isMounted = true;

  const calls: Call[] = [];
  const log = (id: string, name: Call['name'], value: string) =>
    void calls.push({ id, name, value, time: performance.now() });

  function turn(name: Turn, keyframe: { element: Element }, { formula }: { formula: string }) {
    turns.record(name, keyframe);
    log(keyframe.element.id, 'action', `${name} at ${formula}`);
  }

  const app = {
    container,
    calls,
    turns,
    blocks: first,
    render(blocks: Block[]) {
      turns.forgetInterrupted(app.blocks, blocks);
      app.blocks = blocks;
      flushSync(() =>
        root.render(
          <Mode>
            <BeforeAll run={restoreScroll} />
            {renderPage(blocks, footer, { ...components, turn, log })}
          </Mode>,
        ),
      );
    },
    unmount() {
      if (isMounted) root.unmount();
      isMounted = false;
      container.remove();
    },
  };
  app.render(first);
  return app;
}
