// One mount of a page.
import { Fragment, StrictMode, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Block } from './model.js';
import { renderPage } from './render.js';
import type { Components } from './subjects.js';
import { recordTurns } from './turns.js';

export type App = ReturnType<typeof mountApp>;

/** Comes first in the tree, so it runs when the DOM is there and the library has not yet seen it. */
function BeforeAll({ run }: { run: () => void }) {
  useLayoutEffect(() => run(), [run]);
  return null;
}

export function mountApp(components: Components, first: Block[], strict: boolean, restoreScroll = () => {}) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const turns = recordTurns();
  const Mode = strict ? StrictMode : Fragment;
  let isMounted = true;

  const app = {
    container,
    turns,
    blocks: first,
    render(blocks: Block[]) {
      turns.forgetInterrupted(app.blocks, blocks);
      app.blocks = blocks;
      flushSync(() =>
        root.render(
          <Mode>
            <BeforeAll run={restoreScroll} />
            {renderPage(blocks, { ...components, turn: turns.record })}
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
