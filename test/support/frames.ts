/** Waits until `count` frames have been drawn. */
export async function frames(count = 2) {
  for (let index = 0; index < count; index++) await new Promise(requestAnimationFrame);
}

/** Scrolls the window, or an element, and waits for the picture. */
export async function scrollTo(top: number, scroller: Element | Window = window) {
  scroller.scrollTo({ top, behavior: 'instant' });
  await frames();
}

/** Waits, frame by frame, until a condition holds. */
export async function until(condition: () => unknown, limit = 600) {
  for (let index = 0; !condition(); index++) {
    if (index === limit) throw new Error(`Still false after ${limit} frames: ${condition}`);
    await frames(1);
  }
}

export const byId = (id: string) => document.getElementById(id)!;
export const opacityOf = (element: Element) => Number(getComputedStyle(element).opacity);
export const matrixOf = (element: Element) => new DOMMatrix(getComputedStyle(element).transform);
