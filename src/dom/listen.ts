/** Stops what was started. Safe to call twice. */
export type Undo = () => void;

type Listener = (event: Event) => void;

// Capturing lets the window hear events that do not bubble, such as an image's load.
const OPTIONS: AddEventListenerOptions = { passive: true, capture: true };

/** The subscribers to one type of event, and the one listener that calls them. */
interface Channel {
  listeners: Set<Listener>;
  dispatch: Listener;
}

const registry = new WeakMap<EventTarget, Record<string, Channel>>();

/** Subscribes to space-separated event types. All subscribers of a target and type share one passive listener. */
export function listen(target: EventTarget, types: string, listener: Listener): Undo {
  const byType = registry.get(target) ?? {};
  registry.set(target, byType);
  const own: Listener = (event) => listener(event);
  return combine(
    types.split(' ').map((type) => {
      const { listeners, dispatch }: Channel = (byType[type] ??= {
        listeners: new Set(),
        dispatch: (event) => listeners.forEach((each) => each(event)),
      });
      if (!listeners.size) target.addEventListener(type, dispatch, OPTIONS);
      listeners.add(own);
      return () => {
        if (listeners.delete(own) && !listeners.size) target.removeEventListener(type, dispatch, OPTIONS);
      };
    }),
  );
}

export const combine =
  (undos: (Undo | undefined | false)[]): Undo =>
  () =>
    undos.forEach((undo) => undo && undo());
