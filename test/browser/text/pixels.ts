import { onTestFinished } from 'vitest';
import { commands, page } from 'vitest/browser';
import { frames } from '../../support/frames.js';

/** WebKit's driver answers only after the next paint, so a pixel in the corner keeps changing. */
async function takePng(): Promise<string> {
  const dot = document.body.appendChild(document.createElement('div'));
  dot.style.cssText = 'position:fixed;right:0;bottom:0;width:1px;height:1px;z-index:1';
  dot.animate({ backgroundColor: ['#fff', '#000'] }, { duration: 500, iterations: Infinity });
  try {
    return await (commands as any).screenshotWindow();
  } finally {
    dot.remove();
  }
}

/** Vitest scales a frame that is taller than Playwright's window, and that would blur every pixel. */
export async function fitWindow() {
  const { innerWidth: width, innerHeight: height } = window;
  await page.viewport(width, 720);
  onTestFinished(() => page.viewport(width, height));
}

/** The viewport as the browser paints it. */
export async function screenshot() {
  await frames();
  const image = new Image();
  image.src = `data:image/png;base64,${await takePng()}`;
  await image.decode();
  const { left, top, width, height } = frameElement!.getBoundingClientRect();
  if (width !== innerWidth) throw new Error('The frame is scaled. Call fitWindow first.');
  const canvas = Object.assign(document.createElement('canvas'), { width: innerWidth, height: innerHeight });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, left, top, width, height, 0, 0, innerWidth, innerHeight);
  return context;
}

type Shot = Awaited<ReturnType<typeof screenshot>>;

const pixelsIn = (shot: Shot, { x, y, width, height }: DOMRect) => shot.getImageData(x, y, width, height);

/** How many pixels in a part of a white page are not white. */
export function inkIn(shot: Shot, part: DOMRect) {
  const { data } = pixelsIn(shot, part);
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (Math.min(data[at], data[at + 1], data[at + 2]) < 250) count++;
  return count;
}

/** Of 255. Text in a layer of its own is smoothed a little differently. */
const TOLERANCE = 24;

/** Whether a colour of `a` at an offset is not between those of `b` within one pixel. */
function isStrange(a: ImageData, b: ImageData, at: number) {
  if (Math.abs(a.data[at] - b.data[at]) <= TOLERANCE) return false;
  const row = a.width * 4;
  const near = [-row, 0, row].flatMap((up) => [up - 4, up, up + 4]).map((step) => b.data[at + step] ?? 255);
  return a.data[at] < Math.min(...near) - TOLERANCE || a.data[at] > Math.max(...near) + TOLERANCE;
}

/**
 * The pixels that differ in a part of two screenshots. Each box snaps to whole pixels by itself, so a shift of 1px is no
 * difference. `patches` counts the squares of 2 × 2 such pixels, which the smoothing of an edge cannot make.
 */
export function differenceIn(a: Shot, b: Shot, part: DOMRect) {
  const [first, second] = [pixelsIn(a, part), pixelsIn(b, part)];
  const differing = new Set<number>();
  for (let at = 0; at < first.data.length; at++)
    if (isStrange(first, second, at) || isStrange(second, first, at)) differing.add(Math.floor(at / 4));
  const startsPatch = (at: number) =>
    [1, first.width, first.width + 1].every((step) => differing.has(at + step));
  return { pixels: differing.size, patches: [...differing].filter(startsPatch).length };
}
