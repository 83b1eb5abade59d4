import { page, userEvent } from 'vitest/browser';
import { byId } from './frames.js';

export const pointAt = (id: string) => userEvent.hover(byId(id));

/** Parks the pointer in a corner. Left over the page, it would hover over the elements of later tests. */
export async function pointAway() {
  const corner = document.body.appendChild(document.createElement('div'));
  corner.style.cssText = 'position: fixed; top: 0; right: 0; width: 4px; height: 4px';
  await page.elementLocator(corner).hover();
  corner.remove();
}
