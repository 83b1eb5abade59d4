// Stand-ins for a mouse and a keyboard. Several test files run at once, and real input goes to only one of them.
import { shownFields } from './events.js';

const BUBBLES = { bubbles: true, composed: true };

export function click(element: HTMLElement) {
  element.dispatchEvent(new PointerEvent('pointerdown', BUBBLES));
  element.dispatchEvent(new MouseEvent('mousedown', BUBBLES));
  element.focus({ preventScroll: true });
  element.dispatchEvent(new PointerEvent('pointerup', BUBBLES));
  element.dispatchEvent(new MouseEvent('mouseup', BUBBLES));
  element.click();
}

export function pressTab(backwards: boolean) {
  const fields = shownFields(document);
  const from = document.activeElement as HTMLElement;
  const key = { ...BUBBLES, key: 'Tab', shiftKey: backwards };
  from.dispatchEvent(new KeyboardEvent('keydown', key));
  fields[fields.indexOf(from) + (backwards ? -1 : 1)]?.focus();
  document.activeElement!.dispatchEvent(new KeyboardEvent('keyup', key));
}
