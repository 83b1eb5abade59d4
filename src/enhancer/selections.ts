import type { RenderedNode } from './fibers.js';
import { createTarget, type Select, type Target } from './target.js';

/** The `target` for one run of a source, and what the source selected through it. */
export interface Selections {
  target: Target;
  /** Call it when the source has returned. Later selections, made by its callbacks, see the page as it is then. */
  close(): void;
  /** Whether the source would select other elements now. */
  areStale(): boolean;
}

export function recordSelections(rendered: () => RenderedNode[]): Selections {
  const made: { select: Select; before: Element[] }[] = [];
  let roots: RenderedNode[] | undefined = rendered();
  return {
    target: createTarget((select) => {
      const elements = select(roots ?? rendered());
      if (roots) made.push({ select, before: elements });
      return elements;
    }),
    close() {
      roots = undefined;
    },
    areStale() {
      const now = rendered();
      return made.some(({ select, before }) => {
        const after = select(now);
        return after.length !== before.length || after.some((element, index) => element !== before[index]);
      });
    },
  };
}
