import { ownerOf } from '../../core/binding/item.js';
import type { FrameTime, Mount } from '../../core/binding/mount.js';
import type { Engine } from '../../core/engine.js';
import type { Frame } from '../../core/loop/frame.js';
import { selfAndAncestors } from '../../dom/elements.js';
import { listen, type Undo } from '../../dom/listen.js';
import { groupsOf } from '../selectors/groups.js';

// A timed reveal plays while the focus is in it, so that a keyboard never lands on something hidden.

function focusedIn(root: DocumentOrShadowRoot): Element | undefined {
  const element = root.activeElement ?? undefined;
  return (element?.shadowRoot && focusedIn(element.shadowRoot)) || element;
}

/** The focused element of a document and all around it, read once in a frame. */
const focusPaths = new WeakMap<FrameTime, { page: Document; path: Element[] }>();

export function hasFocus(mount: Mount, frame: FrameTime): boolean {
  const owner = ownerOf(mount);
  const page = owner.ownerDocument;
  if (focusPaths.get(frame)?.page !== page)
    focusPaths.set(frame, { page, path: selfAndAncestors(focusedIn(page)) });
  return focusPaths.get(frame)!.path.includes(owner);
}

function drawAround({ mounts }: Engine, element: Element, frame: Frame): void {
  const around = mounts.around(element).filter(({ plan }) => plan.options.duration);
  const hosts = new Set(around.filter(({ plan }) => groupsOf(plan).length).map(({ item }) => item));
  const matches = hosts.size
    ? mounts.all().filter(({ item }) => item.parent && hosts.has(item.parent.item))
    : [];
  for (const mount of [...around, ...matches]) frame.toDraw.add(mount);
}

/** Has the timed timelines updated that the focus enters or leaves. */
export const followFocus = (engine: Engine): Undo =>
  listen(window, 'focusin focusout', (event) =>
    engine.run((frame) => drawAround(engine, (event.composedPath()[0] ?? event.target) as Element, frame)),
  );
