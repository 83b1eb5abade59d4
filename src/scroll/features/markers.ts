import { listen, type Undo } from '../../dom/listen.js';
import { EDGES, type Edge } from '../../timeline/edges.js';
import { SIDE } from '../measure/axis.js';
import type { Scroller } from '../measure/scroller.js';
import type { Engine } from '../state/engine.js';
import type { Feature } from '../state/feature.js';
import type { Mount } from '../state/mount.js';

const COLORS = ['#d6336c', '#1971c2', '#2b8a3e', '#9c36b5', '#d9480f'];

function line(scroller: Scroller, at: number, color: string, label?: string): HTMLElement | [] {
  const { source, view, axis, sign, visibleSize: viewport } = scroller;
  if (!(at >= 0 && at <= viewport)) return [];
  const box = view
    ? new DOMRect(0, 0, source.clientWidth, source.clientHeight)
    : source.getBoundingClientRect();
  const along = box[axis] + (view ? 0 : source[`client${SIDE[axis]}`]) + (sign < 0 ? viewport - at : at);
  const element = document.createElement('div');
  const stroke = `1px ${label ? 'solid' : 'dashed'} ${color}`;
  const length = Math.min(160, axis === 'x' ? box.height : box.width);
  element.style.cssText =
    `position:absolute;font:11px/14px monospace;white-space:nowrap;color:#fff;` +
    (axis === 'x'
      ? `left:${Math.min(along, box.right - 1)}px;top:${box.top}px;height:${length}px;border-left:${stroke}`
      : `top:${Math.min(along, box.bottom - 1)}px;left:${box.right - length}px;width:${length}px;border-top:${stroke}`);
  if (label) {
    const chip = element.appendChild(document.createElement('span'));
    chip.style.cssText = `display:inline-block;vertical-align:top;padding:0 4px;background:${color}`;
    chip.textContent = label;
  }
  return element;
}

function linesOf({ placement, plan }: Mount, order: number): HTMLElement[] {
  if (!placement) return [];
  const { scroller, positions } = placement;
  const color = COLORS[order % COLORS.length] ?? '';
  return plan.frames.flatMap(({ key }, index) => {
    const edge = /^\s*[a-z]+(Top|Start|Center|Bottom|End)\b/.exec(key)?.[1]?.toLowerCase() ?? 'top';
    const trigger = EDGES[edge as Edge] * scroller.visibleSize;
    const position = positions[index] ?? NaN;
    const moving = line(
      scroller,
      position - scroller.position + trigger,
      color,
      `${key}: ${Math.round(position)}`,
    );
    return [moving, line(scroller, trigger, color)].flat();
  });
}

function createLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.setAttribute('aria-hidden', 'true');
  layer.setAttribute('data-spark-markers', '');
  layer.style.cssText = 'position:fixed;inset:0;overflow:hidden;pointer-events:none;z-index:2147483647';
  return layer;
}

/**
 * `spark.markers`, for development builds. Each key gets a solid line that scrolls with the page and a dashed one that
 * stays in the viewport. The key is reached where they meet.
 */
export function markers({ running, observers }: Engine): Feature {
  const marked = new Set<Mount>();
  let layer: HTMLElement | undefined;
  const draw = (): void => layer?.replaceChildren(...[...marked].flatMap(linesOf));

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
    measured({ jobs }) {
      for (const { mount } of jobs) if (mount.plan.options.markers && mount.placement) marked.add(mount);
    },
    turnedOff: (mount) => void marked.delete(mount),
    end() {
      if (!marked.size) return running.stop(showLayer);
      running.ensure(showLayer, showLayer);
      draw();
    },
  };
}
