import type { Mount } from '../../core/binding/mount.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { listen, type Undo } from '../../dom/listen.js';
import { linesOf, type Colored } from './lines.js';
import { marksOf, type Mark } from './marks.js';

const COLORS = ['#d6336c', '#1971c2', '#2b8a3e', '#9c36b5', '#d9480f'];

function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.setAttribute('aria-hidden', 'true');
  layer.setAttribute('data-spark-markers', '');
  layer.style.cssText = 'position:fixed;inset:0;overflow:hidden;pointer-events:none;z-index:2147483647';
  return layer;
}

function byScroller(marked: Map<Mount, Mark[]>): Map<Scroller, Colored[]> {
  const lists = new Map<Scroller, Colored[]>();
  [...marked].forEach(([{ placement }, marks], order) => {
    if (!placement) return;
    const list = lists.get(placement.scroller) ?? [];
    lists.set(placement.scroller, list);
    for (const mark of marks) list.push({ ...mark, color: COLORS[order % COLORS.length]! });
  });
  return lists;
}

function create({ disposables, observers }: Engine): FeatureHooks {
  const marked = new Map<Mount, Mark[]>();
  let layer: HTMLElement | undefined;

  function draw(): void {
    const taken: DOMRect[] = [];
    const lines = [...byScroller(marked)].flatMap(([scroller, marks]) => linesOf(scroller, marks, taken));
    layer?.replaceChildren(...lines);
  }

  function showLayer(): Undo {
    layer = document.body.appendChild(createLayer());
    // The window hears every scroller, also those that only carry a marked container along.
    const stopListening = listen(window, 'scroll', () => {
      const resume = observers.pause();
      draw();
      resume();
    });
    return () => {
      stopListening();
      layer?.remove();
      layer = undefined;
    };
  }

  return {
    afterMeasure({ jobs }) {
      for (const { mount } of jobs) {
        if (mount.plan.options.markers && mount.placement) marked.set(mount, marksOf(mount, mount.placement));
        else marked.delete(mount);
      }
    },
    unplaced: (mount) => void marked.delete(mount),
    endFrame() {
      if (!marked.size) return disposables.stop(showLayer);
      disposables.ensure(showLayer, showLayer);
      draw();
    },
  };
}

/**
 * `spark.markers`, for development builds. Each key gets a solid line that scrolls with the page, and each edge of the
 * viewport that keys name gets a dashed one. A key is reached where its line meets its edge.
 */
export const markers: Feature = {
  name: 'markers',
  isUsedBy: ({ options }) => !!options.markers,
  create,
};
