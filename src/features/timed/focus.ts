import { selfAndAncestors } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { ownerOf } from '../../core/binding/item.js';
import type { Engine } from '../../core/engine.js';
import type { Feature } from '../../core/feature.js';
import type { Frame } from '../../core/loop/frame.js';

function focusedIn(root: DocumentOrShadowRoot): Element | undefined {
  const element = root.activeElement ?? undefined;
  return (element?.shadowRoot && focusedIn(element.shadowRoot)) || element;
}

/** A timed reveal plays while the focus is in it, so that a keyboard never lands on something hidden. */
export function focus(engine: Engine): Feature {
  const { mounts } = engine;

  function drawAround(element: Element, frame: Frame): void {
    const around = mounts.around(element).filter(({ plan }) => plan.options.duration);
    const hosts = new Set(around.filter(({ plan }) => plan.groups.length).map(({ item }) => item));
    const matches = hosts.size
      ? mounts.all().filter(({ item }) => item.member && hosts.has(item.member.parent))
      : [];
    for (const mount of [...around, ...matches]) frame.toDraw.add(mount);
  }

  return {
    start: () =>
      listen(window, 'focusin focusout', (event) =>
        engine.run((frame) => drawAround((event.composedPath()[0] ?? event.target) as Element, frame)),
      ),

    beforeUpdate({ steps }) {
      let page: Document | undefined;
      let ancestors: Element[] = [];
      for (const step of steps) {
        if (!step.mount.plan.options.duration) continue;
        const owner = ownerOf(step.mount);
        if (page !== owner.ownerDocument)
          ancestors = selfAndAncestors(focusedIn((page = owner.ownerDocument)));
        step.isForced ||= ancestors.includes(owner);
      }
    },
  };
}
